import type { Outcome as Solved } from '../../problems/problem';
import type { Kind } from '../../problems/table';
import type { Failure } from '../protocol';

/** The arguments of one call, as data that JSON can hold but for typed arrays. */
export interface Task {
  kind: Kind;
  intervals: object;
  options: object;
}

export type Outcome = Solved | { error: Failure };

/** Where tasks are solved: on this machine, or by workers behind a queue. */
export interface Backend {
  /** How many tasks it should be given at once. */
  capacity: number;
  /** After `stop`, gives the best outcome so far, or none. */
  solve(task: Task, stop: AbortSignal): Promise<Outcome | undefined>;
  close(): Promise<void>;
}
