import { fork } from 'node:child_process';
import { once } from 'node:events';
import path from 'node:path';
import type { Spec } from './instances';
import type { SolverName } from './solvers';

export interface Trial {
  solver: SolverName;
  specs: Spec[];
  limitMs: number;
  /** Solved first and not timed, so that the engine has compiled the code. */
  warmUp?: Spec[];
  /** Skips the rest when this many at the start all fail. */
  giveUpAfter?: number;
}

export interface Outcome {
  ms: number;
  peakMb: number;
  proved: boolean;
  value?: number;
  lowerBound?: number;
  bySearch?: boolean;
  nodes?: number;
  /** The model would not fit. */
  refused?: boolean;
}

/** How far past its limit a solver may run, with the check of its answer, before it is killed. */
const OVERRUN_MS = 8000;

/** One outcome for each spec, in order. Every answer has been verified. */
export async function measure(
  trial: Trial,
  onOutcome: (outcome: Outcome, spec: Spec) => void = () => {},
): Promise<Outcome[]> {
  const { specs, limitMs, giveUpAfter = Infinity } = trial;
  const outcomes: Outcome[] = [];
  const isOver = (): boolean =>
    outcomes.length === specs.length ||
    (outcomes.length >= giveUpAfter && !outcomes.some(({ proved }) => proved));
  const record = (outcome: Outcome): void => {
    onOutcome(outcome, specs[outcomes.length]);
    outcomes.push(outcome);
  };

  while (!isOver()) {
    const child = fork(path.join(__dirname, 'child'));
    let timer: NodeJS.Timeout | undefined;
    child.on('message', (message: Outcome | 'warm') => {
      clearTimeout(timer);
      if (child.killed) return;
      if (message !== 'warm') record(message);
      if (isOver()) return void child.kill('SIGKILL');
      timer = setTimeout(() => {
        record({ ms: limitMs, peakMb: 0, proved: false });
        child.kill('SIGKILL');
      }, limitMs + OVERRUN_MS);
    });
    child.send({ ...trial, specs: specs.slice(outcomes.length) });
    await once(child, 'close');
    clearTimeout(timer);
    if (!child.killed) throw new Error(`${trial.solver} failed on ${JSON.stringify(specs[outcomes.length])}`);
  }
  return outcomes;
}
