// For many types of few units each, where the LP is slow: the entropy prices of `fit`, at as many stacks as the
// bound. If those are too few, the prices run off towards a certificate. If not, they guide the cover search.
import type { Race } from '../../../search/race';
import type { Technique } from '../../../search/schedule';
import { TUNING } from '../../../search/tuning';
import { asLongAs, inBudgets, sideBySide, type Work } from '../../../search/turns';
import { Tempering } from '../../fit/entropy/tempering';
import { Uniform } from '../../fit/entropy/uniform';
import type { Cargo, Plan } from '../cargo';
import { fullestMoment } from '../weights';
import { Challenge } from './bound';
import { coverAgainAndAgain } from './covering';

/** Where the fullest moment leaves next to no room, the bound's prices run off towards that. These get some more. */
function* coverWithRoom(uniform: Uniform, fullest: number, race: Race<Plan>): Work {
  const { cold, room, roomySteps } = TUNING.stowPrices;
  const tempering = new Tempering(uniform, cold);
  yield* tempering.descending(fullest + room, roomySteps);
  yield* coverAgainAndAgain(uniform, () => tempering.prices, race);
}

function* improve(cargo: Cargo, uniform: Uniform, race: Race<Plan>): Work {
  const { tight, firstSteps, tightSteps, boundShare, promisingShare } = TUNING.stowPrices;
  const { total, maxWeight } = fullestMoment(cargo);
  const fullest = total / maxWeight;
  for (let prices: Float64Array | undefined; !race.shouldStop();) {
    const bound = race.lower;
    const isTight = bound - fullest < tight;
    const isWanted = (): boolean => race.lower === bound && !race.shouldStop();
    const challenge = new Challenge(cargo, uniform, race, prices);
    const descent = challenge.descend();
    yield* asLongAs(() => isWanted() && challenge.steps < (isTight ? tightSteps : firstSteps), descent);
    const covering = isTight
      ? coverWithRoom(uniform, fullest, race)
      : coverAgainAndAgain(uniform, () => challenge.warm, race);
    // Prices that run off for another reason make a plan at the bound unlikely.
    const isPromising = (): boolean =>
      challenge.isFar && !isTight && (race.role === 'second' || race.upper <= bound + 1);
    const share = (): number => (isPromising() ? promisingShare : boundShare)[race.role];
    yield* asLongAs(isWanted, sideBySide(descent, covering, share));
    prices = challenge.warm;
  }
}

export function* entropy(cargo: Cargo, race: Race<Plan>): Technique {
  const penalties = new Float64Array(cargo.counts.length).fill(1);
  const uniform = cargo.heightBinds && Uniform.of({ ...cargo, penalties }, cargo.height);
  if (uniform) yield* inBudgets(improve(cargo, uniform, race), TUNING.entropy.work * uniform.size);
}
