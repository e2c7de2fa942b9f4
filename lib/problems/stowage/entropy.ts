// For many types of few units each, where the LP is slow: the entropy prices of `fit`, at as many stacks as the
// bound. If those are too few, the prices cool into a certificate. If not, they guide a peel.
import { sum } from '../../core/arrays';
import { offerRealWeights } from '../../search/certify';
import type { Race } from '../../search/race';
import { growingEffort, type Technique } from '../../search/schedule';
import { TUNING } from '../../search/tuning';
import { peel, peelAgain } from '../fit/entropy/peel';
import { Tempering } from '../fit/entropy/tempering';
import { inBudgets, type Work } from '../fit/entropy/turns';
import { type Stacking, Uniform } from '../fit/entropy/uniform';
import { type Cargo, type Plan, remainder, stackCount } from './cargo';
import { sweepPlan } from './sweep';
import { weighCargo } from './weights';

/** Cools the prices until they raise the bound, or it is plain that they will not. Returns whether they did. */
function* raiseBound(cargo: Cargo, warm: Tempering, effort: number, race: Race<Plan>): Work<boolean> {
  const { cooling, coldest, steps } = TUNING.entropy;
  const { uniform } = warm;
  const stacks = race.lower;
  for (let [tempering, last] = [warm, 0]; !race.shouldStop();) {
    const duals = tempering.duals();
    const bound = sum(duals) / (uniform.weigh(uniform.units.ids, duals) || 1);
    if (bound > stacks)
      offerRealWeights(race, 'entropy', uniform.byType(duals), (whole) => weighCargo(cargo, whole));
    // Each cooling gains less than the one before, so the last gain is more than all that is to come.
    const isHopeless = 2 * bound - last < stacks || tempering.leftOut < TUNING.entropy.leftOut;
    if (race.lower > stacks || isHopeless || tempering.cold >= coldest) break;
    [tempering, last] = [tempering.at(tempering.cold * cooling), bound];
    yield tempering.descend(stacks, steps * Math.sqrt(effort), race);
  }
  return race.lower > stacks;
}

function* improve(cargo: Cargo, uniform: Uniform, race: Race<Plan>): Work {
  const { firstCold, cooling, steps } = TUNING.entropy;
  const offer = (stacking: Stacking): void => {
    const peeled = uniform
      .planOf(stacking)
      .flatMap((pattern) => (pattern.types.length > 0 ? [{ ...pattern, times: 1 }] : []));
    const plan = [...peeled, ...sweepPlan(cargo, remainder(cargo.counts, peeled))];
    race.offerAnswer('entropy peel', plan, stackCount(plan));
  };

  const first = new Tempering(uniform, firstCold);
  yield first.descend(race.lower, steps, race);
  const warm = first.at(firstCold * cooling);
  for (const effort of growingEffort()) {
    do yield warm.descend(race.lower, steps, race);
    while (yield* raiseBound(cargo, warm, effort, race));
    if (race.shouldStop()) return;
    let stacking = yield* peel(warm, race.lower, effort, race);
    offer(stacking);
    // What is left out is tried in these stacks, and then with one more, and so on.
    for (; stacking.length < race.upper && !race.shouldStop(); stacking = [...stacking, []]) {
      for (
        let tries = TUNING.peelAgain.tries * effort;
        tries > 0 && stacking.length < race.upper && !race.shouldStop();
        tries--
      ) {
        offer((stacking = yield* peelAgain(warm, stacking, 2, race)));
      }
    }
  }
}

export function* entropy(cargo: Cargo, race: Race<Plan>): Technique {
  const penalties = new Float64Array(cargo.counts.length).fill(1);
  const uniform = cargo.heightBinds && Uniform.of({ ...cargo, penalties }, cargo.height);
  if (uniform) yield* inBudgets(improve(cargo, uniform, race), TUNING.entropy.work * uniform.size);
}
