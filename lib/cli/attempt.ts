import type { Options } from '../core/types';
import type { Kind, ResultOf } from '../problems/table';
import { solveUntil } from '../runtime';

/** Solves for a command. At `stop` or the time limit it gives the best result so far, or else waits for the first. */
export function attempt<K extends Kind, Own extends Options>(
  kind: K,
  input: object,
  options: Own,
  stop: AbortSignal,
): Promise<ResultOf<K>> {
  return solveUntil(kind, input, options, stop);
}
