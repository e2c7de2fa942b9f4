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
  for (const size of TUNING.windows.mending) {
    let left = leftOutOf(yard, plan);
    for (const type of indexesWhere(left.length, (type) => left[type] > planned[type])) {
      if (left[type] <= planned[type] || penaltyOf(yard, plan) <= aim || race.shouldStop()) continue;
      left = leftOutOf(yard, (plan = improveAround(yard, plan, type, size, 1, race, method)));
    }
  }
  race.offerAnswer('parts', plan, penaltyOf(yard, plan));
}
