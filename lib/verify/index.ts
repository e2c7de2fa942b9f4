// Checks a result against the input. Nothing in this folder imports search or solver code.
import { invalidInput } from '../core/errors';
import { describe, readIntervals, readItems } from '../core/intervals/validate';
import type { Intervals, Items, Result, Stowage, Verdict, VerifyOptions } from '../core/types';
import { checkColoring } from './coloring';
import { verifyFit } from './fit';
import { checkFractional } from './fractional';
import { Instance } from './instance';
import { readVerifyOptions } from './options';
import { checkStowage } from './stowage';

const MOST_PROBLEMS = 20;

/** Throws for bad input or options, and lists what is wrong with the result, which may be any object. */
type Checker = (input: unknown, result: never, options: VerifyOptions) => string[];

/** A result's kind is told by the first of these fields that it has. */
const CHECKERS: Record<string, Checker> = {
  leftOut: verifyFit,

  // restowCount: the line for restow

  stacks: verifyStowage,
  colors: (input, result, { touching }) =>
    checkColoring(new Instance(readIntervals(input), touching), result),
  sets: (input, result, { touching }) =>
    checkFractional(new Instance(readIntervals(input), touching), result),
};

function verifyStowage(input: unknown, result: Stowage, { touching, height }: VerifyOptions): string[] {
  const items = readItems(input);
  if (height === undefined) throw invalidInput('option height is needed to verify a stowage');
  return checkStowage(new Instance(items, touching), result, { counts: items.counts, height });
}

function findProblems(input: unknown, result: Result, options: VerifyOptions): string[] {
  const isObject = typeof result === 'object' && result !== null;
  const kind = Object.keys(CHECKERS).find((field) => isObject && field in result);
  if (kind) return CHECKERS[kind](input, result as never, options);
  readIntervals(input);
  return [`the result must be an object with colors, stacks or sets, got ${describe(result)}`];
}

/** Checks any result, and recomputes its certificate. Bad intervals or options throw; a bad result is reported. */
export function verify(intervals: Intervals | Items, result: Result, options?: VerifyOptions): Verdict {
  const problems = findProblems(intervals, result, readVerifyOptions(options));
  const more = problems.splice(MOST_PROBLEMS).length;
  if (more > 0) problems.push(`and ${more} more`);
  const valid = problems.length === 0;
  return { valid, problems, boundChecked: valid && !('proof' in result && result.proof === 'search') };
}
