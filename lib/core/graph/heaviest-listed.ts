import { reals } from '../arrays';
import type { Diagram } from '../intervals/diagram';
import type { ChildLists } from './child-lists';

/** The weight of a heaviest set among those that the lists allow. No weight may be negative. */
export function heaviestListed({ size, start }: Diagram, lists: ChildLists, weights: Float64Array): number {
  const { intervals, roots, bases, offsets, entries } = lists;
  const [held, chains] = [reals(intervals.length), reals(offsets[intervals.length] + 1)];
  for (let node = 0; node < intervals.length; node++) {
    let best = chains[bases[node]];
    for (let at = offsets[node], last = offsets[node + 1]; at < last; chains[++at] = best) {
      const taken = held[entries[2 * at]] + chains[entries[2 * at + 1]];
      if (taken > best) best = taken;
    }
    held[node] = weights[intervals[node]] + best;
  }
  const line = reals(size + 1);
  for (let place = 0; place < size; place++) {
    const i = intervals[roots[place]];
    line[place + 1] = Math.max(line[place], line[start[i] - i] + held[roots[place]]);
  }
  return line[size];
}
