import { copyOf, integers, reals } from '../core/arrays';
import { describe } from '../core/intervals/validate';
import type { FractionalColoring } from '../core/types';
import { checkCertificate } from './bound';
import type { Instance } from './instance';

/** For sums of floating-point weights, which depend on their order. */
const ROUNDING = 1e-9;
/** A cover is optimal when its value and its bound agree this closely. */
export const OPTIMAL_GAP = 1e-6;

export function checkFractional(instance: Instance, result: FractionalColoring): string[] {
  const { sets, value, lowerBound, status, certificate } = result;
  if (!Array.isArray(sets)) return [`sets must be an array, got ${describe(sets)}`];
  const problems: string[] = [];
  const order = instance.loadingOrder;
  const place = integers(instance.size);
  order.forEach((item, at) => (place[item] = at));
  const cover = reals(instance.size);
  let sum = 0;
  for (let number = 0; number < sets.length; number++) {
    const { members, weight } = sets[number] ?? {};
    if (!instance.isIndexList(members) || !Number.isFinite(weight) || weight < 0) {
      return [`set ${number} must have indexes below ${instance.size} as members, and a weight of 0 or more`];
    }
    const loads = copyOf(members)
      .map((item) => place[item])
      .sort()
      .map((at) => order[at]);
    const repeated = loads.find((item, at) => item === loads[at + 1]);
    const fault = repeated === undefined ? instance.replay(loads) : `${repeated} is in it twice`;
    if (fault) problems.push(`set ${number}: ${fault}`);
    for (const item of loads) cover[item] += weight;
    sum += weight;
  }
  cover.forEach((weight, item) => {
    if (weight < 1 - ROUNDING)
      problems.push(`interval ${item} is covered with weight ${weight}, less than 1`);
  });
  if (!agree(value, sum, ROUNDING))
    problems.push(`value is ${describe(value)}, but the sets' weights add up to ${sum}`);

  const total = checkCertificate(instance, certificate, problems);
  if (total === undefined) return problems;
  const proved = total === 0n ? 0 : Number(total) / certificate.maxWeight;
  if (!agree(lowerBound, proved, ROUNDING)) {
    problems.push(`lowerBound is ${describe(lowerBound)}, but the certificate proves ${proved}`);
  }
  const expected = agree(value, lowerBound, OPTIMAL_GAP) ? 'optimal' : 'feasible';
  if (problems.length === 0 && status !== expected) {
    problems.push(
      `status must be '${expected}' for ${value} against a bound of ${lowerBound}, got ${describe(status)}`,
    );
  }
  return problems;
}

function agree(a: number, b: number, tolerance: number): boolean {
  return Number.isFinite(a) && Number.isFinite(b) && Math.abs(a - b) <= tolerance * Math.max(a, b);
}
