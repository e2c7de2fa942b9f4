// The prices at which the gaps, between them, draw each interval of the pool once on average.
import { reals } from '../../../core/arrays';
import { Descent } from '../../../search/descent';
import { TUNING } from '../../../search/tuning';
import type { Work } from '../../../search/turns';
import type { Stopper } from '../../../solvers/stopper';
import { type Gap, GapDistribution, Lists } from './distribution';
import type { Pool } from './pool';

export class GapPrices {
  /** All four are by interval. These are the prices with which the last dive over each began. */
  readonly first: Float64Array;
  /** Those of the last fit, or NaN before an interval's first in this dive. */
  private readonly latest: Float64Array;
  /** Where the next fit starts. */
  private readonly guesses: Float64Array;
  /** How often each is to be drawn. A little over once keeps room in reserve. */
  private readonly demands: Float64Array;
  private readonly lists = new Lists();

  constructor(
    size: number,
    private readonly stopper: Stopper,
  ) {
    this.first = reals(size).fill(TUNING.prices.first);
    this.latest = reals(size);
    this.guesses = reals(size);
    this.demands = reals(size).fill(TUNING.dive.demand);
  }

  /** For a new dive over these intervals. */
  rewind(intervals: Int32Array): void {
    for (const i of intervals) [this.guesses[i], this.latest[i]] = [this.first[i], NaN];
  }

  /** Later dives keep more room for it. */
  favor(interval: number): void {
    this.demands[interval] += TUNING.dive.demandRise;
  }

  /** Leaves the pool's odds at the prices that it reaches. */
  *fit(pool: Pool, gaps: Gap[], steps: number, isFirst: boolean): Work {
    const { dearest, pull, holderWork, scale, tolerance } = TUNING.dive;
    const distribution = new GapDistribution(pool, gaps, this.lists);
    const { chances } = distribution;
    const ofPool = (values: Float64Array): Float64Array =>
      reals(pool.size).map((_, place) => values[pool.intervals[place]]);
    const demands = ofPool(this.demands);
    let shortfall = 0;
    const objective = (point: Float64Array, gradient: Float64Array): number => {
      // One step may try many points, and on deep nests each takes long.
      if (this.stopper.shouldStop()) return NaN;
      pool.work += 2 * distribution.size + holderWork * (pool.size + gaps.length);
      let value = distribution.evaluate(point);
      let least = 0;
      for (let place = 0; place < point.length; place++) {
        // An easy interval may be drawn too often and a hopeless one too seldom, so both ends are held back.
        const excess = Math.min(point[place], 0) + Math.max(point[place] - dearest, 0);
        value += (pull * excess * excess) / 2 - demands[place] * point[place];
        least = Math.min(least, (gradient[place] = chances[place] - demands[place] + pull * excess));
      }
      shortfall = -least;
      return value;
    };
    const descent = new Descent(objective, ofPool(this.guesses), scale);
    for (; steps > 0 && shortfall > tolerance && descent.step(); steps--) yield pool.takeWork();
    distribution.setOdds(descent.point);
    pool.intervals.forEach((i, place) => this.note(i, descent.point[place], isFirst));
  }

  /** A price tends to go on as it has just moved. */
  private note(interval: number, price: number, isFirst: boolean): void {
    this.guesses[interval] = price + (TUNING.dive.momentum * (price - this.latest[interval]) || 0);
    this.latest[interval] = price;
    if (isFirst) this.first[interval] = price;
  }
}
