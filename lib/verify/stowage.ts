import { integers } from '../core/arrays';
import { invalidInput } from '../core/errors';
import { asHeight, type Limited, readLimited } from '../core/fit/limit';
import type { SizedSpans } from '../core/fit/read';
import type { Relaxation } from '../core/fit/types';
import { describe } from '../core/intervals/validate';
import type { Certificate, Stowage, VerifyOptions } from '../core/types';
import { checkBound } from './bound';
import { loadFault } from './fit';
import { claimProblems } from './bound-claims';
import { relaxationFault, Scales } from './fit-load';
import { Instance, isCount } from './instance';

/** The stacks that a certificate proves for items with sizes, or what is wrong with it. */
function provedStacks(
  instance: Instance,
  spans: SizedSpans,
  capacity: number,
  certificate: Certificate & Relaxation,
): number | string {
  const { weights, maxWeight, poured } = certificate ?? {};
  if (
    !Array.isArray(weights) ||
    weights.length !== instance.size ||
    weights.findIndex((weight) => !isCount(weight)) >= 0
  ) {
    return `certificate.weights must be ${instance.size} non-negative safe integers`;
  }
  const fault = relaxationFault(certificate);
  if (fault) return `certificate.${fault}`;
  const offers = weights.flatMap((price, item) =>
    price > 0 && spans.counts[item] > 0 ? [{ item, price, isPinned: false }] : [],
  );
  const scales = new Scales(instance, spans);
  if (poured && !scales.shareAMoment(offers.map(({ item }) => item)))
    return "the certificate's items are never all present at once";
  const [actual] = scales.heaviest(offers, [capacity], certificate);
  if (!Number.isSafeInteger(actual)) return 'the heaviest stack is too heavy to weigh exactly';
  if (actual !== maxWeight)
    return `certificate.maxWeight is ${describe(maxWeight)}, but the heaviest stack weighs ${actual}`;
  const total = offers.reduce((sum, { item, price }) => sum + BigInt(price) * BigInt(spans.counts[item]), 0n);
  return total === 0n ? 0 : Number((total - 1n) / BigInt(actual)) + 1;
}

export function checkStowage(instance: Instance, result: Stowage, limited: Limited): string[] {
  const { stacks, stackCount } = result;
  if (!Array.isArray(stacks) || stacks.length !== stackCount) {
    return [`stackCount is ${describe(stackCount)}, but stacks is ${describe(stacks)}`];
  }
  const replay = (stack: number[]): string | undefined =>
    'height' in limited
      ? instance.replay(stack, limited.height)
      : loadFault(instance, limited.spans, stack, limited.capacity);
  const problems: string[] = [];
  const placed = integers(instance.size);
  for (let number = 0; number < stackCount; number++) {
    const stack = stacks[number];
    if (!instance.isIndexList(stack))
      return [`stack ${number} must be an array of indexes below ${instance.size}`];
    const fault = stack.length === 0 ? 'it is empty' : replay(stack);
    if (fault) problems.push(`stack ${number}: ${fault}`);
    for (const item of stack) placed[item]++;
  }
  const { counts } = limited.spans;
  counts.forEach((count, item) => {
    if (placed[item] !== count)
      problems.push(`item ${item} has ${count} units, but ${placed[item]} are placed`);
  });
  if ('height' in limited)
    checkBound(instance, result, stackCount, problems, { counts, height: limited.height });
  else {
    const proved = provedStacks(instance, limited.spans, limited.capacity, result.certificate);
    problems.push(...claimProblems(result, stackCount, proved));
  }
  return problems;
}

export function verifyStowage(input: unknown, result: Stowage, options: VerifyOptions): string[] {
  if (options.height === undefined && options.capacity === undefined) {
    throw invalidInput('option height is needed to verify a stowage, or capacity');
  }
  const limited = asHeight(readLimited(input, options), options.touching);
  return checkStowage(new Instance(limited.spans, options.touching), result, limited);
}
