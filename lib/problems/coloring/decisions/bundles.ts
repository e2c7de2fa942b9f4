// Neighbors that cross each other, and otherwise the same intervals, form a bundle: a convoy that comes and goes
// in one order. A color holds at most one of them, and any one will do.
import { indexesWhere, range } from '../../../core/arrays';
import { type Diagram, subdiagram } from '../../../core/intervals/diagram';

export interface Bundles {
  /** One interval for each bundle. Its `ids` are the bundles' numbers. */
  diagram: Diagram;
  /** Bundle b is the intervals from `offsets[b]` up to `offsets[b + 1]`. */
  offsets: Int32Array;
}

export function bundlesOf(whole: Diagram): Bundles {
  const { size, start, end } = whole;
  const offsets = indexesWhere(
    size + 1,
    (i) => i === 0 || i === size || start[i] !== start[i - 1] + 1 || end[i] !== end[i - 1] + 1,
  );
  const firsts = subdiagram(whole, offsets.subarray(0, -1));
  return { diagram: { ...firsts, ids: range(firsts.size) }, offsets };
}
