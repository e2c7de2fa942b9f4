// A bound from prices. Every span has one price as a whole trip and one as a part of a trip. A unit pays for its
// pieces and for its restows, and so at least what its cheapest way costs. A stack collects at most what the
// best stack does. What the units pay beyond what the stacks can collect is restows.
import type { Matrix } from './matrix';

/** Both at `start * calls + end`. */
export interface Prices {
  whole: Float64Array;
  part: Float64Array;
  /** The price of one restow. */
  scale: number;
}

/** `wholes` whole trips of this span, and `parts` parts. */
export interface Run {
  at: number;
  wholes: number;
  parts: number;
}

export class PricedVoyage {
  /** At `(from * calls + to) * (height + 1) + tiers`: the most that these tiers collect on these legs. */
  readonly fill: Float64Array;
  /** The same where the first piece ends before `to`, and where it ends there. */
  private readonly split: Float64Array;
  private readonly block: Float64Array;
  /** At `call * calls + goal`: the least that a unit pays from there on, if it starts there, and if it was restowed. */
  readonly fresh: Float64Array;
  readonly onward: Float64Array;
  prices!: Prices;

  constructor(readonly matrix: Matrix) {
    const cells = matrix.calls ** 2;
    const table = (): Float64Array => new Float64Array(cells * (matrix.height + 1));
    [this.fill, this.split, this.block] = [table(), table(), table()];
    [this.fresh, this.onward] = [new Float64Array(cells), new Float64Array(cells)];
  }

  /** What the best stack collects. */
  get best(): number {
    return this.fill[this.cell(0, this.matrix.calls - 1, this.matrix.height)];
  }

  /** Returns the bound, times the scale. */
  price(prices: Prices): number {
    const { fill, split, block, fresh, onward } = this;
    const { calls, height, counts, stacks } = this.matrix;
    const { whole, part, scale } = (this.prices = prices);
    const run = new Float64Array(height + 1);
    let paid = 0;
    for (let from = calls - 2; from >= 0; from--) {
      for (let to = from + 1; to < calls; to++) {
        const [span, at] = [from * calls + to, this.cell(from, to, 0)];
        let cut = Infinity;
        for (let tiers = 1; tiers <= height; tiers++) {
          split[at + tiers] = -Infinity;
          run[tiers] = this.collected(span, tiers);
        }
        for (let via = from + 1; via < to; via++) {
          cut = Math.min(cut, onward[from * calls + via] + scale + onward[via * calls + to]);
          const first = this.cell(from, via, 0);
          const rest = this.cell(via, to, 0);
          for (let tiers = 1; tiers <= height; tiers++) {
            const both = block[first + tiers] + fill[rest + tiers];
            if (both > split[at + tiers]) split[at + tiers] = both;
          }
        }
        for (let tiers = 1; tiers <= height; tiers++) {
          let most = -Infinity;
          for (let copies = 1; copies <= tiers; copies++) {
            const both = run[copies] + split[at + tiers - copies];
            if (both > most) most = both;
          }
          block[at + tiers] = most;
          fill[at + tiers] = Math.max(most, split[at + tiers]);
        }
        onward[span] = Math.min(part[span], cut);
        fresh[span] = Math.min(whole[span], cut);
        paid += counts[span] * fresh[span];
      }
    }
    return paid - stacks * this.best;
  }

  bestStack(): Run[] {
    const { fill, split, block } = this;
    const { calls, height } = this.matrix;
    const runs: Run[] = [];
    const trace = (from: number, to: number, tiers: number, table: Float64Array): void => {
      if (from === to || tiers === 0) return;
      const value = table[this.cell(from, to, tiers)];
      let [end, copies] = [from + 1, 1];
      while (block[this.cell(from, end, tiers)] + fill[this.cell(end, to, tiers)] < value) end++;
      const [at, top] = [from * calls + end, this.cell(from, end, tiers)];
      while (this.collected(at, copies) + split[top - copies] < block[top]) copies++;
      const wholes = this.wholesAmong(at, copies);
      runs.push({ at, wholes, parts: copies - wholes });
      trace(from, end, tiers - copies, split);
      trace(end, to, tiers, fill);
    };
    trace(0, calls - 1, height, fill);
    return runs;
  }

  cell(from: number, to: number, tiers: number): number {
    return (from * this.matrix.calls + to) * (this.matrix.height + 1) + tiers;
  }

  private wholesAmong(span: number, copies: number): number {
    const { whole, part } = this.prices;
    return whole[span] >= part[span] ? Math.min(copies, this.matrix.counts[span]) : 0;
  }

  private collected(span: number, copies: number): number {
    const wholes = this.wholesAmong(span, copies);
    return wholes * this.prices.whole[span] + (copies - wholes) * this.prices.part[span];
  }
}

/** The prices of the voyage that runs backward. */
export function mirrored({ whole, part, scale }: Prices, calls: number): Prices {
  const last = calls - 1;
  const mirror = (table: Float64Array): Float64Array =>
    table.map((_, at) => table[(last - (at % calls)) * calls + last - Math.floor(at / calls)]);
  return { whole: mirror(whole), part: mirror(part), scale };
}

/** `rows` holds the prices of whole trips, and then those of parts. */
export function pricesOf(rows: Float64Array, scale: number): Prices {
  const cells = rows.length >> 1;
  return { whole: rows.subarray(0, cells), part: rows.subarray(cells, 2 * cells), scale };
}
