// For many types of few units each, where the LP is slow: the entropy prices of `fit`, at as many stacks as the
// bound. If those are too few, the prices cool into a certificate. If not, they guide a peel.
import { sum } from '../../core/arrays';
import { offerRealWeights } from '../../search/certify';
import type { Race } from '../../search/race';
import type { Technique } from '../../search/schedule';
import { TUNING } from '../../search/tuning';
import { peel } from '../fit/entropy/peel';
import { Tempering } from '../fit/entropy/tempering';
import { inBudgets, type Work } from '../fit/entropy/turns';
import { Uniform } from '../fit/entropy/uniform';
import { type Cargo, type Plan, remainder, stackCount } from './cargo';
import { repack } from './repack';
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
  const { firstCold, cooling, steps, polish } = TUNING.entropy;
  const first = new Tempering(uniform, firstCold);
  yield first.descend(race.lower, steps, race);
  const warm = first.at(firstCold * cooling);

  function* plan(stacks: number, effort: number): Work {
    const start = warm.strict();
    yield start.descend(stacks, steps, race);
    const patterns = uniform.planOf(yield* peel(start, stacks, effort, race));
    const peeled = patterns.flatMap((pattern) =>
      pattern.types.length > 0 ? [{ ...pattern, times: 1 }] : [],
    );
    const whole = [...peeled, ...sweepPlan(cargo, remainder(cargo.counts, peeled))];
    race.offerAnswer('entropy peel', whole, stackCount(whole));
    if (!race.shouldStop())
      repack(cargo, whole, race, () => polish * uniform.size, uniform.byType(warm.duals())).next();
  }

  for (let attempt = 1; !race.shouldStop(); attempt++) {
    do yield warm.descend(race.lower, steps, race);
    while (yield* raiseBound(cargo, warm, attempt, race));
    if (!race.shouldStop()) yield* plan(race.lower, attempt);
    const middle = (race.lower + race.upper) >> 1;
    if (middle > race.lower && !race.shouldStop()) yield* plan(middle, 1);
  }
}

export function* entropy(cargo: Cargo, race: Race<Plan>): Technique {
  const penalties = new Float64Array(cargo.counts.length).fill(1);
  const uniform = cargo.heightBinds && Uniform.of({ ...cargo, penalties }, cargo.height);
  if (uniform) yield* inBudgets(improve(cargo, uniform, race), TUNING.entropy.work * uniform.size);
}
