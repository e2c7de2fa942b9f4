import { showAmount } from '../core/fit/amounts';
import { requirePinsHold } from '../core/fit/pins';
import { type Depot, readDepot, type SizedSpans } from '../core/fit/read';
import { showStack } from '../core/fit/stacks';
import type { Fit } from '../core/fit/types';
import { describe } from '../core/intervals/validate';
import type { VerifyOptions } from '../core/types';
import { provedPenalty } from './fit-bound';
import { claimProblems } from './bound-claims';
import { Instance } from './instance';

/** Replays one stack, and says what goes wrong first, if anything. */
export function loadFault(
  instance: Instance,
  { sizes }: SizedSpans,
  stack: number[],
  capacity: number,
): string | undefined {
  const fault = instance.replay(stack);
  if (fault || capacity === Infinity) return fault;
  const pile: number[] = [];
  let load = 0;
  for (const item of stack) {
    while (pile.length > 0 && instance.leavesBefore(pile[pile.length - 1], item)) load -= sizes[pile.pop()!];
    pile.push(item);
    if ((load += sizes[item]) > capacity) {
      return `loading ${item} brings it to ${showAmount(load)}, over its capacity of ${showAmount(capacity)}`;
    }
  }
  return undefined;
}

function planProblems(instance: Instance, depot: Depot, { stacks, leftOut }: Fit): string[] {
  const { counts, capacities, pinned, allowed } = depot;
  const problems: string[] = [];
  const seen = new Int32Array(instance.size);
  stacks.forEach((stack, number) => {
    const report = (fault: string): number => problems.push(`${showStack(depot, number)}: ${fault}`);
    const fault = loadFault(instance, depot, stack, capacities[number]);
    if (fault) report(fault);
    for (const item of stack) {
      seen[item]++;
      if (allowed[item]?.has(number) === false) report(`item ${item} is not allowed in it`);
      else if (pinned[item] >= 0 && pinned[item] !== number)
        report(`item ${item} is pinned to ${showStack(depot, pinned[item])}`);
    }
  });
  for (const item of leftOut) {
    seen[item]++;
    if (pinned[item] >= 0) problems.push(`item ${item} is pinned, but left out`);
  }
  counts.forEach((count, item) => {
    if (seen[item] !== count)
      problems.push(`item ${item} has ${count} units, but ${seen[item]} are placed or left out`);
  });
  return problems;
}

/** `proved` is what `provedPenalty` makes of its certificate. */
export function checkFit(instance: Instance, depot: Depot, result: Fit, proved: number | string): string[] {
  const { stacks, leftOut, penalty } = result;
  if (!Array.isArray(stacks) || stacks.length !== depot.capacities.length) {
    return [`stacks must be an array of length ${depot.capacities.length}, got ${describe(stacks)}`];
  }
  const malformed = stacks.findIndex((stack) => !instance.isIndexList(stack));
  if (malformed >= 0 || !instance.isIndexList(leftOut)) {
    return [
      `${malformed >= 0 ? `stack ${malformed}` : 'leftOut'} must be an array of indexes below ${instance.size}`,
    ];
  }

  const problems = planProblems(instance, depot, result);
  const actual = leftOut.reduce((total, item) => total + depot.penalties[item], 0);
  if (penalty !== actual)
    problems.push(`penalty is ${describe(penalty)}, but the units left out cost ${actual}`);
  return [...problems, ...claimProblems(result, actual, proved)];
}

export function verifyFit(input: unknown, result: Fit, options: VerifyOptions): string[] {
  const depot = readDepot(input, options);
  requirePinsHold(depot, options.touching);
  const instance = new Instance(depot, options.touching);
  return checkFit(instance, depot, result, provedPenalty(instance, depot, result.certificate));
}
