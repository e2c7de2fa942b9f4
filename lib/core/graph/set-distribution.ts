// Give each crossing-free set the chance exp(sum of its prices) / Z. The heaviest-set dynamic program, with
// sum and product in place of max and sum, gives Z. A pass from the outside in gives each interval's chance.
//
// Sums of prices run into the thousands, past what exp can hold, and logarithms would be ten times slower.
// So each sum is kept relative to a power of two near its value, chosen anew when the prices have moved far.
import { integers, reals, sum } from '../arrays';
import type { Diagram } from '../intervals/diagram';
import { allChildren, type ChildLists, entryCount, markedOnly } from './child-lists';
import { heaviestListed } from './heaviest-listed';
import { halved, Line } from './line-distribution';

/** Inner-loop steps in one `evaluate`. */
export function evaluationWork(diagram: Diagram): number {
  return passWork(diagram.size, entryCount(diagram));
}

function passWork(nodes: number, entries: number): number {
  return 3 * entries + 30 * nodes;
}

export class SetDistribution {
  /** Inner-loop steps in one `evaluate`. */
  readonly work: number;
  /** Each interval's chance to be in the set, after `evaluate`. */
  readonly chances: Float64Array;
  /** `evaluate` marks the entries that have more than this chance. */
  leastChance = Infinity;

  private readonly marks: Uint8Array;
  private markCount = 0;
  /** Two for each entry of the lists: the change of scale on passing it by, and on taking it. */
  private readonly factors: Float64Array;
  /** The power of two for each node's odds, and its own part of that. */
  private readonly levels: Int32Array;
  private readonly ownLevels: Int32Array;
  /** The summed odds of the sets that a node holds, times its own. */
  private readonly odds: Float64Array;
  private readonly nodeChances: Float64Array;
  /** For each cell: the summed odds of its chains, and in the outside pass what later cells owe it. */
  private readonly chains: Float64Array;
  private readonly onward: Float64Array;
  private isScaled = false;
  private readonly line: Line;

  /** Only the sets that `lists` allow have a chance. */
  constructor(
    readonly diagram: Diagram,
    private readonly lists: ChildLists = allChildren(diagram),
  ) {
    const { size } = diagram;
    const nodes = lists.intervals.length;
    const entries = lists.offsets[nodes];
    this.work = passWork(nodes, entries);
    this.marks = new Uint8Array(entries);
    this.factors = reals(2 * entries);
    this.levels = integers(nodes);
    this.ownLevels = integers(nodes);
    this.chances = reals(size);
    this.odds = reals(nodes);
    this.nodeChances = reals(nodes);
    this.chains = reals(entries + 1).fill(1, 0, 1);
    this.onward = reals(entries + 1);
    this.line = new Line(diagram, lists);
  }

  /** The most steps of a pass over the marked entries, as a share of a full pass. */
  get likelyShare(): number {
    return passWork(this.odds.length, this.markCount) / this.work;
  }

  /** The same on the entries that the last pass has marked. */
  likely(): SetDistribution {
    return new SetDistribution(this.diagram, markedOnly(this.lists, this.marks, this.markCount));
  }

  /** What these weights would prove if there were no sets but its own, so no less than they do. */
  mostProved(weights: Float64Array): number {
    return sum(weights) / (heaviestListed(this.diagram, this.lists, weights) || 1);
  }

  /** Sums as `sumAll` does, and meanwhile chooses the powers of two that keep each sum near 1. */
  private rescale(prices: Float64Array): void {
    const { factors, levels, ownLevels, odds, chains } = this;
    const { intervals, bases, offsets, entries } = this.lists;
    const chainLevels = integers(chains.length);
    for (let node = 0; node < intervals.length; node++) {
      let level = chainLevels[bases[node]];
      let total = chains[bases[node]];
      for (let at = 2 * offsets[node], last = 2 * offsets[node + 1]; at < last; at += 2) {
        const gain = chainLevels[entries[at + 1]] + levels[entries[at]] - level;
        const taken = odds[entries[at]] * chains[entries[at + 1]];
        const rise = (gain & ~(gain >> 31)) + (total > 2 ** 16 ? 8 : 0);
        factors[at] = halved(rise);
        factors[at + 1] = halved(rise - gain);
        chains[(at >> 1) + 1] = total = total * factors[at] + taken * factors[at + 1];
        chainLevels[(at >> 1) + 1] = level += rise;
      }
      const price = prices[intervals[node]];
      ownLevels[node] = Math.round(price / Math.LN2 + Math.log2(total));
      levels[node] = level + ownLevels[node];
      odds[node] = Math.exp(price - Math.LN2 * ownLevels[node]) * total;
    }
    this.isScaled = true;
  }

  /** Returns log Z. */
  evaluate(prices: Float64Array): number {
    const { chances, nodeChances } = this;
    const { intervals } = this.lists;
    if (!this.isScaled || !this.sumAll(prices)) this.rescale(prices);
    const logTotal = this.line.spread(this.odds, this.levels, nodeChances);
    chances.fill(0);
    if (this.markCount > 0) this.marks.fill((this.markCount = 0));
    for (let node = intervals.length - 1; node >= 0; node--) {
      this.spreadInside(node);
      chances[intervals[node]] += nodeChances[node];
      nodeChances[node] = 0;
    }
    return logTotal;
  }

  /** Returns whether all sums are well within range. */
  private sumAll(prices: Float64Array): boolean {
    const { odds, ownLevels } = this;
    const { intervals } = this.lists;
    for (let node = 0; node < intervals.length; node++) {
      odds[node] = Math.exp(prices[intervals[node]] - Math.LN2 * ownLevels[node]) * this.sumInside(node);
      if (!(odds[node] > 1e-70 && odds[node] < 1e70)) return false;
    }
    return true;
  }

  /** The bit operations spare the checks for overflow, which take a third of the time here. */
  private sumInside(node: number): number {
    const { factors, odds, chains } = this;
    const { entries, bases, offsets } = this.lists;
    let total = chains[bases[node]];
    for (let at = offsets[node] << 1, last = offsets[node + 1] << 1; at < last; at = (at + 2) | 0) {
      const taken = factors[at | 1] * odds[entries[at]] * chains[entries[at | 1]];
      chains[((at >> 1) + 1) | 0] = total = total * factors[at] + taken;
    }
    return total;
  }

  private spreadInside(node: number): void {
    const { factors, odds, chains, onward, nodeChances, leastChance } = this;
    const { entries, bases, offsets } = this.lists;
    const first = offsets[node];
    let cell = offsets[node + 1];
    let share = nodeChances[node] / chains[cell > first ? cell : bases[node]];
    for (; cell > first; cell = (cell - 1) | 0) {
      const at = (cell - 1) << 1;
      const child = entries[at];
      const from = entries[at | 1];
      share += onward[cell];
      const taken = share * (factors[at | 1] * odds[child]);
      const chance = taken * chains[from];
      share *= factors[at];
      onward[from] += taken;
      nodeChances[child] += chance;
      onward[cell] = 0;
      if (chance > leastChance) this.markCount += this.marks[at >> 1] = 1;
    }
    onward[bases[node]] += share;
  }
}
