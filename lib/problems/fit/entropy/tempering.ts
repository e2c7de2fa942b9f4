// Prices by maximum entropy. Each of k stacks is drawn with the odds exp(sum of its prices), and a unit is left
// out with the odds exp(price - cold x worth). The prices at which every unit has one place in all, on average,
// minimize a smooth convex function. The colder it is, the nearer they come to the LP's duals.
import { allChildren } from '../../../core/graph/child-lists';
import { SetDistribution } from '../../../core/graph/set-distribution';
import { type Diagram, fullestPosition, subdiagram } from '../../../core/intervals/diagram';
import type { Descent } from '../../../search/descent';
import { Pruning } from '../../../search/pruning';
import { TUNING } from '../../../search/tuning';
import { asLongAs, type Work } from '../../../search/turns';
import type { Stopper } from '../../../solvers/stopper';
import { descendAlong } from './shortcut';
import type { Uniform } from './uniform';

export class Tempering {
  /** Near the minimum: the entropy that the stacks have left, less `cold` times the worth left out. */
  value = -Infinity;
  /** The worth that is left out on average. */
  leftOut = Infinity;
  /** That of the last step, which most often has only the likely stacks. */
  latest: SetDistribution | undefined;

  /** The ids of `diagram` are units. */
  constructor(
    readonly uniform: Uniform,
    public cold: number,
    readonly diagram: Diagram = uniform.units,
    readonly prices: Float64Array = new Float64Array(diagram.size).fill(TUNING.entropy.firstPrice),
  ) {}

  /** A copy for some of its units, given by their indexes here in rising order. */
  among(kept: Int32Array): Tempering {
    const prices = new Float64Array(kept).map((i) => this.prices[i]);
    return new Tempering(this.uniform, this.cold, subdiagram(this.diagram, kept), prices);
  }

  /** A copy at another temperature. */
  at(cold: number): Tempering {
    const prices = this.prices.map((price) => (price > 0 ? (price * cold) / this.cold : price));
    return new Tempering(this.uniform, cold, this.diagram, prices);
  }

  /** The prices in mean penalties, from 0 to each unit's worth. */
  duals(): Float64Array {
    const { worths } = this.uniform;
    return this.prices.map((price, i) =>
      Math.min(Math.max(price / this.cold, 0), worths[this.diagram.ids[i]]),
    );
  }

  /** Where the stacks have little room to spare, nearly every likely one is full. The function is flat that way. */
  private flatDirection(stacks: number): Float64Array {
    const { start, end } = this.diagram;
    const { position, load } = fullestPosition(this.diagram);
    const spare = Math.max(stacks * this.uniform.height - load, 0);
    const length = spare < stacks ? TUNING.entropy.shortcut / Math.sqrt(spare + 1) : 0;
    return this.prices.map((_, i) => (start[i] <= position && position < end[i] ? length : 0));
  }

  /** Returns the inner-loop steps that it took. */
  descend(stacks: number, steps: number, stopper: Stopper): number {
    let work = 0;
    // Even its start may take a second.
    for (const spent of asLongAs(() => !stopper.shouldStop(), this.descending(stacks, steps))) work += spent;
    return work;
  }

  /** Yields after each step of descent, and ends at a minimum. */
  *descending(stacks: number, steps: number = Infinity): Work {
    const { prices, cold } = this;
    const { worths, height } = this.uniform;
    const { ids } = this.diagram;
    const { pull, unitWork } = TUNING.entropy;
    const pruning = new Pruning(new SetDistribution(this.diagram, allChildren(this.diagram, height)));
    let work = 0;
    const objective = (point: Float64Array, gradient: Float64Array): number => {
      const distribution = (this.latest = pruning.distribution);
      let value = stacks * distribution.evaluate(point);
      this.leftOut = 0;
      for (let i = 0; i < point.length; i++) {
        const excess = point[i] - cold * worths[ids[i]];
        const lesser = excess < -30 ? 0 : Math.exp(-Math.abs(excess));
        const out = (excess > 0 ? 1 : lesser) / (1 + lesser);
        // An easy unit may be covered more often than it must, so a negative price is held back.
        const held = pull * Math.min(point[i], 0);
        value += Math.max(excess, 0) + Math.log1p(lesser) + point[i] * (held / 2 - 1);
        gradient[i] = stacks * distribution.chances[i] + out - 1 + held;
        this.leftOut += out * worths[ids[i]];
      }
      work += distribution.work + unitWork * point.length;
      return value;
    };
    const stepsOf = (descent: Descent): Iterable<void> => pruning.steps(descent, steps);
    for (this.value of descendAlong(objective, prices, this.flatDirection(stacks), stepsOf)) {
      yield work;
      work = 0;
    }
  }
}
