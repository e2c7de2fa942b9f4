import { CAPACITY } from '../core/fit/amounts';
import { STACKS } from '../core/fit/stacks';
import { HEIGHT, readOptions, type Rule, TOUCHING } from '../core/intervals/options';
import type { VerifyOptions } from '../core/types';

const IGNORED: Rule = { expected: 'anything', accepts: () => true };

/** The options that steer a search say nothing about its result, but let one object serve both calls. */
const SEARCH_OPTIONS = ['timeLimitMs', 'signal', 'onProgress', 'seed', 'threads', 'method', 'refutation'];

const RULES: Record<string, Rule> = {
  touching: TOUCHING,
  height: HEIGHT,
  capacity: CAPACITY,
  stacks: { ...STACKS, required: false },
  ...Object.fromEntries(SEARCH_OPTIONS.map((name) => [name, IGNORED])),
};

export function readVerifyOptions(options: VerifyOptions | undefined): VerifyOptions {
  return readOptions(options, RULES);
}
