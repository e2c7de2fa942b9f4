// Where a yard falls into parts that have little or nothing to do with one another, as the nights of a week.
import { countBelow, groupBy, indexesWhere, largest } from '../../core/arrays';
import { TUNING } from '../../search/tuning';
import { loadsOf, placeable, type Yard } from './yard';

/** The types that have a part, by its number. */
function grouped(partOf: Int32Array): Int32Array[] {
  const count = partOf.reduce((most, part) => Math.max(most, part + 1), 0);
  const { items, offsets } = groupBy(
    partOf,
    count,
    indexesWhere(partOf.length, (type) => partOf[type] >= 0),
  );
  return Array.from({ length: count }, (_, part) => items.subarray(offsets[part], offsets[part + 1])).filter(
    ({ length }) => length > 0,
  );
}

/** Free types that are never there at the same time, and apart from them those that no stack admits. */
export function independentParts(yard: Yard): Int32Array[] {
  const { diagram, counts } = yard;
  const hasHome = placeable(yard);
  let [part, reach] = [0, -1];
  return grouped(
    counts.map((count, type) => {
      if (count === 0 || !hasHome(type)) return count === 0 ? -1 : 0;
      if (diagram.start[type] > reach) part++;
      reach = Math.max(reach, diagram.end[type]);
      return part;
    }),
  );
}

/** The positions at which the load is highest between two deep valleys. */
function peaksOf(loads: Float64Array): number[] {
  const peaks: number[] = [];
  let [peak, valley] = [0, Infinity];
  loads.forEach((load, at) => {
    if (valley <= TUNING.parts.valley * Math.min(load, loads[peak])) {
      peaks.push(peak);
      [peak, valley] = [at, Infinity];
    } else if (load > loads[peak]) [peak, valley] = [at, Infinity];
    else valley = Math.min(valley, load);
  });
  return [...peaks, peak];
}

/**
 * The types present at each high peak, with those near it. Peaks that share more than `link` of their load stay
 * together. A type that is there at several goes with the first.
 */
export function looseParts(yard: Yard, link: number): Int32Array[] {
  const { diagram, counts, sizes } = yard;
  const { start, end } = diagram;
  const loads = loadsOf(yard);
  const highest = largest(loads);
  const peaks = Float64Array.from(peaksOf(loads).filter((at) => loads[at] >= TUNING.parts.peak * highest));
  const spanned = (type: number): [from: number, to: number] => [
    countBelow(peaks, start[type]),
    countBelow(peaks, end[type]),
  ];

  const change = new Float64Array(peaks.length + 1);
  counts.forEach((count, type) => {
    const [from, to] = spanned(type);
    if (to - from < 2) return;
    change[from + 1] += count * sizes[type];
    change[to] -= count * sizes[type];
  });
  let [part, shared] = [-1, 0];
  const partAt = Int32Array.from(peaks, (at, i) =>
    (shared += change[i]) > link * loads[at] ? part : ++part,
  );
  return grouped(
    counts.map((count, type) => {
      if (count === 0) return -1;
      const [from, to] = spanned(type);
      if (to > from) return partAt[from];
      const isNearerBefore =
        from === peaks.length || (from > 0 && start[type] - peaks[from - 1] < peaks[from] - end[type]);
      return partAt[isNearerBefore ? from - 1 : from];
    }),
  );
}
