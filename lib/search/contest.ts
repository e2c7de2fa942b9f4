// Runs a race, words its best answer for the caller, and checks that against the input.
import { solverFailed } from '../core/errors';
import type { Progress } from '../core/types';
import type { Stopper } from '../solvers/stopper';
import { Race, type Team } from './race';

/** One job, ranked and ready. */
export interface Contest<Answer, Result> {
  /** Whether answers are counts. */
  whole: boolean;
  /** Offers at least one answer, however soon it is told to stop. */
  solve(race: Race<Answer>): void;
  present(answer: Answer, race: Race<Answer>): Result;
  check(result: Result): string[];
}

export interface Hooks<Result> {
  stopper: Stopper;
  team?: Team;
  /** `result` builds and checks the best result so far. It returns the same object until that changes. */
  onImprovement?: (bounds: Omit<Progress, 'elapsedMs'>, result: () => Result) => void;
}

export function checked<Result>(result: Result, [fault]: string[]): Result {
  if (fault) throw solverFailed(`the solver's result failed its check, which is a bug: ${fault}`);
  return result;
}

export function runContest<Answer, Result>(
  contest: Contest<Answer, Result>,
  seed: number,
  hooks: Hooks<Result>,
): Result {
  let latest: Result | undefined;
  const result = (): Result => {
    if (latest) return latest;
    const built = contest.present(race.answer!, race);
    return (latest = checked(built, contest.check(built)));
  };
  const race: Race<Answer> = new Race({
    stopper: hooks.stopper,
    team: hooks.team,
    seed,
    whole: contest.whole,
    onImprovement(phase) {
      latest = undefined;
      hooks.onImprovement?.({ phase, lowerBound: race.lower, upperBound: race.upper }, result);
    },
  });
  contest.solve(race);
  return result();
}
