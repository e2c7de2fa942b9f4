// Large neighborhood search: take a few stacks that share a restow and a few others, and plan their cargo afresh.
// A plan that is only as good is taken too, which lets a restow wander until it meets stacks that can absorb it.
import type { Random } from '../../core/random';
import type { Race } from '../../search/race';
import type { Technique } from '../../search/schedule';
import { TUNING } from '../../search/tuning';
import { beamPlan } from './beam';
import { Meter } from './meter';
import {
  backward,
  deal,
  forward,
  type Piece,
  type Plan,
  restowsIn,
  skipIdleCalls,
  type Trip,
  type Voyage,
  voyageOf,
} from './voyage';

interface Stretch extends Trip {
  goal: number;
}

export function* regroup(voyage: Voyage, race: Race<Plan>): Technique {
  const { fewest, most, share } = TUNING.restow.regroup;
  if (voyage.stacks <= fewest) return;
  const meter = new Meter(race, share);
  const largest = Math.min(most, voyage.stacks - 1);
  for (let plan: Plan = [], restows = Infinity, stalled = 0; !race.shouldStop(); yield* meter.pause()) {
    if (race.upper < restows) [plan, restows, stalled] = [race.answer!.slice(), race.upper, 0];
    const chosen = chooseStacks(plan, fewest + meter.random.below(largest - fewest + 1), meter.random);
    const before = chosen.map((stack) => plan[stack]);
    const width = Math.ceil(
      TUNING.restow.regroup.width * Math.sqrt(1 + stalled++ / TUNING.restow.regroup.patience),
    );
    meter.work += (plan.length * plan[0].length) / 4 + TUNING.restow.regroup.overhead;
    const after = replan(before, voyage, width, meter);
    if (!after) continue;
    chosen.forEach((stack, i) => (plan[stack] = after[i]));
    restows += restowsIn(after) - restowsIn(before);
    if (race.offerAnswer('regroup', plan.slice(), restows)) stalled = 0;
  }
}

/** A stack with a restow, the stacks that its restowed units may go back to, and then any. */
function chooseStacks(plan: Plan, size: number, random: Random): number[] {
  const order = random.shuffle(plan.map((_, stack) => stack));
  const isCut = ({ end, goal }: Piece): boolean => end < goal;
  const chosen = new Set([order.find((stack) => plan[stack].some(isCut))!]);
  for (const stack of chosen) {
    for (const { end, goal } of random.shuffle(plan[stack].filter(isCut))) {
      if (chosen.size >= size * TUNING.restow.regroup.linked) break;
      chosen.add(
        order.find((other) => plan[other].some((piece) => piece.start === end && piece.goal === goal))!,
      );
    }
  }
  for (const stack of order) if (chosen.size < size) chosen.add(stack);
  return [...chosen];
}

/** The pieces, with those joined that could belong to one unit. */
function joined(pieces: Piece[], calls: number): Stretch[] {
  const stretches: Stretch[] = [];
  const loose = new Map<number, Stretch[]>();
  for (const { start, end, goal } of pieces.sort((a, b) => a.start - b.start)) {
    let stretch = loose.get(start * calls + goal)?.pop();
    if (stretch) stretch.end = end;
    else stretches.push((stretch = { start, end, goal, count: 1 }));
    if (end < goal) loose.set(end * calls + goal, [...(loose.get(end * calls + goal) ?? []), stretch]);
  }
  return stretches;
}

/** As many stacks with the same cargo and no more restows. */
function replan(stacks: Plan, { calls, height }: Voyage, width: number, meter: Meter): Plan | undefined {
  const pieces = stacks.flat();
  const stretches = joined(meter.random.shuffle(pieces), calls);
  const callAt = skipIdleCalls(stretches);
  const part = voyageOf(stretches, callAt.length, stacks.length, height);
  const { voyage, restore } = (meter.random.below(2) ? forward : backward)(part);
  const plan = beamPlan(voyage, width, pieces.length - stretches.length + 1, meter);
  return (
    plan &&
    deal(restore(plan), stretches, callAt.length, ({ start, end }, { goal }) => ({
      start: callAt[start],
      end: callAt[end],
      goal,
    }))
  );
}
