// A certificate from the entropy prices at as many stacks as the bound. They either settle, and then no weights
// can raise the bound, or run off. The entropy then falls below 0, and by that time they prove one stack more.
// They aim at the bound exactly: a little short of it, they would run off to weights that prove only that much.
import { reals } from '../../../core/arrays';
import { offerRealWeights } from '../../../search/certify';
import type { Race } from '../../../search/race';
import { TUNING } from '../../../search/tuning';
import type { Work } from '../../../search/turns';
import { Tempering } from '../../fit/entropy/tempering';
import type { Uniform } from '../../fit/entropy/uniform';
import type { Cargo, Plan } from '../cargo';
import { weighCargo } from '../weights';

function meanOf(prices: Float64Array): number {
  return prices.reduce((total, price) => total + Math.max(price, 0), 0) / prices.length;
}

/** One descent, against the bound as it is now. */
export class Challenge {
  /** The last prices that had not run off. */
  warm: Float64Array;
  steps = 0;
  /** Whether the prices are running off. */
  isFar = false;
  private readonly tempering: Tempering;

  /** `prices` are those of a lower bound, if there was one. */
  constructor(
    private readonly cargo: Cargo,
    private readonly uniform: Uniform,
    private readonly race: Race<Plan>,
    prices: Float64Array = reals(uniform.units.size).fill(TUNING.entropy.firstPrice),
  ) {
    const { cold, restartMean } = TUNING.stowPrices;
    const shrink = Math.min(restartMean / meanOf(prices), 1);
    this.warm = prices.map((price) => (price > 0 ? shrink * price : price));
    this.tempering = new Tempering(uniform, cold, uniform.units, this.warm.slice());
  }

  /** Ends when the prices settle. */
  *descend(): Work {
    const { tempering } = this;
    const { steps, warmMean, farMean, settled, stride } = TUNING.stowPrices;
    let before = Infinity;
    for (const spent of tempering.descending(this.race.lower)) {
      const mean = meanOf(tempering.prices);
      if (mean <= warmMean) this.warm = tempering.prices.slice();
      this.isFar = mean > farMean;
      if (++this.steps % stride === 0 || tempering.value < 0) this.offer();
      yield spent;
      if (this.steps % steps > 0) continue;
      if (Math.abs(before - tempering.value) < settled) break;
      before = tempering.value;
    }
    this.isFar = false;
  }

  private offer(): void {
    const { cargo, uniform, race } = this;
    const duals = this.tempering.duals();
    if (this.tempering.latest!.mostProved(duals) > race.lower * (1 + 1e-9))
      offerRealWeights(race, 'entropy', uniform.byType(duals), (whole) => weighCargo(cargo, whole));
  }
}
