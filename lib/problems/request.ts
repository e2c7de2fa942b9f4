// Turns a call's arguments into a job: plain data that can be sent to another process.
import { integer, readOptions, type Rule, SEED, TIME_LIMIT, TOUCHING } from '../core/intervals/options';
import type { Options } from '../core/types';
import type { Settings } from './problem';
import { type Kind, problemOf } from './table';

/** Its other fields are whatever its problem has read. */
export interface Job extends Settings {
  kind: Kind;
}

/** A job, and the options that stay with the caller. */
export interface Request extends Pick<Options, 'signal' | 'onProgress'> {
  job: Job;
  timeLimitMs: number;
  threads: number;
}

const COMMON: Record<string, Rule> = {
  timeLimitMs: TIME_LIMIT,
  signal: { expected: 'an AbortSignal', accepts: (value) => value instanceof AbortSignal },
  onProgress: { expected: 'a function', accepts: (value) => typeof value === 'function' },
  touching: TOUCHING,
  seed: SEED,
  threads: integer(1, 64),
};

export function readRequest(kind: Kind, input: unknown, options: unknown): Request {
  const problem = problemOf(kind);
  const checked = readOptions(options as Options | undefined, { ...COMMON, ...problem.rules });
  const {
    touching = 'disjoint',
    seed = 1,
    timeLimitMs = Infinity,
    threads = 1,
    signal,
    onProgress,
  } = checked;
  const job = { ...problem.read(input, checked), kind, touching, seed };
  return { job, timeLimitMs, threads, signal, onProgress };
}
