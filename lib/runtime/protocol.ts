// The messages between a pool and its solver processes.
import type { Job } from '../problems/request';
import type { ErrorCode, ErrorPlace } from '../core/errors';
import type { Progress } from '../core/types';
import type { Parcel } from './parcel';

export type Bounds = Omit<Progress, 'elapsedMs'>;

export interface Assignment {
  job: Job;
  threads: number;
  remainingMs: number;
}

export type Order = Assignment | 'stop';

export interface Failure extends ErrorPlace {
  code: ErrorCode;
  message: string;
}

/** A process reports at once when it takes a job, and then whenever it has news. */
export interface Report {
  /** The best result, which only the caller's last step needs to unpack. */
  result?: Parcel;
  /** Comes alone: part of a large `result`, which the next one completes. A long message would stall the parent. */
  ahead?: Parcel;
  /** The improvements since the last report. `result` is at least as good as each. */
  progress?: Bounds[];
  outcome?: 'solved' | Failure;
  /** `'idle'` asks for a job, and `'spent'` asks to be replaced. */
  state?: 'idle' | 'spent';
}

/** Sent to a whole process group, by a terminal or a service manager. What they mean is for the parent to decide. */
export const GROUP_SIGNALS: readonly string[] = ['SIGINT', 'SIGTERM', 'SIGHUP'];
