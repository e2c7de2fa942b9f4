// The async calls, on a pool that is made at the first of them.
import type { Kind, Results } from '../engine/job';
import type { Coloring, FractionalColoring, Intervals, Items, Options, Stowage, StowOptions } from '../types';
import { createScheduler } from './pool';
import type { Scheduler } from './scheduler';

export { createPool } from './pool';

let shared: Scheduler | undefined;

/** At `stop` or the time limit, resolves with the best result so far, or with the first if there is none yet. */
export function solveUntil<K extends Kind>(
  kind: K,
  input: unknown,
  options?: Options | StowOptions,
  stop?: AbortSignal,
): Promise<Results[K]> {
  return (shared ??= createScheduler()).solve(kind, input, options, stop);
}

/** The fewest colors such that crossing intervals differ. Solved in a child process. */
export function color(intervals: Intervals, options?: Options): Promise<Coloring> {
  return solveUntil('color', intervals, options);
}

/** The fewest stacks of at most `options.height` units. Solved in a child process. */
export function stow(items: Items, options: StowOptions): Promise<Stowage> {
  return solveUntil('stow', items, options);
}

/** The fractional chromatic number, with sets that reach it. Solved in a child process. */
export function fractionalColor(intervals: Intervals, options?: Options): Promise<FractionalColoring> {
  return solveUntil('fractional', intervals, options);
}
