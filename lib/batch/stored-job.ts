// What a queue holds. Jobs outlive the program that wrote them, so any change of meaning needs a new version.
import { invalidInput } from '../errors';
import type { Task } from './task';

export const JOB_VERSION = 1;

export interface StoredJob extends Task {
  version: number;
  /** The Redis key that exists while the sender still wants the result. */
  lease: string;
}

export function toStoredJob({ kind, intervals, options }: Task, lease: string): StoredJob {
  const { starts, ends, counts } = intervals;
  return {
    version: JOB_VERSION,
    lease,
    kind,
    intervals: { starts: Array.from(starts), ends: Array.from(ends), counts: counts && Array.from(counts) },
    options,
  };
}

/** The intervals and options are checked when they are solved, like any caller's. */
export function readStoredJob(data: unknown): StoredJob {
  const job = (data ?? {}) as StoredJob;
  if (job.version !== JOB_VERSION) {
    throw invalidInput(
      `the job has format version ${job.version}, and this worker reads version ${JOB_VERSION}: ` +
        'run the same release of circle-coloring on both sides',
    );
  }
  if (!['color', 'stow'].includes(job.kind) || typeof job.lease !== 'string') {
    throw invalidInput('the job needs a lease, and a kind of color or stow');
  }
  return job;
}
