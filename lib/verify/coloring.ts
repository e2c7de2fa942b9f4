import { copyOf, groupBy } from '../core/arrays';
import { describe } from '../core/intervals/validate';
import type { Coloring } from '../core/types';
import { checkBound } from './bound';
import { type Instance, isCount } from './instance';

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
