// Starting a solver process takes longer than most small jobs do. So a command first tries a small job
// itself, for a moment in which it cannot hear Ctrl-C, and starts it anew in a process if that is not enough.
import { now } from '../core/clock';
import { sum } from '../core/arrays';
import type { Items, Options } from '../core/types';
import type { Outcome } from '../problems/problem';
import { readRequest } from '../problems/request';
import { solveHere } from '../problems/sync';
import type { Kind, ResultOf } from '../problems/table';
import { solveUntil } from '../runtime';
import type { Stopper } from '../solvers/stopper';

const MOMENT_MS = 100;
const SMALL_UNITS = 2000;
/** HiGHS does not look at the clock in some phases, which are short only in a tiny model. */
const TINY_UNITS = 100;

function unitsOf(input: Items): number {
  if ('starts' in input) return input.counts ? sum(input.counts) : input.starts.length;
  return sum(input.map((item) => ('count' in item ? (item.count ?? 1) : 1)));
}

/** A run that was cut short gives nothing, so that a result never depends on where it was found. */
function tryHere(kind: Kind, input: Items, options: Options): Outcome | undefined {
  const units = unitsOf(input);
  if (units > SMALL_UNITS || (options.method ?? 'auto') !== 'auto') return undefined;
  const { job, timeLimitMs, onProgress } = readRequest(kind, input, options);
  const began = now();
  let deadline = began + Math.min(MOMENT_MS, timeLimitMs);
  const stopper: Stopper = {
    shouldStop: () => now() >= deadline,
    remainingMs() {
      if (units > TINY_UNITS) deadline = 0;
      return deadline - now();
    },
  };
  const result = solveHere(job, stopper, (bounds) => onProgress?.({ ...bounds, elapsedMs: now() - began }));
  return stopper.shouldStop() ? undefined : result;
}

/** Solves for a command. At `stop` or the time limit it gives the best result so far, or else waits for the first. */
export async function attempt<K extends Kind, Own extends Options>(
  kind: K,
  input: object,
  options: Own,
  stop: AbortSignal,
): Promise<ResultOf<K>> {
  // Signals are heard between the jobs of a long run of small ones.
  await new Promise(setImmediate);
  const began = now();
  const result = stop.aborted ? undefined : tryHere(kind, input as Items, options);
  if (result) return result as ResultOf<K>;
  const timeLimitMs = Math.max(0, (options.timeLimitMs ?? Infinity) - (now() - began));
  return solveUntil(kind, input, { ...options, timeLimitMs }, stop);
}
