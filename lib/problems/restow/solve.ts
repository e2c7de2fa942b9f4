// The techniques, which take turns of equal work.
import type { Race } from '../../search/race';
import { growingEffort, inTurns, runToEnd, type Technique } from '../../search/schedule';
import { TUNING } from '../../search/tuning';
import { beamPlan } from './beam';
import { BY_BLOCKERS, ByPrices, type Estimate } from './estimates';
import { callByCall, unitByUnit } from './exhaust';
import { greedyPlan } from './greedy';
import { matrixOf, matrixWork } from './matrix';
import { after, Meter } from './meter';
import { noneNeeded } from './none-needed';
import { oneStackPlan } from './one-stack';
import { peeledPlan } from './peel';
import { mirrored, PricedVoyage, type Prices, pricesOf } from './prices';
import { regroup } from './regroup';
import { relax } from './relaxation';
import { canRoute } from './routing/search';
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

function byPrices({ voyage }: Heading, prices: Prices): Estimate {
  const priced = new PricedVoyage(matrixOf(voyage));
  priced.price(prices);
  return new ByPrices(priced);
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
  yield* inTurns(callByCall([behind, ahead], estimates, race), race);
}

function canPrice(voyage: Voyage): boolean {
  const { calls, largest } = TUNING.restow.lp;
  return voyage.calls <= calls && matrixWork(voyage) <= largest;
}

/** Whether the LP is quick enough to wait for. */
function isLpFirst(voyage: Voyage): boolean {
  const { calls, units } = TUNING.restow.sparse;
  return canPrice(voyage) && (voyage.calls <= calls || unitCount(voyage) >= units * voyage.calls);
}

function bounds(headings: Heading[], leftOut: Technique, race: Race<Plan>): Technique[] {
  const { voyage } = headings[0];
  const { routing } = TUNING.restow;
  const priced = canPrice(voyage) ? [priceAndExhaust(headings, race)] : [];
  const routed = canRoute(voyage) ? [after(routing.after, unitByUnit(headings[1], race), race)] : [];
  if (isLpFirst(voyage)) return [...priced, ...routed];
  if (routed.length === 0)
    return [leftOut, ...callByCall(headings, [BY_BLOCKERS, BY_BLOCKERS], race), ...priced];
  // With many calls, the LP's first step alone takes longer than most proofs of a few units.
  const late = priced.map((technique) => after(routing.lpAfter * voyage.calls, technique, race));
  return [leftOut, ...routed, ...late];
}

/** The dynamic program is exact. A certificate is the better proof, so that has a try first. */
function* inOneStack(voyage: Voyage, leftOut: Technique, race: Race<Plan>): Technique {
  const plan = oneStackPlan(voyage, race);
  if (!plan) return;
  offer(race, 'one stack', plan);
  if (race.shouldStop() || race.role === 'second') return;
  if (isLpFirst(voyage)) yield* relax(matrixOf(voyage), race);
  else leftOut.next();
  race.offerSearchBound('one stack', restowsIn(plan));
}

/** `leftOut` raises the bound where the voyage has too many calls for prices. */
export function solveRestows(voyage: Voyage, leftOut: Technique, race: Race<Plan>): void {
  offer(race, 'greedy', greedyPlan(voyage));
  if (race.shouldStop()) return;
  if (voyage.stacks === 1 && voyage.calls <= TUNING.restow.oneStack.calls)
    return runToEnd(inTurns([inOneStack(voyage, leftOut, race)], race));
  const headings = [backward(voyage), forward(voyage)];
  const plans = [wholeShip(headings, race), regroup(voyage, race)];
  if (!canRoute(voyage)) plans.push(noneNeeded(voyage, race));
  runToEnd(inTurns(race.role === 'second' ? plans : [...plans, ...bounds(headings, leftOut, race)], race));
}
