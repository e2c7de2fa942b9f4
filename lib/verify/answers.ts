// Checks the upper half of a result: the colors, stacks or sets, and then its bound.
import { copyOf, groupBy, integers, reals } from '../arrays';
import { describe } from '../intervals/validate';
import type { Coloring, FractionalColoring, Stowage } from '../types';
import { type Capacity, checkBound, checkCertificate } from './bound';
import { type Instance, isCount } from './instance';

/** For sums of floating-point weights, which depend on their order. */
const ROUNDING = 1e-9;
const OPTIMAL_GAP = 1e-6;

export function checkColoring(instance: Instance, result: Coloring): string[] {
  const { colors, colorCount } = result;
  if (!Array.isArray(colors) || colors.length !== instance.size) {
    return [`colors must be an array of length ${instance.size}, got ${describe(colors)}`];
  }
  if (!isCount(colorCount) || colorCount > instance.size) {
    return [`colorCount must be an integer from 0 to ${instance.size}, got ${describe(colorCount)}`];
  }
  const stray = colors.findIndex((color) => !isCount(color) || color >= colorCount);
  if (stray >= 0)
    return [`colors[${stray}] must be an integer below ${colorCount}, got ${describe(colors[stray])}`];

  const problems: string[] = [];
  const { items, offsets } = groupBy(copyOf(colors), colorCount, instance.loadingOrder);
  for (let color = 0; color < colorCount; color++) {
    const members = items.subarray(offsets[color], offsets[color + 1]);
    const fault = members.length === 0 ? 'it is not used' : instance.replay(members);
    if (fault) problems.push(`color ${color}: ${fault}`);
  }
  checkBound(instance, result, colorCount, problems);
  return problems;
}

export function checkStowage(instance: Instance, result: Stowage, capacity: Capacity): string[] {
  const { stacks, stackCount } = result;
  if (!Array.isArray(stacks) || stacks.length !== stackCount) {
    return [`stackCount is ${describe(stackCount)}, but stacks is ${describe(stacks)}`];
  }
  const problems: string[] = [];
  const placed = integers(instance.size);
  for (let number = 0; number < stackCount; number++) {
    const stack = stacks[number];
    if (!isIndexList(instance, stack))
      return [`stack ${number} must be an array of indexes below ${instance.size}`];
    const fault = stack.length === 0 ? 'it is empty' : instance.replay(stack, capacity.height);
    if (fault) problems.push(`stack ${number}: ${fault}`);
    for (const item of stack) placed[item]++;
  }
  capacity.counts.forEach((count, item) => {
    if (placed[item] !== count)
      problems.push(`item ${item} has ${count} units, but ${placed[item]} are placed`);
  });
  checkBound(instance, result, stackCount, problems, capacity);
  return problems;
}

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
    if (!isIndexList(instance, members) || !Number.isFinite(weight) || weight < 0) {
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

function isIndexList(instance: Instance, list: unknown): list is number[] {
  // Unlike every(), findIndex() visits holes.
  return Array.isArray(list) && list.findIndex((item) => !instance.isIndex(item)) < 0;
}

function agree(a: number, b: number, tolerance: number): boolean {
  return Number.isFinite(a) && Number.isFinite(b) && Math.abs(a - b) <= tolerance * Math.max(a, b);
}
