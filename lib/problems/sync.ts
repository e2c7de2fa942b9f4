import { now } from '../core/clock';
import { CircleColoringError, invalidInput } from '../core/errors';
import type { Progress } from '../core/types';
import { stopAt, type Stopper } from '../solvers/stopper';
import type { Outcome } from './problem';
import { tellProgress } from './progress';
import { type Job, readRequest } from './request';
import { type ArgumentsOf, type Kind, problemOf, type ResultOf } from './table';

/** Solves on the calling thread. A solver's failure carries the best result before it. */
export function solveHere(
  job: Job,
  stopper: Stopper,
  onBounds?: (bounds: Omit<Progress, 'elapsedMs'>) => void,
): Outcome {
  let best: (() => Outcome) | undefined;
  let callbackError: unknown;
  try {
    return problemOf(job.kind).solve(job, {
      stopper,
      onImprovement(bounds, result) {
        best = result;
        try {
          onBounds?.(bounds);
        } catch (error) {
          throw (callbackError = error);
        }
      },
    });
  } catch (error) {
    const isSolvers = error instanceof CircleColoringError && error.code === 'SOLVER_FAILED';
    if (!isSolvers || error === callbackError || !best) throw error;
    throw new CircleColoringError(error.code, error.message, { best: best(), cause: error.cause });
  }
}

export function solveSync<K extends Kind>(kind: K, input: unknown, options?: unknown): ResultOf<K> {
  const began = now();
  const { job, timeLimitMs, onProgress, signal, threads } = readRequest(kind, input, options);
  if (signal) throw invalidInput('option signal is for async calls only; use timeLimitMs here');
  if (threads > 1) throw invalidInput('option threads is for async calls only');
  return solveHere(job, stopAt(began + timeLimitMs), (bounds) => {
    // A rejection can only be seen after this call has returned, when there is nothing left to fail.
    if (onProgress) tellProgress(onProgress, { ...bounds, elapsedMs: now() - began }, () => {});
  }) as ResultOf<K>;
}

export function syncCall<K extends Kind>(kind: K): (...args: ArgumentsOf<K>) => ResultOf<K> {
  return (...args: unknown[]) => solveSync(kind, args[0], args[1]);
}
