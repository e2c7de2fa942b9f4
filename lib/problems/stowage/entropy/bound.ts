// A certificate from the entropy prices. They aim a little short of the bound, and have no limit. They either
// settle, and then no weights can raise the bound, or run off towards weights that come close or do.
import { indexesWhere, reals, sum } from '../../../core/arrays';
import { offerRealWeights } from '../../../search/certify';
import type { Race } from '../../../search/race';
import { TUNING } from '../../../search/tuning';
import type { Work } from '../../../search/turns';
import { roundWeights } from '../../../search/weighting';
import { Tempering } from '../../fit/entropy/tempering';
import type { Uniform } from '../../fit/entropy/uniform';
import type { Cargo, Plan } from '../cargo';
import { fullestMoment, weighCargo } from '../weights';

function meanOf(prices: Float64Array): number {
  return prices.reduce((total, price) => total + Math.max(price, 0), 0) / prices.length;
}

/** One descent, against the bound as it is now. */
export class Challenge {
  /** The last prices that had not run off. */
  warm: Float64Array;
  steps = 0;
  /** Whether the prices have run off, and not merely along the fullest moment. A plan at the bound is then unlikely. */
  isPromising = false;
  private isWarmFinal = false;
  private tempering: Tempering;
  private readonly bound: number;
  /** How far the fullest moment is under the bound. */
  private readonly spare: number;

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
    const { total, maxWeight } = fullestMoment(cargo);
    this.bound = race.lower;
    this.spare = this.bound - total / maxWeight;
  }

  /** Ends when the prices settle. */
  *descend(): Work {
    const { margin, leastMargin, farMean, room, roomySteps } = TUNING.stowPrices;
    // Near the fullest moment's bound, the prices run off towards that. So the warm ones are fitted with more room.
    if (this.spare < 3 * margin) {
      yield* this.follow(this.spare - room, () => this.steps < roomySteps);
      this.isWarmFinal = true;
      yield* this.follow(Math.max(this.spare / 3, leastMargin), () => true);
    } else if (!(yield* this.follow(margin, () => meanOf(this.tempering.prices) < farMean))) {
      this.isWarmFinal = this.isPromising = true;
      yield* this.narrow();
      this.isPromising = false;
    }
  }

  /** What is cheap once the prices have run off is no part of the proof, and the descent is quicker without it. */
  private *narrow(): Work {
    const { cheap, narrowSteps, narrowGrowth, narrowMargin } = TUNING.stowPrices;
    for (let length: number = narrowSteps; ; length *= narrowGrowth) {
      const { prices } = this.tempering;
      const least = cheap * meanOf(prices);
      this.tempering = this.tempering.among(indexesWhere(prices.length, (i) => prices[i] > least));
      const last = this.steps + length;
      if (yield* this.follow(narrowMargin, () => this.steps < last)) return;
    }
  }

  /** Aims so many stacks short of the bound. Returns whether the prices have settled. */
  private *follow(short: number, goesOn: () => boolean): Work<boolean> {
    const { tempering } = this;
    const { steps, warmMean, settled } = TUNING.stowPrices;
    let before = { duals: this.duals(), value: Infinity };
    let step = 0;
    for (const spent of tempering.descending(this.bound - short)) {
      if (!this.isWarmFinal && meanOf(tempering.prices) <= warmMean) this.warm = tempering.prices.slice();
      if (++this.steps % (steps / 2) === 0) this.offer(this.duals());
      if (++step % steps === 0) {
        if (before.value - tempering.value < settled) break;
        const duals = this.duals();
        if (this.spare < 1) this.offerRise(duals.map((dual, unit) => dual - before.duals[unit]));
        before = { duals, value: tempering.value };
      }
      yield spent;
      if (!goesOn()) return false;
    }
    this.offer(this.duals());
    return true;
  }

  /** For every unit. */
  private duals(): Float64Array {
    const duals = reals(this.uniform.units.size);
    this.tempering.duals().forEach((dual, i) => (duals[this.tempering.diagram.ids[i]] = dual));
    return duals;
  }

  private offer(duals: Float64Array): void {
    const { cargo, uniform, race } = this;
    const priced = indexesWhere(duals.length, (unit) => duals[unit] > 0);
    if (sum(duals) / (uniform.weigh(priced, duals) || 1) > race.lower)
      offerRealWeights(race, 'entropy', uniform.byType(duals), (whole) => weighCargo(cargo, whole));
  }

  /**
   * Where the fullest moment leaves almost no room, a few units that fit badly around it can force one stack
   * more. Their prices then rise in the small whole proportions of a certificate.
   */
  private offerRise(rise: Float64Array): void {
    const byType = this.uniform.byType(rise);
    for (const grid of TUNING.stowPrices.grids)
      this.race.offerWeighting('entropy', weighCargo(this.cargo, roundWeights(byType, grid)));
  }
}
