// Tries every stack for every unit, in order of arrival. It needs no LP, so it settles small yards in
// microseconds, and it is exact for any sizes.
import type { Race } from '../../search/race';
import { growingEffort, type Technique } from '../../search/schedule';
import { TUNING } from '../../search/tuning';
import { stackGroups } from './kinds';
import { append, type Pattern } from './pattern';
import { admits, type Plan, type Yard } from './yard';

interface Unit {
  type: number;
  /** The stack that it must go to. */
  pin?: number;
}

/** A unit in a stack, and all that is under it. */
interface Pile {
  end: number;
  load: number;
  below?: Pile;
}

/** Searches for plans below `race.upper`, and returns whether it has seen them all within `work`. */
export function searchAll(yard: Yard, race: Race<Plan>, work: number): boolean {
  const { diagram, counts, sizes, penalties, capacities, pins } = yard;
  const { start, end } = diagram;
  const units: Unit[] = [
    ...pins.flatMap(({ types, copies }, pin) =>
      types.flatMap((type, i) => new Array<Unit>(copies[i]).fill({ type, pin })),
    ),
    ...Array.from(counts).flatMap((count, type) => new Array<Unit>(count).fill({ type })),
  ].sort((a, b) => a.type - b.type);
  const groupOf = new Int32Array(pins.length);
  stackGroups(yard).forEach((stacks, group) => stacks.forEach((stack) => (groupOf[stack] = group)));
  const tops = new Array<Pile | undefined>(pins.length).fill(undefined);
  const homes = new Int32Array(units.length);

  const offer = (penalty: number): void => {
    const plan = pins.map((): Pattern => ({ types: [], copies: [] }));
    units.forEach(
      ({ type, pin }, i) => pin === undefined && homes[i] < plan.length && append(plan[homes[i]], type, 1),
    );
    race.offerAnswer('exact search', plan, penalty);
  };
  const topAt = (stack: number, moment: number): Pile | undefined => {
    let top = tops[stack];
    while (top && top.end < moment) top = top.below;
    return top;
  };
  const place = (next: number, penalty: number): void => {
    if (penalty >= race.upper || race.met || work < 0) return;
    if (next === units.length) return offer(penalty);
    if ((work -= pins.length + 1) % 1024 <= pins.length && race.shouldStop()) return void (work = -1);
    const { type, pin } = units[next];
    // Equal units take their stacks in rising order, and of equal empty stacks only the first is tried.
    const first = pin ?? (units[next - 1] === units[next] ? homes[next - 1] : 0);
    let emptyTried = -1;
    for (let stack = first; stack <= (pin ?? pins.length - 1); stack++) {
      const [old, below] = [tops[stack], topAt(stack, start[type])];
      const load = (below?.load ?? 0) + sizes[type];
      if ((below && below.end < end[type]) || load > capacities[stack] || !admits(yard, stack, type))
        continue;
      if (!below && groupOf[emptyTried] === groupOf[stack] && capacities[emptyTried] === capacities[stack])
        continue;
      if (!below) emptyTried = stack;
      homes[next] = stack;
      tops[stack] = { end: end[type], load, below };
      place(next + 1, penalty);
      tops[stack] = old;
    }
    homes[next] = pins.length;
    if (pin === undefined) place(next + 1, penalty + penalties[type]);
  };
  place(0, 0);
  return work >= 0;
}

export function unitCount({ counts, pins }: Yard): number {
  return pins.reduce(
    (total, { copies }) => copies.reduce((sum, count) => sum + count, total),
    counts.reduce((a, b) => a + b, 0),
  );
}

export function* exhaustive(yard: Yard, race: Race<Plan>): Technique {
  const { units, work, later, largeShare, mostUnits } = TUNING.exhaustive;
  const size = unitCount(yard);
  if (size > mostUnits) return;
  for (const effort of growingEffort()) {
    if (searchAll(yard, race, work * effort * (size > units ? largeShare : later)))
      race.offerSearchBound('exact search', race.upper);
    yield;
  }
}
