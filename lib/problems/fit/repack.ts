// Local search. A move rebuilds one stack as the heaviest that its own units and those left out allow.
// A better plan can still afford to leave some out, and the heaviest for their penalty are excused. The others
// gain weight while they wait, so the awkward ones get in and the easy ones are left to fill the holes.
import { indexesWhere } from '../../core/arrays';
import type { Race } from '../../search/race';
import { growingEffort, type Technique } from '../../search/schedule';
import { TUNING } from '../../search/tuning';
import { firstWeights } from './first-weights';
import { Loader } from './loader';
import { addTo, union, weightOf } from './pattern';
import { admits, leftOutOf, penaltyOf, type Plan, type Yard } from './yard';

export class Repacking {
  private readonly loader: Loader;
  private readonly plan: Plan;
  private penalty: number;
  /** For each type, the units in no stack. */
  private readonly outside: Int32Array;
  /** The types with such units, in loading order. */
  private waiting: number[];
  private readonly jittered: Float64Array;
  private readonly step: number;
  private readonly noise: number;

  /** Starts from weights near these prices. */
  static under(prices: Float64Array, yard: Yard, start: Plan, race: Race<Plan>): Repacking {
    const weights = prices.map((price, type) => price + TUNING.fitRepack.leastWeight * yard.penalties[type]);
    return new Repacking(yard, start, weights, race);
  }

  /** `weights` are the first ones, on the scale of the penalties. They are changed. */
  constructor(
    private readonly yard: Yard,
    start: Plan,
    private readonly weights: Float64Array,
    private readonly race: Race<Plan>,
  ) {
    const { steps, step, noise, spread } = TUNING.fitRepack;
    // No one setting suits every yard, so each search draws its own.
    this.step = step * spread ** race.random.fraction();
    this.noise = noise * spread ** race.random.fraction();
    this.loader = new Loader(yard.diagram, yard.sizes, steps);
    this.plan = start.slice();
    this.penalty = penaltyOf(yard, start);
    this.outside = leftOutOf(yard, start);
    this.waiting = Array.from(indexesWhere(weights.length, (type) => this.outside[type] > 0));
    this.jittered = new Float64Array(weights.length);
  }

  /** Offers the best plan that it meets within this much more work. */
  run(work: number): void {
    const { race, plan, loader } = this;
    let [best, bestPenalty] =
      this.penalty < race.upper ? [plan.slice(), this.penalty] : [race.answer!, race.upper];
    for (const limit = loader.work + work; loader.work < limit && bestPenalty > race.lower;) {
      if (race.shouldStop()) break;
      const moves = Math.min(plan.length, TUNING.fitRepack.round);
      for (let move = 0; move < moves; move++) {
        this.rebuild(race.random.below(plan.length));
        if (this.penalty < bestPenalty) [best, bestPenalty] = [plan.slice(), this.penalty];
      }
      this.raiseWeights(bestPenalty - 1, (this.step * moves) / plan.length);
      loader.spend(TUNING.fitRepack.moveWork * moves + this.waiting.length);
    }
    race.offerAnswer('repacking', best, bestPenalty);
  }

  private raiseWeights(affordable: number, step: number): void {
    const { weights, outside } = this;
    const { penalties } = this.yard;
    const heaviestFirst = this.waiting.toSorted(
      (a, b) => weights[b] / penalties[b] - weights[a] / penalties[a],
    );
    for (const type of heaviestFirst) {
      const cost = outside[type] * penalties[type];
      if (cost > affordable) weights[type] += step * penalties[type];
      affordable -= Math.min(cost, affordable - (affordable % penalties[type]));
    }
  }

  private rebuild(stack: number): void {
    const { yard, plan, outside, jittered, weights, waiting, noise } = this;
    const { random } = this.race;
    const own = plan[stack];
    const share = (TUNING.fitRepack.candidates + own.types.length) / waiting.length;
    const hopeful = waiting.filter(
      (type) => admits(yard, stack, type) && (share >= 1 || random.fraction() < share),
    );
    if (hopeful.length === 0) return;
    const choices = union(own.types, hopeful);
    for (const type of choices)
      jittered[type] = weights[type] + noise * yard.penalties[type] * random.fraction();
    addTo(outside, own, 1);
    const weight = this.loader.solve(choices, jittered, outside, yard.capacities[stack], yard.pins[stack]);
    if (weight > weightOf(own, jittered) * (1 + 1e-12)) plan[stack] = this.loader.pattern();
    addTo(outside, plan[stack], -1);
    if (plan[stack] === own) return;
    this.penalty += weightOf(own, yard.penalties) - weightOf(plan[stack], yard.penalties);
    this.waiting = union(own.types, waiting).filter((type) => outside[type] > 0);
  }
}

/** Repacks the best plan, afresh at each turn. */
export function* repackBest(yard: Yard, race: Race<Plan>): Technique {
  const { work, mostWork, leastWeight, crowded } = TUNING.fitRepack;
  const first = firstWeights(yard, leastWeight);
  const whole = penaltyOf(yard, []);
  let isGreedy = false;
  for (const effort of growingEffort()) {
    // Where much is left out, it is no use to favor the awkward units.
    isGreedy = !isGreedy && race.upper > crowded * whole;
    const weights = (isGreedy ? yard.penalties : first).slice();
    new Repacking(yard, race.answer!, weights, race).run(
      Math.min(work * yard.counts.length, mostWork) * effort,
    );
    yield;
  }
}
