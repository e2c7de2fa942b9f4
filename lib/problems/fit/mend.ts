// Makes a plan of parts that were solved apart: drops what is in the way, and then finds room for it nearby.
import { indexesWhere } from '../../core/arrays';
import type { Race } from '../../search/race';
import { TUNING } from '../../search/tuning';
import { Loader } from './loader';
import type { Method } from './parts';
import { improveAround } from './windows';
import { leftOutOf, penaltyOf, type Plan, type Yard } from './yard';

/** Of two units that clash, the one with less of `weights` goes, as it is the easier to place. */
export function mend(
  yard: Yard,
  clashing: Plan,
  weights: Float64Array,
  race: Race<Plan>,
  method: Method,
): void {
  const loader = new Loader(yard.diagram, yard.sizes, TUNING.fitRepack.steps);
  const available = new Int32Array(yard.counts.length);
  let plan = clashing.map(({ types, copies }, stack) => {
    types.forEach((type, i) => (available[type] = copies[i]));
    loader.solve(types, weights, available, yard.capacities[stack], yard.pins[stack]);
    return loader.pattern();
  });
  const planned = leftOutOf(yard, clashing);
  const aim = penaltyOf(yard, clashing);
  let left = leftOutOf(yard, plan);
  for (const size of TUNING.windows.mending) {
    for (const type of indexesWhere(left.length, (type) => left[type] > planned[type])) {
      if (left[type] <= planned[type] || race.shouldStop()) continue;
      plan = improveAround(
        yard,
        plan,
        { center: type, size, afresh: race.random.below(2) === 0 },
        race,
        method,
      );
      left = leftOutOf(yard, plan);
      if (penaltyOf(yard, plan) <= aim) return void race.offerAnswer('parts', plan, penaltyOf(yard, plan));
    }
  }
  race.offerAnswer('parts', plan, penaltyOf(yard, plan));
}
