// Checks the lower half of a result: the certificate, and what is claimed from it.
import { describe } from '../core/intervals/validate';
import type { Bounded, Certificate } from '../core/types';
import { claimProblems } from './bound-claims';
import { heaviestStack } from './heaviest';
import { type Instance, isCount } from './instance';

export interface Capacity {
  counts: Int32Array;
  height: number;
}

/** The certificate's total weight, or undefined after adding a problem. */
export function checkCertificate(
  instance: Instance,
  certificate: Certificate,
  problems: string[],
  capacity?: Capacity,
): bigint | undefined {
  const { weights, maxWeight } = certificate ?? {};
  if (!Array.isArray(weights) || weights.length !== instance.size) {
    return void problems.push(
      `certificate.weights must be an array of length ${instance.size}, got ${describe(weights)}`,
    );
  }
  let total = 0n;
  for (let i = 0; i < weights.length; i++) {
    if (weights[i] === 0) continue;
    if (!isCount(weights[i])) {
      return void problems.push(
        `certificate.weights[${i}] must be a non-negative safe integer, got ${describe(weights[i])}`,
      );
    }
    total += BigInt(weights[i]) * BigInt(capacity?.counts[i] ?? 1);
  }
  const actual = heaviestStack(instance, weights, capacity?.counts, capacity?.height);
  if (!Number.isSafeInteger(actual))
    return void problems.push('the heaviest stack is too heavy to weigh exactly');
  if (actual !== maxWeight) {
    return void problems.push(
      `certificate.maxWeight is ${describe(maxWeight)}, but the heaviest stack weighs ${actual}`,
    );
  }
  return total;
}

export function checkBound(
  instance: Instance,
  result: Bounded,
  count: number,
  problems: string[],
  capacity?: Capacity,
): void {
  const faults: string[] = [];
  const total = checkCertificate(instance, result.certificate, faults, capacity);
  const proved = total ? Number((total - 1n) / BigInt(result.certificate.maxWeight)) + 1 : 0;
  problems.push(...claimProblems(result, count, faults[0] ?? proved));
}
