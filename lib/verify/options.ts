import { HEIGHT, readOptions, type Rule, TOUCHING } from '../core/intervals/options';
import type { VerifyOptions } from '../core/types';

const IGNORED: Rule = { expected: 'anything', accepts: () => true };

/** The options that steer a search say nothing about its result, but let one object serve both calls. */
const SEARCH_OPTIONS = ['timeLimitMs', 'signal', 'onProgress', 'seed', 'threads', 'method', 'refutation'];

const RULES: Record<string, Rule> = {
  touching: TOUCHING,
  height: HEIGHT,
  capacity: { expected: 'a number above 0', accepts: (value) => typeof value === 'number' && value > 0 },
  stacks: {
    expected: 'a number of stacks, or a list of them',
    accepts: (value) => Array.isArray(value) || (Number.isSafeInteger(value) && (value as number) >= 0),
  },
  ...Object.fromEntries(SEARCH_OPTIONS.map((name) => [name, IGNORED])),
};

export function readVerifyOptions(options: VerifyOptions | undefined): VerifyOptions {
  return readOptions(options, RULES);
}
