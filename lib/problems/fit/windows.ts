// For a yard that is long in time: solves a stretch around a unit that is left out, with all else standing.
import { indexesWhere } from '../../core/arrays';
import type { Race } from '../../search/race';
import { growingEffort, type Technique } from '../../search/schedule';
import { TUNING } from '../../search/tuning';
import type { Method } from './parts';
import { joined, limited } from './pattern';
import { SubYard } from './sub-yard';
import { leftOutOf, penaltyOf, type Plan, type Yard } from './yard';

/** The types that are there with `center`, nearest first, and then those just before and after. */
function around({ diagram, counts }: Yard, center: number, size: number): Int32Array {
  const { start, end, owner } = diagram;
  const found = new Set([center]);
  const meet = (at: number): unknown => counts[owner[at]] > 0 && found.add(owner[at]);
  for (let step = 1; found.size < size && step < owner.length; step++) {
    for (const at of [start[center] - step, start[center] + step, end[center] - step, end[center] + step])
      meet(at);
  }
  return new Int32Array(found).sort();
}

interface Window {
  center: number;
  size: number;
  /** Whether to start from nothing, which leads to other plans that are as good. */
  afresh: boolean;
}

/** A plan that is no worse, after one turn of `method` on the window. */
export function improveAround(
  yard: Yard,
  plan: Plan,
  { center, size, afresh }: Window,
  race: Race<Plan>,
  method: Method,
): Plan {
  const sub = new SubYard(yard, around(yard, center, size), plan);
  const old = sub.inward(plan);
  const oldPenalty = penaltyOf(sub.yard, old);
  if (oldPenalty === 0) return plan;
  const own: Race<Plan> = race.branch(() => {});
  if (!afresh) own.offerAnswer('window', old, oldPenalty);
  const turns = method(sub.yard, own);
  turns.next();
  turns.return();
  if (own.upper > oldPenalty) return plan;
  return sub.outward(own.answer!).map((pattern, stack) =>
    joined(
      pattern,
      limited(plan[stack], (type) => (sub.decides(type) ? 0 : Infinity)),
    ),
  );
}

/** The most types that are there at one moment. */
function breadth({ diagram }: Yard): number {
  let [present, most] = [0, 0];
  diagram.owner.forEach(
    (type, at) => (most = Math.max(most, (present += diagram.start[type] === at ? 1 : -1))),
  );
  return most;
}

export function* windows(yard: Yard, race: Race<Plan>, method: Method): Technique {
  const { least, spread, fewest, perTurn } = TUNING.windows;
  const wide = Math.max(breadth(yard), least);
  if (yard.counts.length < fewest * wide) return;
  let plan = race.answer!;
  for (const effort of growingEffort()) {
    if (penaltyOf(yard, race.answer!) < penaltyOf(yard, plan)) plan = race.answer!;
    for (
      let count = perTurn * effort * (yard.counts.length / wide);
      count > 0 && !race.shouldStop();
      count--
    ) {
      const left = leftOutOf(yard, plan);
      const waiting = indexesWhere(left.length, (type) => left[type] > 0);
      const size = wide * spread ** (race.random.fraction() * 1.5 - 0.5);
      const center = waiting[race.random.below(waiting.length)];
      plan = improveAround(yard, plan, { center, size, afresh: race.random.below(2) === 0 }, race, method);
      race.offerAnswer('windows', plan, penaltyOf(yard, plan));
    }
    yield;
  }
}

/** One quick pass over a very long yard, in windows so wide that cutting them out costs little beside. */
export function passThrough(yard: Yard, race: Race<Plan>, method: Method): void {
  const { fewest, wide } = TUNING.windows;
  const { counts } = yard;
  const size = Math.ceil(Math.max(wide * Math.sqrt(counts.length), fewest * breadth(yard)));
  // A race that wants only plans far better than its own has no use for small gains.
  if (counts.length < fewest * size || race.upper < penaltyOf(yard, race.answer!)) return;
  let plan = race.answer!;
  for (let center = size >> 1; center < counts.length && !race.shouldStop(); center += size) {
    if (counts[center] > 0) plan = improveAround(yard, plan, { center, size, afresh: false }, race, method);
    race.offerAnswer('windows', plan, penaltyOf(yard, plan));
  }
}
