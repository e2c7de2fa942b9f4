import { stopAt } from '../solvers/stopper';
import type { Coloring, FractionalColoring, Intervals, Items, Options, Stowage, StowOptions } from '../types';
import { type Kind, readSyncRequest, type Results } from './job';
import { runJob } from './run';

function solveSync<K extends Kind>(kind: K, input: unknown, options: Options | undefined): Results[K] {
  const began = performance.now();
  const { job, timeLimitMs, onProgress } = readSyncRequest(kind, input, options);
  return runJob(job, {
    stopper: stopAt(began + timeLimitMs),
    onImprovement:
      onProgress && ((bounds) => onProgress({ ...bounds, elapsedMs: performance.now() - began })),
  }) as Results[K];
}

/** The fewest colors, on the calling thread. */
export function colorSync(intervals: Intervals, options?: Options): Coloring {
  return solveSync('color', intervals, options);
}

/** The fewest stacks of limited height, on the calling thread. */
export function stowSync(items: Items, options: StowOptions): Stowage {
  return solveSync('stow', items, options);
}

/** The fractional chromatic number, on the calling thread. */
export function fractionalColorSync(intervals: Intervals, options?: Options): FractionalColoring {
  return solveSync('fractional', intervals, options);
}
