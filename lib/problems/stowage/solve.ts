// The default method for stowage, cheapest step first.
import { sum } from '../../core/arrays';
import type { Race } from '../../search/race';
import { growingEffort, inTurns, runToEnd, type Technique, whenDue } from '../../search/schedule';
import { TUNING } from '../../search/tuning';
import { asColoring } from './as-coloring';
import { type Cargo, type Plan, stackCount } from './cargo';
import { exhaustive, searchAllPlans } from './exhaustive';
import { entropy, exact } from './late-steps';
import { patterns } from './patterns';
import { repack } from './repack';
import { sweepPlan } from './sweep';
import { unitTabu } from './tabu';
import { fullestMoment } from './weights';

/** A plan and a bound, at once. */
export function firstPlan(cargo: Cargo, race: Race<Plan>): void {
  const plan = sweepPlan(cargo);
  race.offerWeighting('fullest moment', fullestMoment(cargo));
  race.offerAnswer('sweep', plan, stackCount(plan));
}

/** Repacks the best plan, and starts afresh whenever another technique finds a better one. */
export function* repackBest(cargo: Cargo, race: Race<Plan>): Technique {
  if (cargo.diagram.size * cargo.height > TUNING.repack.cells) return;
  const efforts = growingEffort();
  const work = Math.min(TUNING.repack.work, TUNING.repack.workPerUnit * sum(cargo.counts));
  for (;;) {
    for (const _ of repack(cargo, race.answer!, race, () => work * efforts.next().value)) {
      const reached = race.upper;
      yield;
      if (race.upper < reached) break;
    }
    yield;
  }
}

export function solveStowage(cargo: Cargo, race: Race<Plan>): void {
  firstPlan(cargo, race);
  if (!cargo.heightBinds && !race.shouldStop()) runToEnd(asColoring(cargo, race));
  const isSmall = sum(cargo.counts) <= TUNING.exhaustive.units;
  if (isSmall && searchAllPlans(cargo, race, 1)) {
    // A certificate is the better proof.
    runToEnd(patterns(cargo, race, true));
    race.offerSearchBound('exact search', race.upper);
  }
  const quick = [unitTabu(cargo, race), whenDue(() => entropy().entropy(cargo, race))];
  const techniques = [
    // The first thread is in its tabu search by the time that a second joins.
    ...(race.role === 'second' ? quick.reverse() : quick),
    patterns(cargo, race),
    repackBest(cargo, race),
    whenDue(() => exact().exactPlan(cargo, race)),
  ];
  if (isSmall) techniques.splice(-1, 0, exhaustive(cargo, race));
  if (cargo.heightBinds) techniques.unshift(asColoring(cargo, race));
  runToEnd(inTurns(techniques, race));
}
