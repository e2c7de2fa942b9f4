// The entropy prices' side of the work on a uniform yard: peel a plan, cool the prices into a certificate,
// and then do both again with more care.
import type { Race } from '../../../search/race';
import { growingEffort, type Technique } from '../../../search/schedule';
import { TUNING } from '../../../search/tuning';
import { certify, offerParts } from '../certificate';
import { penaltyOf, type Plan, type Yard } from '../yard';
import { peel, peelAgain } from './peel';
import { Tempering } from './tempering';
import { inBudgets, type Work } from './turns';
import { commonHeight, type Stacking, Uniform } from './uniform';

function* improve(yard: Yard, uniform: Uniform, race: Race<Plan>): Work {
  const { firstCold, cooling, coldest, steps } = TUNING.entropy;
  const stacks = yard.pins.length;
  const offerPlan = (stacking: Stacking): void => {
    const plan = uniform.planOf(stacking);
    race.offerAnswer('entropy peel', plan, penaltyOf(yard, plan));
  };
  const offerPrices = (tempering: Tempering): void => {
    const prices = uniform
      .byType(tempering.duals())
      .map((price, type) => Math.min(price * uniform.meanPenalty, yard.penalties[type]));
    offerParts(race, 'entropy', [certify(yard, prices)]);
  };

  const ladder = [new Tempering(uniform, firstCold)];
  for (const effort of growingEffort()) {
    for (
      let rung = effort === 1 ? 0 : 2;
      firstCold * cooling ** rung <= coldest && !race.shouldStop();
      rung++
    ) {
      const tempering = (ladder[rung] =
        rung === 0 || (ladder[rung] && rung === 2)
          ? ladder[rung]
          : ladder[rung - 1].at(firstCold * cooling ** rung));
      yield tempering.descend(stacks, steps * (rung > 1 ? 2 * Math.sqrt(effort) : 1), race);
      if (rung > 0) offerPrices(tempering);
      if (rung === 1) offerPlan(yield* peel(tempering, stacks, 1, race));
    }
    if (race.shouldStop()) return;
    let stacking = yield* peel(ladder[2], stacks, 2 * effort, race);
    offerPlan(stacking);
    for (let tries = TUNING.peelAgain.tries * effort; tries > 0 && !race.shouldStop(); tries--) {
      offerPlan((stacking = yield* peelAgain(ladder[2], stacking, 2, race)));
    }
  }
}

export function* entropy(yard: Yard, race: Race<Plan>): Technique {
  const height = commonHeight(yard);
  const uniform = height && Uniform.of(yard, height);
  if (uniform) yield* inBudgets(improve(yard, uniform, race), TUNING.entropy.work * uniform.size);
}
