import { range } from '../../core/arrays';
import { components } from '../../core/intervals/crossings';
import { type Diagram, subdiagram } from '../../core/intervals/diagram';
import { mergeTwins } from '../../core/intervals/twins';

/**
 * A connected set of crossing pairs, with each stem as one interval. A stem's pairs cross just the same
 * others, so a best answer has them all on one level: any that were higher could move down to join the rest.
 */
export interface Knot {
  stems: Diagram;
  /** The caller's indexes of each stem's pairs. */
  pairs: number[][];
}

/** A pair that crosses nothing is in no knot. It belongs on the first level. */
export function findKnots(pairs: Diagram): Knot[] {
  const { items, offsets } = components(pairs);
  return Array.from(range(offsets.length - 1), (i) => items.subarray(offsets[i], offsets[i + 1]))
    .filter((members) => members.length > 1)
    .map((members) => mergeStems(subdiagram(pairs, members)));
}

/** The diagram holds this knot alone, so a stem runs on past bulges and past hairpins that branch off it. */
function mergeStems(knot: Diagram): Knot {
  const { diagram, groupOf } = mergeTwins({ ...knot, ids: range(knot.size) });
  const pairs = Array.from({ length: diagram.size }, (): number[] => []);
  knot.ids.forEach((id, i) => pairs[groupOf[i]].push(id));
  return { stems: diagram, pairs };
}

/** The number of pairs on each level, given the level of each stem. */
export function pairsByLevel({ pairs }: Knot, levels: ArrayLike<number>): number[] {
  const sizes: number[] = [];
  pairs.forEach((stem, i) => (sizes[levels[i]] = (sizes[levels[i]] ?? 0) + stem.length));
  return Array.from(sizes, (size) => size ?? 0);
}

/** Renumbers the levels from the fullest to the emptiest, which leaves no gap and never makes an answer worse. */
export function fullestFirst(knot: Knot, levels: readonly number[]): number[] {
  const sizes = pairsByLevel(knot, levels);
  const renumbered: number[] = [];
  [...sizes.keys()].sort((a, b) => sizes[b] - sizes[a]).forEach((level, rank) => (renumbered[level] = rank));
  return levels.map((level) => renumbered[level]);
}

/** Whether the first level on which they differ has more pairs. */
export function isFuller(sizes: readonly number[], than: readonly number[]): boolean {
  const level = sizes.findIndex((size, i) => size !== than[i]);
  return level >= 0 && sizes[level] > than[level];
}
