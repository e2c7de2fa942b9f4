// What a queue holds. Jobs outlive the program that wrote them, so any change of meaning needs a new version.
import { invalidInput } from '../../core/errors';
import { KINDS } from '../../problems/table';
import type { Task } from './task';

export const JOB_VERSION = 1;

/** A worker's answer to a job whose lease is gone. A sender knows it by these words, so they stay. */
export const DROPPED = 'the job was dropped, because its sender was gone';

export interface StoredJob extends Task {
  version: number;
  /** The Redis key that exists while the sender still wants the result. */
  lease: string;
}

/** JSON would write a typed array as an object. */
function withPlainArrays(input: object): object {
  if (Array.isArray(input)) return input;
  const plain = (column: unknown): unknown =>
    ArrayBuffer.isView(column) ? Array.from(column as Float64Array) : column;
  return Object.fromEntries(Object.entries(input).map(([name, column]) => [name, plain(column)]));
}

export function toStoredJob({ kind, intervals, options }: Task, lease: string): StoredJob {
  return { version: JOB_VERSION, lease, kind, intervals: withPlainArrays(intervals), options };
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
  if (!KINDS.includes(job.kind) || typeof job.lease !== 'string') {
    throw invalidInput(`the job needs a lease, and one of the kinds ${KINDS.join(', ')}`);
  }
  return job;
}
