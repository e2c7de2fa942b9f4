import { indexesWhere, integers, range } from '../arrays';
import { type Diagram, subdiagram } from './diagram';

/** Parallel neighbors, such as duplicates or an RNA stem, cross the same intervals: one can stand for all. */
export interface Twins {
  /** One interval for each group. Its `ids` are the groups' numbers. */
  diagram: Diagram;
  /** The group of each of the caller's intervals. */
  groupOf: Int32Array;
  /** The caller's index of the interval that stands for each group. */
  firstOf: Int32Array;
}

export function mergeTwins(whole: Diagram): Twins {
  const { size, start, end, ids } = whole;
  const groupOf = integers(size);
  let group = -1;
  const firsts = indexesWhere(size, (i) => {
    const isFirst = i === 0 || start[i] !== start[i - 1] + 1 || end[i] !== end[i - 1] - 1;
    groupOf[ids[i]] = isFirst ? ++group : group;
    return isFirst;
  });
  const merged = subdiagram(whole, firsts);
  return { diagram: { ...merged, ids: range(merged.size) }, groupOf, firstOf: merged.ids };
}
