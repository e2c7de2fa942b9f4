// Sizes and capacities are held as whole thousandths, so that they add up exactly.
import type { Rule } from '../intervals/options';

export const THOUSAND = 1000;
const LARGEST = 1e12;

/** Undefined unless the value is from 0 to 10^12 with at most three decimals. 0.1 + 0.2 passes for 0.3. */
export function toThousandths(value: unknown): number | undefined {
  if (typeof value !== 'number' || !(value >= 0 && value <= LARGEST)) return undefined;
  const whole = Math.round(value * THOUSAND);
  return Math.abs(value - whole / THOUSAND) <= 4 * Number.EPSILON * value ? whole : undefined;
}

export function showAmount(thousandths: number): string {
  return String(thousandths / THOUSAND);
}

export const AMOUNT: Rule = {
  expected: 'a number above 0 and up to 10^12, with at most three decimals',
  accepts: (value) => (toThousandths(value) ?? 0) > 0,
};

export const CAPACITY: Rule = { ...AMOUNT, accepts: (value) => value === Infinity || AMOUNT.accepts(value) };

export function greatestCommonDivisor(a: number, b: number): number {
  while (b > 0) [a, b] = [b, a % b];
  return a;
}
