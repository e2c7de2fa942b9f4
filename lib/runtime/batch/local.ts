import { availableParallelism } from 'node:os';
import { createScheduler } from '../pool';
import type { Backend } from './task';

export interface LocalLimits {
  jobs?: number;
  threads?: number;
  memoryLimit?: number;
}

/** By default, as many jobs as fill the cores. None waits in the pool, so each gets its whole time limit. */
export function localBackend({ jobs, threads = 1, memoryLimit }: LocalLimits): Backend {
  const capacity = jobs ?? Math.max(1, Math.floor(availableParallelism() / threads));
  const scheduler = createScheduler({ size: capacity, memoryLimitMb: memoryLimit });
  return {
    capacity,
    solve: ({ kind, intervals, options }, stop) => scheduler.solve(kind, intervals, options, stop),
    close: () => scheduler.close(),
  };
}
