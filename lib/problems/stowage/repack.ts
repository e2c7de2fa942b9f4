// Local search with a fixed number of stacks and some units left ashore. A move rebuilds one stack as the
// heaviest that its own units and those ashore allow. Types gain weight while they wait, as in the coloring
// search, so the awkward ones get aboard and the easy ones are left to fill the holes.
import { indexOfLeast, largest } from '../../core/arrays';
import type { Random } from '../../core/random';
import type { Race } from '../../search/race';
import type { Technique } from '../../search/schedule';
import type { Stopper } from '../../solvers/stopper';
import { TUNING } from '../../search/tuning';
import { addTo, union, weightOf } from '../fit/pattern';
import type { Pattern } from '../fit/pattern';
import { type Cargo, type Plan, remainder, stackCount } from './cargo';
import { Packer } from './packer';
import { legWeights } from './weights';

class RepackSearch {
  private readonly packer: Packer;
  /** For each type, the units in no stack. */
  private readonly ashore: Int32Array;
  /** The types with units ashore, in loading order. */
  private waiting: number[] = [];
  private readonly jittered: Float64Array;
  private readonly step: number;
  private readonly noise: number;

  constructor(
    cargo: Cargo,
    private readonly stacks: Pattern[],
    demand: Int32Array,
    private readonly weights: Float64Array,
    private readonly random: Random,
  ) {
    // No one setting suits every voyage, so each search draws its own.
    const spread = (least: number): number => least * TUNING.repack.spread ** random.fraction();
    this.step = spread(TUNING.repack.step);
    this.noise = spread(TUNING.repack.noise);
    this.packer = new Packer(cargo);
    this.ashore = demand.slice();
    this.jittered = new Float64Array(weights.length);
    for (const stack of stacks) addTo(this.ashore, stack, -1);
    this.ashore.forEach((count, type) => count > 0 && this.waiting.push(type));
  }

  get plan(): Plan {
    return this.stacks.filter(({ types }) => types.length > 0).map((stack) => ({ ...stack, times: 1 }));
  }

  /** Goes on without the lightest stack. */
  dropStack(): void {
    const hefts = this.stacks.map((stack) => weightOf(stack, this.weights));
    const [stack] = this.stacks.splice(indexOfLeast(hefts), 1);
    addTo(this.ashore, stack, 1);
    this.waiting = union(this.waiting, stack.types);
  }

  get work(): number {
    return this.packer.work;
  }

  /** Returns whether everything got aboard before `work` reached `limit`. */
  run(limit: number, stopper: Stopper): boolean {
    const { random, weights, stacks } = this;
    while (this.waiting.length > 0 && this.work < limit) {
      if (stopper.shouldStop()) break;
      this.rebuild(random.below(stacks.length));
      const step = this.step / stacks.length;
      for (const type of this.waiting) weights[type] += step;
    }
    return this.waiting.length === 0;
  }

  private rebuild(index: number): void {
    const { stacks, ashore, jittered, weights, random } = this;
    const choices = union(stacks[index].types, this.waiting);
    for (const type of choices) jittered[type] = weights[type] + this.noise * random.fraction();
    addTo(ashore, stacks[index], 1);
    this.packer.solve(choices, jittered, ashore);
    addTo(ashore, (stacks[index] = this.packer.pattern()), -1);
    this.waiting = choices.filter((type) => ashore[type] > 0);
  }
}

/** Searches for one stack fewer than `plan`, again and again. Each turn takes the work that `budget` gives. */
export function* repack(cargo: Cargo, plan: Plan, race: Race<Plan>, budget: () => number): Technique {
  // A few copies of each pattern give the search all the freedom that thousands would.
  const spare = TUNING.repack.spare + stackCount(plan) - race.lower;
  const stacks = plan.flatMap((lot) => new Array<Pattern>(Math.min(lot.times, spare)).fill(lot));
  const frozen = plan.map((lot) => ({ ...lot, times: lot.times - spare })).filter(({ times }) => times > 0);
  const prices = legWeights(cargo);
  const dearest = largest(prices) || 1;
  const weights = prices.map((price) => price / dearest + TUNING.repack.leastWeight);
  const search = new RepackSearch(cargo, stacks, remainder(cargo.counts, frozen), weights, race.random);

  for (let best = plan; stacks.length > 0;) {
    const limit = search.work + budget();
    while (stacks.length > 0 && search.run(limit, race)) {
      best = [...frozen, ...search.plan];
      if (stackCount(best) <= race.lower) break;
      search.dropStack();
    }
    race.offerAnswer('repacking', best, stackCount(best));
    yield;
  }
}
