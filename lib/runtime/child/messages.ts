// The messages between a solver process's main thread and its solving threads.
import type { MessagePort } from 'node:worker_threads';
import type { Finding } from '../../search/race';
import type { Assignment, Bounds, Failure } from '../protocol';

export interface Task extends Assignment {
  index: number;
  /** Shared. Its one entry becomes 1 when the thread should stop. */
  stopFlag: Int32Array;
  /** The other threads' findings, if there are other threads. */
  inbox?: MessagePort;
}

/** A result as JSON, and the improvements that led to it from the thread's previous one. */
export interface Snapshot {
  result: string;
  progress: Bounds[];
}

export type Note =
  | { type: 'loaded' }
  | { type: 'finding'; finding: Finding }
  | ({ type: 'snapshot' } & Snapshot)
  | { type: 'finished'; optimal: boolean }
  | { type: 'failed'; failure: Failure };
