// For many types of few units each, where the LP is slow: the entropy prices of `fit`, at as many stacks as the
// bound. If those are too few, the prices run off towards a certificate. If not, they guide the cover search.
import type { Race } from '../../../search/race';
import type { Technique } from '../../../search/schedule';
import { TUNING } from '../../../search/tuning';
import { asLongAs, inBudgets, sideBySide, type Work } from '../../../search/turns';
import { Uniform } from '../../fit/entropy/uniform';
import type { Cargo, Plan } from '../cargo';
import { Challenge } from './bound';
import { coverAgainAndAgain } from './covering';

function* improve(cargo: Cargo, uniform: Uniform, race: Race<Plan>): Work {
  const { firstSteps, boundShare, promisingShare } = TUNING.stowPrices;
  for (let prices: Float64Array | undefined; !race.shouldStop();) {
    const bound = race.lower;
    const isWanted = (): boolean => race.lower === bound && !race.shouldStop();
    const challenge = new Challenge(cargo, uniform, race, prices);
    const descent = challenge.descend();
    yield* asLongAs(() => isWanted() && challenge.steps < firstSteps, descent);
    const covering = coverAgainAndAgain(uniform, () => challenge.warm, race);
    const share = (): number =>
      race.side === 'both' && challenge.isPromising && race.upper <= bound + 1
        ? promisingShare
        : boundShare[race.side];
    yield* asLongAs(isWanted, sideBySide(descent, covering, share));
    prices = challenge.warm;
  }
}

export function* entropy(cargo: Cargo, race: Race<Plan>): Technique {
  const penalties = new Float64Array(cargo.counts.length).fill(1);
  const uniform = cargo.heightBinds && Uniform.of({ ...cargo, penalties }, cargo.height);
  if (uniform) yield* inBudgets(improve(cargo, uniform, race), TUNING.entropy.work * uniform.size);
}
