// A probability distribution over the whole voyages of one stack. A piece weighs exp(price), a restow costs
// a factor exp(-coldness), and a stack weighs the product. This is the LP's pricing with a sum in
// place of the maximum. It tells a search in how many ways a stack can be finished, and not only the best.
import type { Matrix } from './matrix';

export class Odds {
  /** At `start * calls + goal`: the log weight of loading a new unit. The second half is for restowed units. */
  readonly prices: Float64Array;
  /** At `call * calls + goal`: the weight of taking off a unit that must go back. */
  readonly lift: Float64Array;
  /** At `(from * calls + to) * (height + 1) + tiers`: the weight of all ways to fill these tiers and legs. */
  readonly fill: Float64Array;
  /** The same for ways with a first piece that ends before `to`, and for those with one that ends there. */
  readonly split: Float64Array;
  readonly block: Float64Array;
  /** The same for pieces of exactly this span, one on the other. */
  readonly run: Float64Array;
  readonly weight: Float64Array;
  /** The weight of one piece that is not a whole trip. */
  readonly part: Float64Array;
  private readonly slopes: Record<'fill' | 'split' | 'block' | 'run', Float64Array>;
  coldness = 0;

  constructor(readonly matrix: Matrix) {
    const cells = matrix.calls ** 2;
    const table = (): Float64Array => new Float64Array(cells * (matrix.height + 1));
    [this.fill, this.split, this.block, this.run] = [table(), table(), table(), table()];
    this.slopes = { fill: table(), split: table(), block: table(), run: table() };
    this.prices = new Float64Array(2 * cells).fill(-1);
    this.weight = new Float64Array(2 * cells);
    this.lift = new Float64Array(cells);
    this.part = new Float64Array(cells);
  }

  /** The weight of all stacks. */
  weigh(): number {
    const { weight, prices, lift } = this;
    const { calls, height, counts, passing } = this.matrix;
    const cells = counts.length;
    for (let at = 0; at < cells; at++) {
      weight[at] = counts[at] > 0 ? Math.exp(prices[at]) : 0;
      weight[cells + at] = passing[at] ? Math.exp(prices[cells + at]) : 0;
      lift[at] = passing[at] ? Math.exp(-this.coldness) / weight[cells + at] : 0;
    }
    for (let from = calls - 2; from >= 0; from--) this.weighFrom(from, calls - 1);
    return this.fill[(calls - 1) * (height + 1) + height];
  }

  /** Fills the tables for one call, at which only units bound for `farthest` or nearer are loaded. */
  weighFrom(from: number, farthest: number): void {
    const { fill, split, block, run, weight, lift } = this;
    const { calls, height, counts } = this.matrix;
    const [cells, width, row] = [counts.length, height + 1, from * calls];
    for (let to = from + 1; to < calls; to++) {
      const at = (row + to) * width;
      const whole = to <= farthest ? weight[row + to] : 0;
      let part = to <= farthest ? weight[cells + row + to] : 0;
      for (let goal = to + 1; goal <= farthest; goal++)
        part += (weight[row + goal] + weight[cells + row + goal]) * lift[to * calls + goal];
      this.part[row + to] = part;
      run[at] = split[at] = fill[at] = 1;
      for (let tiers = 1, wholes = whole; tiers < width; tiers++, wholes *= whole) {
        run[at + tiers] = run[at + tiers - 1] * part + (tiers <= counts[row + to] ? wholes : 0);
        split[at + tiers] = 0;
      }
      for (let via = from + 1; via < to; via++) {
        const first = (row + via) * width;
        const rest = (via * calls + to) * width;
        for (let tiers = 1; tiers < width; tiers++)
          split[at + tiers] += block[first + tiers] * fill[rest + tiers];
      }
      for (let tiers = 1; tiers < width; tiers++) {
        let total = 0;
        for (let copies = 1; copies <= tiers; copies++)
          total += run[at + copies] * split[at + tiers - copies];
        block[at + tiers] = total;
        fill[at + tiers] = total + split[at + tiers];
      }
    }
  }

  /** The steps of `weigh` in reverse. Gives the expected loads at each price, less the restows that supply them. */
  expectUses(scale: number, uses: Float64Array): void {
    const { fill, split, block, run, weight, lift } = this;
    const { fill: byFill, split: bySplit, block: byBlock, run: byRun } = this.slopes;
    const { calls, height, counts } = this.matrix;
    const [cells, width] = [counts.length, height + 1];
    for (const table of [byFill, bySplit, byBlock, byRun, uses]) table.fill(0);
    byFill[(calls - 1) * width + height] = scale;
    for (let from = 0; from + 1 < calls; from++) {
      const row = from * calls;
      for (let to = calls - 1; to > from; to--) {
        const at = (row + to) * width;
        for (let tiers = 1; tiers < width; tiers++) {
          const slope = byBlock[at + tiers] + byFill[at + tiers];
          bySplit[at + tiers] += byFill[at + tiers];
          for (let copies = 1; copies <= tiers; copies++) {
            byRun[at + copies] += slope * split[at + tiers - copies];
            bySplit[at + tiers - copies] += slope * run[at + copies];
          }
        }
        for (let via = from + 1; via < to; via++) {
          const first = (row + via) * width;
          const rest = (via * calls + to) * width;
          for (let tiers = 1; tiers < width; tiers++) {
            byBlock[first + tiers] += bySplit[at + tiers] * fill[rest + tiers];
            byFill[rest + tiers] += bySplit[at + tiers] * block[first + tiers];
          }
        }
        let byPart = 0;
        for (let tiers = height; tiers > 0; tiers--) {
          byPart += byRun[at + tiers] * run[at + tiers - 1];
          byRun[at + tiers - 1] += byRun[at + tiers] * this.part[row + to];
        }
        const [whole, most] = [weight[row + to], Math.min(height, counts[row + to])];
        for (let tiers = 1, wholes = whole; tiers <= most; tiers++, wholes *= whole)
          uses[row + to] += byRun[at + tiers] * tiers * wholes;
        uses[cells + row + to] += byPart * weight[cells + row + to];
        for (let goal = to + 1; goal < calls; goal++) {
          const share = byPart * lift[to * calls + goal];
          uses[row + goal] += share * weight[row + goal];
          uses[cells + row + goal] += share * weight[cells + row + goal];
          uses[cells + to * calls + goal] -= share * (weight[row + goal] + weight[cells + row + goal]);
        }
      }
    }
  }
}
