// What limits a stack in `stow`: a height, or a capacity for the items' sizes.
import { invalidInput } from '../errors';
import { checkValue, HEIGHT } from '../intervals/options';
import { rankEndpoints } from '../intervals/rank';
import { type CountedSpans, readItems } from '../intervals/validate';
import type { Touching, VerifyOptions } from '../types';
import { readSizedItems, requireRoom, type SizedSpans } from './read';
import { readCapacity } from './stacks';

export type Limited = { spans: CountedSpans; height: number } | { spans: SizedSpans; capacity: number };

function fullestLoad(spans: SizedSpans, touching?: Touching): number {
  const { start, end, rankCount } = rankEndpoints(spans, touching);
  const changes = new Float64Array(rankCount);
  spans.sizes.forEach((size, item) => {
    changes[start[item]] += size * spans.counts[item];
    changes[end[item]] -= size * spans.counts[item];
  });
  let load = 0;
  return changes.reduce((most, change) => Math.max(most, (load += change)), 0);
}

export function readLimited(input: unknown, options: VerifyOptions): Limited {
  const { height } = options;
  if (options.capacity === undefined) {
    checkValue('option height', height, HEIGHT);
    return { spans: readItems(input), height: height! };
  }
  if (height !== undefined) throw invalidInput('give option height or option capacity, not both');
  const capacity = readCapacity('option capacity', options.capacity);
  const spans = readSizedItems(input);
  requireRoom(spans, capacity);
  return { spans, capacity };
}

/** Turns a capacity into a height where that says the same: all sizes are equal, or it is never reached. */
export function asHeight(limited: Limited, touching?: Touching): Limited {
  if ('height' in limited) return limited;
  const { spans, capacity } = limited;
  if (fullestLoad(spans, touching) <= capacity) return { spans, height: Number.MAX_SAFE_INTEGER };
  const sizes = spans.sizes.filter((_, item) => spans.counts[item] > 0);
  if (sizes.some((size) => size !== sizes[0])) return limited;
  return { spans, height: (capacity - (capacity % sizes[0])) / sizes[0] };
}
