// The method for `fit`, cheapest step first.
import type { Race } from '../../search/race';
import { inTurns, runToEnd, type Technique, whenDue } from '../../search/schedule';
import { TUNING } from '../../search/tuning';
import { offerParts } from './certificate';
import { crowdedClique } from './clique-bound';
import { commonHeight } from './entropy/uniform';
import { exhaustive, searchAll, unitCount } from './exhaustive';
import { fullestMoment, homeless } from './first-bounds';
import { firstWeights } from './first-weights';
import { heaviestColors } from './from-coloring';
import { entropy, patternLp } from './late-steps';
import { mend } from './mend';
import { byParts } from './parts';
import { repackBest } from './repack';
import { independentParts, looseParts } from './split';
import { sweepPlan } from './sweep';
import { passThrough, windows } from './windows';
import { penaltyOf, type Plan, type Yard } from './yard';

/** A plan and a bound, at once. */
function firstPlan(yard: Yard, race: Race<Plan>): void {
  const plan = sweepPlan(yard);
  race.offerAnswer('sweep', plan, penaltyOf(yard, plan));
  if (race.met) return;
  if (commonHeight(yard) === Infinity && !race.shouldStop()) {
    const colored = heaviestColors(yard);
    race.offerAnswer('coloring', colored, penaltyOf(yard, colored));
  }
  offerParts(race, 'fullest moment', [...homeless(yard), ...fullestMoment(yard)]);
}

/** Small yards never wait for the turn of a large technique. */
function settleSmall(yard: Yard, race: Race<Plan>): void {
  const { units, work } = TUNING.exhaustive;
  if (race.met || unitCount(yard) > units || !searchAll(yard, race, work) || race.shouldStop()) return;
  // A certificate is the better proof. A clique's spares the LP, and so loading HiGHS.
  offerParts(race, 'clique', crowdedClique(yard));
  if (!race.met) runToEnd(patternLp().prices(yard, race, true));
  race.offerSearchBound('exact search', race.upper);
}

function onTheWhole(yard: Yard, race: Race<Plan>): Technique[] {
  return [
    repackBest(yard, race),
    whenDue(() => entropy().entropy(yard, race)),
    whenDue(() => patternLp().prices(yard, race)),
    exhaustive(yard, race),
  ];
}

function* inOnePiece(yard: Yard, race: Race<Plan>): Technique {
  firstPlan(yard, race);
  settleSmall(yard, race);
  yield* inTurns(onTheWhole(yard, race), race);
}

export function* fitting(yard: Yard, race: Race<Plan>): Technique {
  firstPlan(yard, race);
  if (race.shouldStop()) return;
  const independent = independentParts(yard);
  if (independent.length > 1) return yield* byParts(yard, independent, race, fitting);
  settleSmall(yard, race);
  passThrough(yard, race, repackBest);
  if (race.shouldStop()) return;

  const techniques = [...onTheWhole(yard, race), windows(yard, race, inOnePiece)];
  const loose = looseParts(yard, TUNING.parts.link);
  if (loose.length > 1) {
    const weights = firstWeights(yard, TUNING.fitRepack.leastWeight);
    const parts = byParts(yard, loose, race, fitting, (plan) => mend(yard, plan, weights, race, inOnePiece));
    for (let turn = 0; turn < TUNING.parts.headStart && !parts.next().done; turn++) yield;
    techniques.unshift(parts);
  }
  yield* inTurns(techniques, race);
}
