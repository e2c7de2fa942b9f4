// Give each crossing-free set the chance exp(sum of its prices) / Z. The heaviest-set dynamic program, with
// sum and product in place of max and sum, gives Z. A pass from the outside in gives each interval's chance.
//
// Sums of prices run into the thousands, past what exp can hold, and logarithms would be ten times slower.
// So each sum is kept relative to a power of two near its value, chosen anew when the prices have moved far.
import { integers, reals } from '../arrays';
import { nestedPairCount } from '../intervals/crossings';
import { type Diagram, inOrderOfEnd } from '../intervals/diagram';

/** 2 to the minus each index. The last stands for anything smaller, which keeps the arithmetic normal. */
const HALVES = Float64Array.from({ length: 701 }, (_, power) => (power < 700 ? 2 ** -power : 0));

/** Inner-loop steps in one `evaluate`. */
export function evaluationWork(diagram: Diagram, pairs: number = nestedPairCount(diagram)): number {
  return 3 * pairs + 40 * diagram.size;
}

export class SetDistribution {
  readonly work: number;
  /** Each interval's chance to be in the set, after `evaluate`. */
  readonly chances: Float64Array;

  private readonly byEnd: Int32Array;
  /** The intervals inside the one at each place of `byEnd` are listed from `offsets[place]`, in order of end. */
  private readonly offsets: Int32Array;
  /** Two for each entry of those lists: the interval, and how many of the list end before it starts. */
  private readonly entries: Int32Array;
  /** Two for each entry: the change of scale on passing it by, and on taking it. */
  private readonly factors: Float64Array;
  /** The power of two for each interval's odds, and its own part of that. */
  private readonly levels: Int32Array;
  private readonly ownLevels: Int32Array;
  /** The summed odds of the sets that an interval holds, times its own. */
  private readonly odds: Float64Array;
  /** For each list, from `offsets[place] + place`: the summed odds of the chains among its first few. */
  private readonly chains: Float64Array;
  private isScaled = false;
  private readonly line: Float64Array;
  private readonly onward: Float64Array;

  constructor(readonly diagram: Diagram) {
    const { size } = diagram;
    const pairs = nestedPairCount(diagram);
    this.work = evaluationWork(diagram, pairs);
    this.byEnd = inOrderOfEnd(diagram);
    this.offsets = integers(size + 1);
    this.entries = integers(2 * pairs + 2);
    this.factors = reals(2 * pairs + 2);
    this.levels = integers(size);
    this.ownLevels = integers(size);
    this.chances = reals(size);
    this.odds = reals(size);
    this.chains = reals(pairs + size);
    this.line = reals(size + 1);
    this.onward = reals(size + 1);
    this.listChildren();
  }

  private listChildren(): void {
    const { byEnd, offsets, entries } = this;
    const { size, start } = this.diagram;
    const listed = integers(size + 1);
    for (let place = 0, next = 0; place < size; place++) {
      const parent = byEnd[place];
      for (let at = start[parent] - parent, first = next; at < place; at++) {
        // Every interval is written, but only a child moves on: a branch here would be mispredicted.
        const i = byEnd[at];
        listed[at] = next - first;
        entries[2 * next] = i;
        entries[2 * next + 1] = listed[start[i] - i];
        next += (parent - i) >>> 31;
      }
      offsets[place + 1] = next;
    }
  }

  /** Sums as `sumAll` does, and meanwhile chooses the powers of two that keep each sum near 1. */
  private rescale(prices: Float64Array): void {
    const { byEnd, offsets, entries, factors, levels, ownLevels, odds, chains } = this;
    const chainLevels = integers(byEnd.length + 1);
    for (let place = 0; place < byEnd.length; place++) {
      const base = offsets[place] + place;
      let level = 0;
      let total = (chains[base] = 1);
      for (let at = 2 * offsets[place], last = 2 * offsets[place + 1], step = 1; at < last; at += 2, step++) {
        const gain = chainLevels[entries[at + 1]] + levels[entries[at]] - level;
        const taken = odds[entries[at]] * chains[base + entries[at + 1]];
        const rise = (gain & ~(gain >> 31)) + (total > 2 ** 16 ? 8 : 0);
        factors[at] = HALVES[Math.min(rise, 700)];
        factors[at + 1] = HALVES[Math.min(rise - gain, 700)];
        chains[base + step] = total = total * factors[at] + taken * factors[at + 1];
        chainLevels[step] = level += rise;
      }
      const i = byEnd[place];
      ownLevels[i] = Math.round(prices[i] / Math.LN2 + Math.log2(total));
      levels[i] = level + ownLevels[i];
      odds[i] = Math.exp(prices[i] - Math.LN2 * ownLevels[i]) * total;
    }
    this.isScaled = true;
  }

  /** Returns log Z. */
  evaluate(prices: Float64Array): number {
    if (!this.isScaled || !this.sumAll(prices)) this.rescale(prices);
    const logTotal = this.spreadOverLine();
    for (let place = prices.length - 1; place >= 0; place--) this.spreadInside(place);
    return logTotal;
  }

  /** Returns whether all sums are well within range. */
  private sumAll(prices: Float64Array): boolean {
    const { byEnd, odds, ownLevels } = this;
    for (let place = 0; place < byEnd.length; place++) {
      const i = byEnd[place];
      odds[i] = Math.exp(prices[i] - Math.LN2 * ownLevels[i]) * this.sumInside(place);
      if (!(odds[i] > 1e-70 && odds[i] < 1e70)) return false;
    }
    return true;
  }

  private sumInside(place: number): number {
    const { entries, factors, odds, chains, offsets } = this;
    const base = offsets[place] + place;
    let total = (chains[base] = 1);
    for (let at = 2 * offsets[place], last = 2 * offsets[place + 1], next = base + 1; at < last; at += 2) {
      const taken = factors[at + 1] * odds[entries[at]] * chains[base + entries[at + 1]];
      chains[next++] = total = total * factors[at] + taken;
    }
    return total;
  }

  private spreadInside(place: number): void {
    const { entries, factors, odds, chains, onward, chances, offsets } = this;
    const base = offsets[place] + place;
    const count = offsets[place + 1] - offsets[place];
    let share = chances[this.byEnd[place]] / chains[base + count];
    for (let step = count, at = 2 * offsets[place + 1] - 2; step > 0; step--, at -= 2) {
      share += onward[step];
      onward[step] = 0;
      const i = entries[at];
      const from = entries[at + 1];
      const taken = share * factors[at + 1] * odds[i];
      onward[from] += taken;
      chances[i] += taken * chains[base + from];
      share *= factors[at];
    }
  }

  /** The same two passes for the whole line, in logarithms, as the count of its sets alone can overflow. */
  private spreadOverLine(): number {
    const { byEnd, odds, line, onward, chances, levels } = this;
    const { size, start } = this.diagram;
    line[0] = 0;
    for (let place = 0; place < size; place++) {
      const i = byEnd[place];
      const before = start[i] - i;
      const gain = line[before] + Math.log(odds[i]) + Math.LN2 * levels[i] - line[place];
      const lesser = Math.exp(-Math.abs(gain));
      line[place + 1] = line[place] + Math.max(gain, 0) + Math.log1p(lesser);
      chances[i] = (gain > 0 ? 1 : lesser) / (1 + lesser);
    }
    for (let place = size - 1, passing = 1; place >= 0; place--) {
      const i = byEnd[place];
      passing += onward[place + 1];
      onward[place + 1] = 0;
      chances[i] *= passing;
      onward[start[i] - i] += chances[i];
      passing -= chances[i];
    }
    return line[size];
  }
}
