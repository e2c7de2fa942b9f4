// Turns a call's arguments into a job: plain data that can be sent to another process.
import { invalidInput } from '../errors';
import {
  HEIGHT,
  integer,
  oneOf,
  readOptions,
  type Rule,
  SEED,
  TIME_LIMIT,
  TOUCHING,
} from '../intervals/options';
import { type CountedSpans, readIntervals, readItems, type Spans } from '../intervals/validate';
import type { Coloring, FractionalColoring, Method, Options, Stowage, Touching } from '../types';

export interface Results {
  color: Coloring;
  stow: Stowage;
  fractional: FractionalColoring;
}

export type Kind = keyof Results;

interface Settings {
  touching: Touching;
  method: Method;
  seed: number;
}

export type ColorJob = Settings & { kind: 'color' | 'fractional'; spans: Spans };
export type StowJob = Settings & { kind: 'stow'; spans: CountedSpans; height: number };
export type Job = ColorJob | StowJob;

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

const RULES: Record<Kind, Record<string, Rule>> = {
  color: { ...COMMON, method: oneOf('auto', 'cg', 'cl', 'as') },
  fractional: { ...COMMON, method: oneOf('auto', 'cg') },
  stow: { ...COMMON, method: oneOf('auto', 'cg'), height: { ...HEIGHT, required: true } },
};

export function readRequest(kind: Kind, input: unknown, options: Options | undefined): Request {
  const checked = readOptions<Options & { height?: number }>(options, RULES[kind]);
  const { touching = 'disjoint', method = 'auto', seed = 1, timeLimitMs = Infinity, threads = 1 } = checked;
  const job: Job =
    kind === 'stow'
      ? { kind, touching, method, seed, spans: readItems(input), height: checked.height! }
      : { kind, touching, method, seed, spans: readIntervals(input) };
  return { job, timeLimitMs, threads, signal: checked.signal, onProgress: checked.onProgress };
}

export function readSyncRequest(kind: Kind, input: unknown, options: Options | undefined): Request {
  const request = readRequest(kind, input, options);
  if (request.signal) throw invalidInput('option signal is for async calls only; use timeLimitMs here');
  if (request.threads > 1) throw invalidInput('option threads is for async calls only');
  return request;
}
