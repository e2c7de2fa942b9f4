// A certificate from the entropy prices.
import { sum } from '../../../core/arrays';
import { offerRealWeights } from '../../../search/certify';
import type { Race } from '../../../search/race';
import { TUNING } from '../../../search/tuning';
import type { Work } from '../../../search/turns';
import { roundWeights } from '../../../search/weighting';
import type { Tempering } from '../../fit/entropy/tempering';
import type { Cargo, Plan } from '../cargo';
import { fullestMoment, weighCargo } from '../weights';

/** Returns what they prove, before rounding. */
export function offerPrices(cargo: Cargo, tempering: Tempering, race: Race<Plan>): number {
  const { uniform } = tempering;
  const duals = tempering.duals();
  const bound = sum(duals) / (uniform.weigh(uniform.units.ids, duals) || 1);
  if (bound > race.lower)
    offerRealWeights(race, 'entropy', uniform.byType(duals), (whole) => weighCargo(cargo, whole));
  return bound;
}

/** Cooling takes long strides, so it is the quicker way to a bound that is not close. */
export function* cool(cargo: Cargo, warm: Tempering, race: Race<Plan>): Work {
  const { cooling, coldest, steps } = TUNING.entropy;
  const { enough } = TUNING.stowPrices;
  for (let [tempering, last] = [warm, 0]; tempering.cold < coldest && tempering.leftOut > enough;) {
    tempering = tempering.at(tempering.cold * cooling);
    const spent = tempering.descend(race.lower, steps, race);
    const bound = offerPrices(cargo, tempering, race);
    yield spent;
    // Each cooling gains less than the one before, so the last gain is more than all that is to come.
    if (2 * bound - last < race.lower) return;
    last = bound;
  }
}

/** Descends a little short of the bound, with no limit on the prices, until it finds a minimum. */
export function* raiseBound(cargo: Cargo, warm: Tempering, race: Race<Plan>): Work {
  const { cold, steps, margin, leastMargin, grids } = TUNING.stowPrices;
  const { total, maxWeight } = fullestMoment(cargo);
  const spare = race.lower - total / maxWeight;
  // Under the fullest moment's bound, the prices would run off towards that.
  const stacks = race.lower - Math.max(Math.min(margin, spare / 3), leastMargin);
  const tempering = warm.lifted(cold);
  let before = tempering.duals();
  let step = 0;
  for (const spent of tempering.descending(stacks)) {
    yield spent;
    if (++step % steps > 0) continue;
    offerPrices(cargo, tempering, race);
    // Where the fullest moment leaves almost no room, a few units that fit badly around it can force one stack
    // more. Their prices then rise in the small whole proportions of a certificate.
    if (spare < 1) {
      const rise = warm.uniform.byType(tempering.duals().map((dual, unit) => dual - before[unit]));
      for (const grid of grids) race.offerWeighting('entropy', weighCargo(cargo, roundWeights(rise, grid)));
    }
    before = tempering.duals();
  }
  offerPrices(cargo, tempering, race);
}
