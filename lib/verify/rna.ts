import { copyOf, groupBy } from '../core/arrays';
import { describe } from '../core/intervals/validate';
import type { RnaLevels } from '../core/types';
import { type Instance, isCount } from './instance';

/** The levels and their sizes. The result has no certificate, so its bound is not checked. */
export function checkLevels(instance: Instance, { levels, levelCount, levelSizes }: RnaLevels): string[] {
  if (!Array.isArray(levels) || levels.length !== instance.size) {
    return [`levels must be an array of length ${instance.size}, got ${describe(levels)}`];
  }
  if (!Array.isArray(levelSizes) || levelSizes.length !== levelCount) {
    return [`levelCount is ${describe(levelCount)}, but levelSizes is ${describe(levelSizes)}`];
  }
  const stray = levels.findIndex((level) => !isCount(level) || level >= levelCount);
  if (stray >= 0)
    return [`levels[${stray}] must be an integer below ${levelCount}, got ${describe(levels[stray])}`];

  const problems: string[] = [];
  const { items, offsets } = groupBy(copyOf(levels), levelCount, instance.loadingOrder);
  for (let level = 0; level < levelCount; level++) {
    const members = items.subarray(offsets[level], offsets[level + 1]);
    const fault = members.length === 0 ? 'it is not used' : instance.replay(members);
    if (fault) problems.push(`level ${level}: ${fault}`);
    if (members.length !== levelSizes[level])
      problems.push(`level ${level} has ${members.length} pairs, not ${describe(levelSizes[level])}`);
  }
  return problems;
}

/** That the claims agree with one another. */
export function checkLevelsBound({ status, lowerBound, levelCount }: RnaLevels): string[] {
  if (!isCount(lowerBound) || lowerBound > levelCount)
    return [`lowerBound must be an integer from 0 to ${levelCount}, got ${describe(lowerBound)}`];
  if (status === 'feasible' || (status === 'optimal' && lowerBound === levelCount)) return [];
  return [`status cannot be ${describe(status)} for ${levelCount} levels against a bound of ${lowerBound}`];
}
