// The async calls, on a pool that is made at the first of them.
import type { Signal } from '../core/helper-types';
import { packageRoot } from '../core/home';
import type { PoolOptions } from '../core/types';
import { type ArgumentsOf, type Kind, KINDS, type ResultOf } from '../problems/table';
import type { Scheduler } from './scheduler';

type AsyncCalls = { [K in Kind]: (...args: ArgumentsOf<K>) => Promise<ResultOf<K>> };

/** Has each async call as a method. */
export interface Pool extends AsyncCalls {
  /** Rejects every unfinished call with `SOLVER_FAILED`, and resolves when the processes have ended. */
  close(): Promise<void>;
}

let shared: Scheduler | undefined;

/** A program that makes only sync calls never loads the code that starts processes. */
function newScheduler(options?: PoolOptions): Scheduler {
  packageRoot();
  // eslint-disable-next-line @typescript-eslint/no-require-imports
  return (require('./pool') as typeof import('./pool')).createScheduler(options);
}

/** At `stop` or the time limit, resolves with the best result so far, or with the first if there is none yet. */
export async function solveUntil<K extends Kind>(
  kind: K,
  input: unknown,
  options?: unknown,
  stop?: Signal,
): Promise<ResultOf<K>> {
  return (shared ??= newScheduler()).solve(kind, input, options, stop);
}

export function asyncCall<K extends Kind>(kind: K): (...args: ArgumentsOf<K>) => Promise<ResultOf<K>> {
  return (...args: unknown[]) => solveUntil(kind, args[0], args[1]);
}

/** Solver processes with limits of their own. An idle pool does not keep the program alive. */
export function createPool(options?: PoolOptions): Pool {
  const scheduler = newScheduler(options);
  const calls = KINDS.map((kind) => [
    kind,
    (input: unknown, options: unknown) => scheduler.solve(kind, input, options),
  ]);
  return { ...Object.fromEntries(calls), close: () => scheduler.close() };
}
