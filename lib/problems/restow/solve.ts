// The techniques, which take turns of equal work.
import type { Race } from '../../search/race';
import { growingEffort, inTurns, runToEnd, type Technique } from '../../search/schedule';
import { TUNING } from '../../search/tuning';
import { beamPlan } from './beam';
import { BY_BLOCKERS, ByPrices, type Estimate } from './estimates';
import { ExactSearch } from './exact';
import { greedyPlan } from './greedy';
import { matrixOf, matrixWork } from './matrix';
import { after, Meter } from './meter';
import { noneNeeded } from './none-needed';
import { peeledPlan } from './peel';
import { mirrored, PricedVoyage, type Prices, pricesOf } from './prices';
import { regroup } from './regroup';
import { relax } from './relaxation';
import { bySat } from './sat';
import { backward, forward, type Heading, type Plan, restowsIn, unitCount, type Voyage } from './voyage';

function offer(race: Race<Plan>, phase: string, plan: Plan): void {
  race.offerAnswer(phase, plan, restowsIn(plan));
}

/** Plans the whole ship with ever more effort, in both directions of time. */
function* wholeShip(headings: Heading[], race: Race<Plan>): Technique {
  const { beam, peel, odds } = TUNING.restow;
  const meter = new Meter(race, beam.share);
  for (const effort of growingEffort()) {
    for (const { voyage, restore } of headings) {
      if (race.shouldStop()) return;
      const { stacks, calls } = voyage;
      const isPeeled = stacks > peel.from && matrixWork(voyage) <= odds.largest;
      if (!isPeeled && stacks * calls > beam.cells) return;
      const width = Math.min(
        effort * Math.max(Math.ceil(beam.first / (stacks * calls)), beam.narrowest),
        beam.widest,
      );
      const plan = isPeeled
        ? peeledPlan(voyage, Math.min(effort, peel.mostEffort), race.upper, meter)
        : beamPlan(voyage, width, race.upper, meter);
      if (plan) offer(race, isPeeled ? 'peel' : 'beam', restore(plan));
      meter.work += stacks * calls;
      yield* meter.pause();
    }
  }
}

/** Raises the bound by one at a time, until it finds a plan or runs out of memory. */
function* exhaust({ voyage, restore }: Heading, estimate: Estimate, race: Race<Plan>): Technique {
  const meter = new Meter(race, TUNING.restow.exact.share);
  while (!race.shouldStop()) {
    const restows = race.lower;
    const search = new ExactSearch(voyage, estimate, meter, restows).run();
    let step = search.next();
    for (; !step.done && race.lower === restows; step = search.next()) yield;
    if (!step.done) continue;
    if (step.value === 'too large') return;
    if (step.value === 'none') race.offerSearchBound('exact search', restows + 1);
    else offer(race, 'exact search', restore(step.value));
  }
}

function byPrices({ voyage }: Heading, prices: Prices): Estimate {
  const priced = new PricedVoyage(matrixOf(voyage));
  priced.price(prices);
  return new ByPrices(priced);
}

function exhaustBoth(headings: Heading[], estimates: Estimate[], race: Race<Plan>): Technique[] {
  const { stacks, height } = headings[0].voyage;
  if (stacks * height > TUNING.restow.exact.slots) return [];
  return headings.map((heading, i) => exhaust(heading, estimates[i], race));
}

/** The LP, and then the exact search under its prices. */
function* priceAndExhaust([behind, ahead]: Heading[], race: Race<Plan>): Technique {
  const { scale } = TUNING.restow.exact;
  const rows = yield* relax(matrixOf(ahead.voyage), race);
  const prices = pricesOf(
    rows.map((price) => Math.round(price * scale)),
    scale,
  );
  const estimates = [byPrices(behind, mirrored(prices, ahead.voyage.calls)), byPrices(ahead, prices)];
  yield* inTurns(exhaustBoth([behind, ahead], estimates, race), race);
}

function bounds(headings: Heading[], leftOut: Technique, race: Race<Plan>): Technique[] {
  const { voyage } = headings[0];
  const { lp, sparse, sat } = TUNING.restow;
  const isPriced = voyage.calls <= lp.calls && matrixWork(voyage) <= lp.largest;
  const units = unitCount(voyage);
  const priced = isPriced ? [priceAndExhaust(headings, race)] : [];
  const clauses = units <= sat.units ? [after(sat.after, bySat(headings[1], race), race)] : [];
  const isDense = voyage.calls <= sparse.calls || units >= sparse.units * voyage.calls;
  if (isPriced && isDense) return [...priced, ...clauses];
  const quick = [leftOut, ...exhaustBoth(headings, [BY_BLOCKERS, BY_BLOCKERS], race)];
  if (clauses.length === 0) return [...quick, ...priced];
  // With many calls, the LP's first step alone takes longer than most proofs of a few units.
  const late = priced.map((technique) => after(sat.lpAfter * voyage.calls, technique, race));
  return [...quick, ...clauses, ...late];
}

/** `leftOut` raises the bound where the voyage has too many calls for prices. */
export function solveRestows(voyage: Voyage, leftOut: Technique, race: Race<Plan>): void {
  offer(race, 'greedy', greedyPlan(voyage));
  if (race.shouldStop()) return;
  const headings = [backward(voyage), forward(voyage)];
  const plans = [wholeShip(headings, race), regroup(voyage, race), noneNeeded(voyage, race)];
  runToEnd(inTurns(race.side === 'answer' ? plans : [...plans, ...bounds(headings, leftOut, race)], race));
}
