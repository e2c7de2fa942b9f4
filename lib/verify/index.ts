// Checks a result against the input. Nothing in this folder imports search or solver code.
import type { Fit, FitItems } from '../core/fit/types';
import type { Restowage } from '../core/restow/types';
import type { BarePlan, Intervals, Items, Result, RnaLevels, Verdict, VerifyOptions } from '../core/types';

const MOST_PROBLEMS = 20;

/** Checks any result or plan, and its proof. Bad intervals or options throw; a bad result is reported. */
export function verify(
  intervals: Intervals | Items | FitItems,
  result: Result | Fit | Restowage | RnaLevels | BarePlan,
  options?: VerifyOptions,
): Verdict {
  // A program that only solves never loads the checkers of the other problems.
  // eslint-disable-next-line @typescript-eslint/no-require-imports
  const { examine } = require('./examine') as typeof import('./examine');
  const verdict = examine(intervals, result, options);
  const more = verdict.problems.splice(MOST_PROBLEMS).length;
  if (more > 0) verdict.problems.push(`and ${more} more`);
  return verdict;
}
