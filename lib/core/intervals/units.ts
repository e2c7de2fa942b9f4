import { sum } from '../arrays';
import type { Touching } from '../types';
import type { Diagram } from './diagram';
import { toDiagram } from './rank';
import type { CountedSpans } from './validate';

/** One interval for each unit of each item. Its `ids` are the items' indexes, and so they repeat. */
export function unitDiagram({ starts, ends, counts }: CountedSpans, touching?: Touching): Diagram {
  const itemOf = new Int32Array(sum(counts));
  for (let item = 0, unit = 0; item < counts.length; unit += counts[item++])
    itemOf.fill(item, unit, unit + counts[item]);
  const copy = (from: Float64Array): Float64Array => new Float64Array(itemOf).map((item) => from[item]);
  const diagram = toDiagram({ starts: copy(starts), ends: copy(ends) }, touching);
  return { ...diagram, ids: diagram.ids.map((unit) => itemOf[unit]) };
}

/** For each color in use, the ids of its intervals in loading order. */
export function stacksOf({ ids }: Diagram, colors: Int32Array): number[][] {
  const stacks: number[][] = [];
  colors.forEach((color, i) => (stacks[color] ??= []).push(ids[i]));
  return stacks.filter((stack) => stack.length > 0);
}
