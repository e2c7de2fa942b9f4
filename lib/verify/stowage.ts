import { integers } from '../core/arrays';
import { describe } from '../core/intervals/validate';
import type { Stowage } from '../core/types';
import { type Capacity, checkBound } from './bound';
import type { Instance } from './instance';

export function checkStowage(instance: Instance, result: Stowage, capacity: Capacity): string[] {
  const { stacks, stackCount } = result;
  if (!Array.isArray(stacks) || stacks.length !== stackCount) {
    return [`stackCount is ${describe(stackCount)}, but stacks is ${describe(stacks)}`];
  }
  const problems: string[] = [];
  const placed = integers(instance.size);
  for (let number = 0; number < stackCount; number++) {
    const stack = stacks[number];
    if (!instance.isIndexList(stack))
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
