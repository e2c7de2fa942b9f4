import type { Rule } from '../core/intervals/options';
import type { Touching } from '../core/types';
import type { Hooks } from '../search/contest';

/** The options that every job has, with their defaults filled in. */
export interface Settings {
  touching: Touching;
  seed: number;
}

export interface Outcome {
  status: 'optimal' | 'feasible';
}

/** What `problem.ts` exports in each problem's folder. `Arguments` are those of its public calls. */
export interface Problem<Arguments extends [unknown, unknown?], Data, Result extends Outcome> {
  /** Its own options, beside those that every problem takes. */
  rules: Record<string, Rule>;
  /** Checks the input, and copies it into plain data that can be sent to another process. */
  read(input: unknown, options: NonNullable<Arguments[1]>): Data;
  /** Always returns a checked result, however soon `hooks.stopper` ends the run. */
  solve(job: Data & Settings, hooks: Hooks<Result>): Result;
}
