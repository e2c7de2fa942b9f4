/** The positions of two paired bases, counted from 0. */
export type BasePair = readonly [number, number];

export interface RnaLevels {
  /** `'optimal'` when both the number of levels and their sizes are proved the best. */
  status: 'optimal' | 'feasible';
  /** At least this many levels are needed. */
  lowerBound: number;
  levelCount: number;
  /** The number of pairs on each level. */
  levelSizes: number[];
  /** The level of each pair, from 0. Pairs on one level do not cross. */
  levels: number[];
}
