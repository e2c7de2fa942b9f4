// For many types of few units each, where the LP is slow: the entropy prices of `fit`, at as many stacks as the
// bound. If those are too few, the prices cool into a certificate. If not, they guide a peel.
import { sum } from '../../core/arrays';
import { offerRealWeights } from '../../search/certify';
import type { Race } from '../../search/race';
import type { Technique } from '../../search/schedule';
import { TUNING } from '../../search/tuning';
import { roundedBound, roundWeights } from '../../search/weighting';
import { peel } from '../fit/entropy/peel';
import { Tempering } from '../fit/entropy/tempering';
import { findCover } from '../../search/cover/search';
import { stacksOf } from '../../core/intervals/units';
import { asLongAs, inBudgets, type Work } from '../../search/turns';
import { Uniform } from '../fit/entropy/uniform';
import { type Cargo, type Plan, remainder, stackCount } from './cargo';
import { repack } from './repack';
import { sweepPlan } from './sweep';
import { fullestMoment, weighCargo } from './weights';

/** Whether the fullest moment alone needs all these stacks. */
function isTight(cargo: Cargo, stacks: number): boolean {
  return stacks <= roundedBound(fullestMoment(cargo));
}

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

/**
 * Where the fullest moment leaves almost no room, a few units that fit badly around it can force one stack more.
 * Their prices then rise with the limit, in the small whole proportions of a certificate.
 * Returns whether that raised the bound, or nothing if the question is still open.
 */
function* roundRunaway(cargo: Cargo, warm: Tempering, race: Race<Plan>): Work<boolean | undefined> {
  const { lifts, grids, steps, leftOut } = TUNING.entropy;
  const stacks = race.lower;
  if (!isTight(cargo, stacks) || warm.leftOut > 2 * cargo.height) return undefined;
  let [before, after] = [warm, warm];
  for (const cold of lifts) {
    [before, after] = [after, after.lifted(cold)];
    yield after.descend(stacks, (4 * steps) / 3, race);
    if (after.leftOut < leftOut) return false;
  }
  const [low, high] = [before.duals(), after.duals()];
  const rise = warm.uniform.byType(high.map((dual, unit) => dual * after.cold - low[unit] * before.cold));
  for (const grid of grids) race.offerWeighting('entropy', weighCargo(cargo, roundWeights(rise, grid)));
  return race.lower > stacks || undefined;
}

function* improve(cargo: Cargo, uniform: Uniform, race: Race<Plan>): Work {
  const { firstCold, cooling, steps, polish, peelCold, tightCold } = TUNING.entropy;
  const first = new Tempering(uniform, firstCold);
  yield first.descend(race.lower, steps, race);
  const warm = first.at(firstCold * cooling);

  function* plan(stacks: number, effort: number): Work {
    // A few units may then need prices far above the rest.
    const start = warm.lifted(isTight(cargo, stacks) ? tightCold : peelCold);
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

  const fitted = new Map<number, Tempering>();
  function* cover(stacks: number, serial: number): Work {
    const { cold, firstSteps, steps, length, lengthPower } = TUNING.stowCover;
    const tempering = fitted.get(stacks) ?? warm.lifted(cold);
    yield tempering.descend(stacks, fitted.has(stacks) ? steps : firstSteps, race);
    fitted.set(stacks, tempering);
    const prices = tempering.prices.map((price) => Math.max(price, 0));
    const task = { diagram: uniform.units, setCount: stacks, height: cargo.height, prices };
    const search = findCover(task, TUNING.cover.stowage, length * serial ** lengthPower, race.random);
    const colors = yield* asLongAs(() => stacks < race.upper && !race.shouldStop(), search);
    if (!colors) return;
    const plan = uniform.planOf(stacksOf(uniform.units, colors)).map((pattern) => ({ ...pattern, times: 1 }));
    race.offerAnswer('cover search', plan, plan.length);
  }

  function* raise(attempt: number): Work<boolean> {
    const ranOff = yield* roundRunaway(cargo, warm, race);
    return ranOff ?? (yield* raiseBound(cargo, warm, attempt, race));
  }

  for (let attempt = 1; !race.shouldStop(); attempt++) {
    do yield warm.descend(race.lower, steps, race);
    while (yield* raise(attempt));
    // A bound that needed the prices is seldom met at the first try, so one stack more is made sure of first.
    const isFar = race.upper > race.lower + 1 && !isTight(cargo, race.lower);
    if (!TUNING.stowCover.peel) {
      if (race.upper > race.lower + 1 && isFar) yield* cover(race.lower + 1, attempt);
      if (!race.shouldStop()) yield* cover(race.lower, attempt);
      if (race.upper > race.lower + 1 && !race.shouldStop()) yield* cover(race.upper - 1, attempt);
      continue;
    }
    if (isFar && !race.shouldStop()) yield* plan(race.lower + 1, attempt);
    if (!race.shouldStop()) yield* plan(race.lower, attempt);
    const middle = (race.lower + race.upper) >> 1;
    if (middle > race.lower && !race.shouldStop())
      yield* plan(race.lower + Math.ceil((middle - race.lower) / 2), 1);
  }
}

export function* entropy(cargo: Cargo, race: Race<Plan>): Technique {
  const penalties = new Float64Array(cargo.counts.length).fill(1);
  const uniform = cargo.heightBinds && Uniform.of({ ...cargo, penalties }, cargo.height);
  if (uniform) yield* inBudgets(improve(cargo, uniform, race), TUNING.entropy.work * uniform.size);
}
