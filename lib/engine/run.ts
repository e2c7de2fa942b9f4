// Synchronous solving: rank, solve, map back, and check against the input.
import { solverFailed } from '../errors';
import { Race, type Team } from '../search/race';
import type { Stopper } from '../solvers/stopper';
import type { Progress, Result } from '../types';
import { coloringProblem } from './coloring';
import { fractionalProblem } from './fractional';
import type { Job } from './job';
import type { Problem } from './problem';
import { stowageProblem } from './stowage';

export interface Hooks {
  stopper: Stopper;
  team?: Team;
  /** `result` builds and checks the best result so far. It returns the same object until that changes. */
  onImprovement?: (bounds: Omit<Progress, 'elapsedMs'>, result: () => Result) => void;
}

function run<Answer, R extends Result>(problem: Problem<Answer, R>, seed: number, hooks: Hooks): R {
  let latest: R | undefined;
  const result = (): R => {
    if (latest) return latest;
    const built = problem.present(race.answer!, race);
    const [fault] = problem.check(built);
    if (fault) throw solverFailed(`the solver's result failed its check, which is a bug: ${fault}`);
    return (latest = built);
  };
  const race: Race<Answer> = new Race({
    stopper: hooks.stopper,
    team: hooks.team,
    seed,
    whole: problem.whole,
    onImprovement(phase) {
      latest = undefined;
      hooks.onImprovement?.({ phase, lowerBound: race.lower, upperBound: race.upper }, result);
    },
  });
  problem.solve(race);
  return result();
}

/** Always returns a checked result, however soon `hooks.stopper` ends the run. */
export function runJob(job: Job, hooks: Hooks): Result {
  if (job.kind === 'stow') return run(stowageProblem(job), job.seed, hooks);
  if (job.kind === 'fractional') return run(fractionalProblem(job), job.seed, hooks);
  return run(coloringProblem(job), job.seed, hooks);
}
