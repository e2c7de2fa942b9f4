import type { ErrorCode } from '../errors';
import type { Options, Result } from '../types';

/** One file's work. */
export interface Task {
  kind: 'color' | 'stow';
  intervals: { starts: ArrayLike<number>; ends: ArrayLike<number>; counts?: ArrayLike<number> };
  options: Omit<Options, 'signal' | 'onProgress'> & { height?: number };
}

export type Outcome = Result | { error: { code: ErrorCode; message: string } };

/** Where tasks are solved: on this machine, or by workers behind a queue. */
export interface Backend {
  /** How many tasks it should be given at once. */
  capacity: number;
  /** After `stop`, gives the best outcome so far, or none. */
  solve(task: Task, stop: AbortSignal): Promise<Outcome | undefined>;
  close(): Promise<void>;
}
