// The messages between a solver process's main thread and its solving threads.
import type { MessagePort } from 'node:worker_threads';
import type { News } from '../../search/race';
import type { Parcel } from '../parcel';
import type { Assignment, Bounds, Failure } from '../protocol';

export interface Task extends Assignment {
  index: number;
  /** Shared. Its one entry becomes 1 when the thread should stop. */
  stopFlag: Int32Array;
  /** Shared. Its one entry is 1 while the first thread works alone, and then `threads`. */
  teamSize: Int32Array;
  /** The other threads' news, if there are other threads. */
  inbox?: MessagePort;
}

/** A result, and the improvements that led to it from the thread's previous one. */
export interface Snapshot {
  result: Parcel;
  progress: Bounds[];
}

export type Note =
  | { type: 'loaded' }
  | { type: 'news'; news: News }
  | ({ type: 'snapshot' } & Snapshot)
  | { type: 'finished'; optimal: boolean }
  | { type: 'failed'; failure: Failure };
