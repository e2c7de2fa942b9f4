// For many types of few units each, where the LP is slow: the entropy prices of `fit`, at as many stacks as the
// bound. If those are too few, the prices run off towards a certificate. If not, they guide the cover search.
import type { Race } from '../../../search/race';
import type { Technique } from '../../../search/schedule';
import { TUNING } from '../../../search/tuning';
import { asLongAs, inBudgets, sideBySide, type Work } from '../../../search/turns';
import { Tempering } from '../../fit/entropy/tempering';
import { Uniform } from '../../fit/entropy/uniform';
import type { Cargo, Plan } from '../cargo';
import { cool, offerPrices, raiseBound } from './bound';
import { coverAgainAndAgain } from './covering';

function* improve(cargo: Cargo, uniform: Uniform, race: Race<Plan>): Work {
  const { firstCold, cooling, steps } = TUNING.entropy;
  const first = new Tempering(uniform, firstCold);
  yield first.descend(race.lower, steps, race);
  const warm = first.at(firstCold * cooling);
  while (!race.shouldStop()) {
    const bound = race.lower;
    const isWanted = (): boolean => race.lower === bound && !race.shouldStop();
    yield warm.descend(bound, steps, race);
    offerPrices(cargo, warm, race);
    if (warm.leftOut > TUNING.stowPrices.coolFrom) yield* asLongAs(isWanted, cool(cargo, warm, race));
    const both = sideBySide(
      raiseBound(cargo, warm, race),
      coverAgainAndAgain(warm, race),
      TUNING.stowPrices.boundShare[race.side],
    );
    yield* asLongAs(isWanted, both);
  }
}

export function* entropy(cargo: Cargo, race: Race<Plan>): Technique {
  const penalties = new Float64Array(cargo.counts.length).fill(1);
  const uniform = cargo.heightBinds && Uniform.of({ ...cargo, penalties }, cargo.height);
  if (uniform) yield* inBudgets(improve(cargo, uniform, race), TUNING.entropy.work * uniform.size);
}
