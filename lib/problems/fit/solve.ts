// The method for `fit`, cheapest step first.
import type { Race } from '../../search/race';
import { growingEffort, inTurns, type Technique } from '../../search/schedule';
import { TUNING } from '../../search/tuning';
import { fullestMoment, homeless, offerParts } from './certificate';
import { exhaustive } from './exhaustive';
import { firstWeights } from './first-weights';
import { prices } from './prices';
import { Repacking } from './repack';
import { sweepPlan } from './sweep';
import { penaltyOf, type Plan, type Yard } from './yard';

/** Repacks the best plan, afresh at each turn. */
function* repackBest(yard: Yard, race: Race<Plan>): Technique {
  const { work, mostWork, leastWeight } = TUNING.fitRepack;
  const first = firstWeights(yard).map((weight, type) => weight + leastWeight * yard.penalties[type]);
  for (const effort of growingEffort()) {
    new Repacking(yard, race.answer!, first.slice(), race).run(
      Math.min(work * yard.counts.length, mostWork) * effort,
    );
    yield;
  }
}

export function* fitting(yard: Yard, race: Race<Plan>): Technique {
  const plan = sweepPlan(yard);
  race.offerAnswer('sweep', plan, penaltyOf(yard, plan));
  if (race.met) return;
  offerParts(race, 'no stack', [homeless(yard)]);
  offerParts(race, 'fullest moment', [fullestMoment(yard)]);
  yield* inTurns([repackBest(yard, race), prices(yard, race), exhaustive(yard, race)], race);
}
