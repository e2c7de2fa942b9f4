// The entropy prices' side of the work on a uniform yard: peel a plan, cool the prices into a certificate,
// and then do both again with more care.
import type { Race } from '../../../search/race';
import { growingEffort, type Technique } from '../../../search/schedule';
import { TUNING } from '../../../search/tuning';
import { certify, offerParts } from '../certificate';
import { Repacking } from '../repack';
import type { Plan, Yard } from '../yard';
import { peel } from './peel';
import { Tempering } from './tempering';
import { inBudgets, type Work } from '../../../search/turns';
import { commonHeight, Uniform } from './uniform';

function* improve(yard: Yard, uniform: Uniform, race: Race<Plan>): Work {
  const { firstCold, cooling, coldest, steps, polish } = TUNING.entropy;
  const stacks = yard.pins.length;
  const pricesOf = (tempering: Tempering): Float64Array =>
    uniform
      .byType(tempering.duals())
      .map((price, type) => Math.min(price * uniform.meanPenalty, yard.penalties[type]));
  function* plan(tempering: Tempering, effort: number): Work {
    const peeled = uniform.planOf(yield* peel(tempering, stacks, effort, race));
    Repacking.under(pricesOf(tempering), yard, peeled, race).run(polish * uniform.size * effort);
  }
  function* cool(tempering: Tempering, effort: number): Work {
    yield tempering.descend(stacks, steps * Math.sqrt(effort), race);
    if (!race.shouldStop()) offerParts(race, 'entropy', [certify(yard, pricesOf(tempering))]);
  }

  const first = new Tempering(uniform, firstCold);
  yield first.descend(stacks, steps, race);
  const warm = first.at(firstCold * cooling);
  yield* cool(warm, 1);
  yield* plan(warm, 1);
  const cooler = warm.at(warm.cold * cooling);
  for (const effort of growingEffort()) {
    for (
      let tempering = cooler;
      tempering.cold <= coldest * effort;
      tempering = tempering.at(tempering.cold * cooling)
    ) {
      yield* cool(tempering, 4 * effort);
    }
    if (race.shouldStop()) return;
    yield* plan(cooler, 4 * effort);
  }
}

export function* entropy(yard: Yard, race: Race<Plan>): Technique {
  const height = commonHeight(yard);
  const uniform = height && Uniform.of(yard, height);
  if (uniform) yield* inBudgets(improve(yard, uniform, race), TUNING.entropy.work * uniform.size);
}
