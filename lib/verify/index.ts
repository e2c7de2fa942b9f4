// Checks a result against the input. Nothing in this folder imports search or solver code.
import { invalidInput } from '../core/errors';
import { HEIGHT, readOptions, TOUCHING } from '../core/intervals/options';
import { describe, readIntervals, readItems } from '../core/intervals/validate';
import type { Intervals, Items, Result, Verdict, VerifyOptions } from '../core/types';
import { checkColoring } from './coloring';
import { checkFractional } from './fractional';
import { Instance } from './instance';
import { checkStowage } from './stowage';

const MOST_PROBLEMS = 20;

function findProblems(
  input: Intervals | Items,
  result: Result,
  { touching, height }: VerifyOptions,
): string[] {
  const isObject = typeof result === 'object' && result !== null;
  if (isObject && 'stacks' in result) {
    const items = readItems(input);
    if (height === undefined) throw invalidInput('option height is needed to verify a stowage');
    return checkStowage(new Instance(items, touching), result, { counts: items.counts, height });
  }
  const instance = new Instance(readIntervals(input), touching);
  if (isObject && 'colors' in result) return checkColoring(instance, result);
  if (isObject && 'sets' in result) return checkFractional(instance, result);
  return [`the result must be an object with colors, stacks or sets, got ${describe(result)}`];
}

/** Checks any result, and recomputes its certificate. Bad intervals or options throw; a bad result is reported. */
export function verify(intervals: Intervals | Items, result: Result, options?: VerifyOptions): Verdict {
  const problems = findProblems(
    intervals,
    result,
    readOptions(options, { touching: TOUCHING, height: HEIGHT }),
  );
  const more = problems.splice(MOST_PROBLEMS).length;
  if (more > 0) problems.push(`and ${more} more`);
  const valid = problems.length === 0;
  return { valid, problems, boundChecked: valid && !('proof' in result && result.proof === 'search') };
}
