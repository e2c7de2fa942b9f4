import { describe } from '../core/intervals/validate';
import type { Bounded } from '../core/types';
import { isCount } from './instance';

/** What is wrong with the claims about a plan that comes to `value`. `proved` is the certificate's bound, or its fault. */
export function claimProblems(
  { lowerBound, status, proof }: Omit<Bounded, 'certificate'>,
  value: number,
  proved: number | string,
): string[] {
  const problems = typeof proved === 'string' ? [proved] : [];
  if (proof !== 'certificate' && proof !== 'search') {
    problems.push(`proof must be 'certificate' or 'search', got ${describe(proof)}`);
  }
  if (!isCount(lowerBound) || lowerBound > value) {
    return [...problems, `lowerBound must be an integer from 0 to ${value}, got ${describe(lowerBound)}`];
  }
  const expected = lowerBound === value ? 'optimal' : 'feasible';
  if (status !== expected) {
    problems.push(
      `status must be '${expected}' for ${value} against a bound of ${lowerBound}, got ${describe(status)}`,
    );
  }
  if (proof !== 'search' && typeof proved === 'number' && lowerBound > proved) {
    problems.push(`lowerBound is ${lowerBound}, but the certificate proves only ${proved}`);
  }
  return problems;
}
