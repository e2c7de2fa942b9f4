import { invalidInput } from '../core/errors';
import { stopAt } from '../solvers/stopper';
import { readRequest } from './request';
import { type ArgumentsOf, type Kind, problemOf, type ResultOf } from './table';

export function solveSync<K extends Kind>(kind: K, input: unknown, options?: unknown): ResultOf<K> {
  const began = performance.now();
  const { job, timeLimitMs, onProgress, signal, threads } = readRequest(kind, input, options);
  if (signal) throw invalidInput('option signal is for async calls only; use timeLimitMs here');
  if (threads > 1) throw invalidInput('option threads is for async calls only');
  return problemOf(kind).solve(job, {
    stopper: stopAt(began + timeLimitMs),
    onImprovement:
      onProgress && ((bounds) => onProgress({ ...bounds, elapsedMs: performance.now() - began })),
  }) as ResultOf<K>;
}

export function syncCall<K extends Kind>(kind: K): (...args: ArgumentsOf<K>) => ResultOf<K> {
  return (...args: unknown[]) => solveSync(kind, args[0], args[1]);
}
