// Prices by maximum entropy. With k colors, a random color holds each interval with chance 1/k. Of all
// distributions over sets that do, the one of most entropy gives a set the odds exp(sum of its prices), where
// the prices minimize log Z - sum(prices) / k. If k is too few there is no minimum, and the prices run off
// towards weights that prove it. So one descent does the work of CG's relaxation, at a small part of its cost.
import { indexesOfLargest, reals, sum } from '../../../core/arrays';
import { entryCount } from '../../../core/graph/child-lists';
import { HeaviestSet } from '../../../core/graph/heaviest-set';
import { SetDistribution } from '../../../core/graph/set-distribution';
import { type Diagram, subdiagram } from '../../../core/intervals/diagram';
import { offerRealWeights } from '../../../search/certify';
import { Descent, type Objective } from '../../../search/descent';
import { Pruning } from '../../../search/pruning';
import type { Race } from '../../../search/race';
import { TUNING } from '../../../search/tuning';
import type { Work } from '../../../search/turns';
import { weigh } from '../weights';

export function pricesFit(diagram: Diagram): boolean {
  return diagram.size <= TUNING.certificate.support && entryCount(diagram) <= TUNING.prices.entries;
}

export class Prices {
  /** The least objective so far. Near the minimum, it is the entropy that the colors leave. */
  entropy = Infinity;
  /** The least value of a fractional coloring that the distribution has been. No weights can prove more. */
  cover = Infinity;
  readonly heaviest: HeaviestSet;
  private full: SetDistribution | undefined;
  /** That of the last step, which most often has only the likely sets. */
  private latest: SetDistribution | undefined;

  constructor(
    readonly diagram: Diagram,
    readonly values: Float64Array = reals(diagram.size).fill(TUNING.prices.first),
  ) {
    this.heaviest = new HeaviestSet(diagram);
  }

  /** It is large, and prices that are only read need none. */
  private get distribution(): SetDistribution {
    return (this.full ??= new SetDistribution(this.diagram));
  }

  /** Inner-loop steps in one step of descent. */
  get stepWork(): number {
    return this.distribution.work;
  }

  /** Descends for `colorCount`, which need not be whole. Yields after each step, and ends at a minimum. */
  *descend(colorCount: number, ridge: number, steps: number): Work {
    const { values } = this;
    const pruning = new Pruning(this.distribution);
    const { scaleSize, largeSize, largeMemory } = TUNING.prices;
    const scale = TUNING.prices.scale * Math.max(1, values.length / scaleSize);
    const brake = TUNING.prices.brake / scale;
    const share = 1 / colorCount;
    let work = 0;
    const objective = (point: Float64Array, gradient: Float64Array): number => {
      const distribution = (this.latest = pruning.distribution);
      work += distribution.work;
      // Past some scale the prices are braked all alike, which bounds them and keeps their proportions.
      const excess = Math.max(sum(point) * share - scale, 0);
      const wanted = share * (1 - brake * excess);
      let value = distribution.evaluate(point) + (brake * excess ** 2) / 2;
      let leastChance = 1;
      for (let i = 0; i < point.length; i++) {
        leastChance = Math.min(leastChance, distribution.chances[i]);
        // An easy interval may be covered more often than it must, so a negative price is held back.
        const pull = point[i] * (point[i] < 0 ? share : ridge);
        value += point[i] * (pull / 2 - share);
        gradient[i] = distribution.chances[i] - wanted + pull;
      }
      if (leastChance * this.cover > 1) this.cover = 1 / leastChance;
      return value;
    };
    this.thaw(objective);
    const memory = values.length >= largeSize ? largeMemory : undefined;
    const descent = new Descent(objective, values, colorCount / 4, memory);
    for (const _ of pruning.steps(descent, steps)) {
      this.entropy = descent.value;
      yield work;
      work = 0;
    }
    if (work > 0) yield work;
  }

  /**
   * Prices that have run off for fewer colors are far too high, and the objective there is all corners. A descent
   * would take hundreds of steps to bring them back, or stick. So they are halved for as long as that lowers it.
   */
  private thaw(objective: Objective): void {
    const { values } = this;
    const isHigh = (): boolean => sum(this.weights()) > TUNING.prices.thawedMean * values.length;
    if (!isHigh()) return;
    const gradient = reals(values.length);
    for (let least = objective(values, gradient); isHigh();) {
      const halved = values.map((price) => Math.min(price, price / 2));
      const value = objective(halved, gradient);
      if (!(value < least)) return;
      least = value;
      values.set(halved);
    }
  }

  /** The prices as weights, none negative. */
  weights(): Float64Array {
    return this.values.map((price) => Math.max(price, 0));
  }

  /** What the weights prove, before rounding. */
  bound(): number {
    const weights = this.weights();
    return sum(weights) / (this.heaviest.solve(weights) || 1);
  }

  offer(phase: string, race: Race<unknown>): boolean {
    const weights = this.weights();
    if (this.latest && this.latest.mostProved(weights) <= race.lower * (1 + 1e-9)) return false;
    return offerRealWeights(race, phase, weights, (whole) => weigh(this.diagram, whole));
  }

  /** The same prices on some of the intervals, in rising order. */
  restrictedTo(members: Int32Array): Prices {
    const values = reals(members.length).map((_, i) => this.values[members[i]]);
    return new Prices(subdiagram(this.diagram, members), values);
  }

  dearest(count: number): Prices {
    return this.restrictedTo(indexesOfLargest(this.values, count));
  }
}
