import { stopAt } from '../solvers/stopper';
import type { Coloring, Intervals, Options } from '../types';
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
