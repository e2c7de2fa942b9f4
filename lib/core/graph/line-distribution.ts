// The two passes of `SetDistribution` for the whole line. Along a long one, the smallest moves of the prices add up
// to more than a number holds, so its powers of two are chosen anew in every pass.
import { integers, reals } from '../arrays';
import type { Diagram } from '../intervals/diagram';
import type { ChildLists } from './child-lists';

/** The last stands for anything smaller, which keeps the arithmetic normal. */
const HALVES = Float64Array.from({ length: 701 }, (_, power) => (power < 700 ? 2 ** -power : 0));
/** The line's sums stay within this power of two of 1. */
const RANGE = 64;
const [LARGE, SMALL] = [2 ** RANGE, 2 ** -RANGE];

/** 2 to the minus `power`. */
export function halved(power: number): number {
  return HALVES[Math.min(power, 700)];
}

export class Line {
  private readonly roots: Int32Array;
  /** For each place in the order of ends, how many intervals end before that one starts. */
  private readonly before: Int32Array;
  /** The summed odds of the chains before each place, relative to a power of two. */
  private readonly totals: Float64Array;
  private readonly levels: Int32Array;
  private readonly onward: Float64Array;

  constructor({ size, start }: Diagram, { intervals, roots }: ChildLists) {
    this.roots = roots;
    this.before = roots.map((node) => start[intervals[node]] - intervals[node]);
    this.totals = reals(size + 1).fill(1);
    this.levels = integers(size + 1);
    this.onward = reals(size + 1);
  }

  /** Writes each root's chance to have nothing around it, and returns log Z. */
  spread(odds: Float64Array, nodeLevels: Int32Array, chances: Float64Array): number {
    const { roots, before, totals, levels, onward } = this;
    const size = roots.length;
    for (let place = 0; place < size; place++) {
      const node = roots[place];
      const gain = levels[before[place]] + nodeLevels[node] - levels[place];
      const rise = gain & ~(gain >> 31);
      const taken = totals[before[place]] * odds[node] * halved(rise - gain);
      let total = totals[place] * halved(rise) + taken;
      let level = levels[place] + rise;
      chances[node] = taken / total;
      for (; total > LARGE && total < Infinity; level += RANGE) total *= SMALL;
      for (; total < SMALL && total > 0; level -= RANGE) total *= LARGE;
      totals[place + 1] = total;
      levels[place + 1] = level;
    }
    for (let place = size - 1, passing = 1; place >= 0; place--) {
      passing += onward[place + 1];
      onward[place + 1] = 0;
      const chance = (chances[roots[place]] *= passing);
      onward[before[place]] += chance;
      passing -= chance;
    }
    return Math.log(totals[size]) + Math.LN2 * levels[size];
  }
}
