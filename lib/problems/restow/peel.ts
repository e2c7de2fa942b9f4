// For a ship too wide for a beam: draw stacks from cold odds, a share of the ship at a time, and fit the odds
// again to what is left. Chance errors are corrected by the next fit, and the last few stacks go to the beam.
import { TUNING } from '../../search/tuning';
import { beamPlan } from './beam';
import { calibrate } from './calibrate';
import { drawStack } from './draw';
import { matrixOf } from './matrix';
import type { Meter } from './meter';
import { Odds } from './odds';
import { backward, type Piece, type Plan, restowsIn, type Trip, type Voyage, voyageOf } from './voyage';

/** A plan with fewer restows than `limit`, if it finds one. */
export function peeledPlan(voyage: Voyage, effort: number, limit: number, meter: Meter): Plan | undefined {
  const { calls, height } = voyage;
  const { coldness, steps, share, rest, width, tries } = TUNING.restow.peel;
  const plan: Plan = [];
  const left = new Int32Array(calls * calls);
  for (const { start, end, count } of voyage.loads.flat()) left[start * calls + end] = count;
  let [remaining, last] = [voyage, undefined as Odds | undefined];
  while (remaining.stacks > rest && !meter.shouldStop()) {
    const odds = new Odds(matrixOf(remaining));
    if (last) odds.prices.set(last.prices);
    odds.coldness = last?.coldness ?? 0;
    for (const next of last ? coldness.slice(-1) : coldness) {
      if (!calibrate(odds, next, steps * Math.sqrt(effort), meter)) return undefined;
    }
    const slots = odds.matrix.counts.slice();
    const wanted = plan.length + Math.ceil(share * remaining.stacks);
    for (let tried = 0; plan.length < wanted && tried < tries * remaining.stacks; tried++) {
      const pieces = drawStack(odds, meter.random);
      meter.work += pieces.length * calls;
      // A piece of one leg for which no real unit is left is an empty slot.
      if (takeFrom(slots, calls, pieces)) plan.push(pieces.filter((piece) => takeFrom(left, calls, [piece])));
    }
    if (plan.length + remaining.stacks === voyage.stacks) break;
    remaining = voyageOf(tripsOf(left, calls), calls, voyage.stacks - plan.length, height);
    last = odds;
  }
  const heading = backward(remaining);
  const others = beamPlan(
    heading.voyage,
    Math.ceil((width * effort) / remaining.stacks),
    limit - restowsIn(plan),
    meter,
  );
  return others && [...plan, ...heading.restore(others)];
}

function tripsOf(counts: Int32Array, calls: number): Trip[] {
  return Array.from(counts, (count, at) => ({ start: Math.floor(at / calls), end: at % calls, count }));
}

/** Takes the units of these pieces out of the counts, unless one is missing. What is restowed is a new trip. */
function takeFrom(counts: Int32Array, calls: number, pieces: Piece[]): boolean {
  const move = ({ start, end, goal }: Piece, units: number): number => {
    if (end < goal) counts[end * calls + goal] += units;
    return (counts[start * calls + goal] -= units);
  };
  const missing = pieces.findIndex((piece) => move(piece, 1) < 0);
  for (let at = 0; at <= missing; at++) move(pieces[at], -1);
  return missing < 0;
}
