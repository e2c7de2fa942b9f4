// The first plan: put each arrival on the stack with room whose top leaves soonest after it.
import { countBelow } from '../../core/arrays';
import { TUNING } from '../../search/tuning';
import { append, type Pattern } from './pattern';
import { Shelves } from './shelves';
import { admits, type Plan, type Yard } from './yard';

/** The room that a stack's pins will need while a type is there. Infinity if one would block it. */
function pinGuard({ diagram, sizes, pins }: Yard): (stack: number, type: number) => number {
  const { end } = diagram;
  const guards = pins.map(({ types, copies }) => {
    if (types.length === 0) return undefined;
    const starts = Float64Array.from(types, (type) => diagram.start[type]);
    // For each pin: the next one that it does not contain, and the most room that it takes with those it does.
    const next = types.map((type) => countBelow(starts, end[type]));
    const need = new Float64Array(types.length);
    for (let i = types.length - 1; i >= 0; i--) {
      for (let inner = i + 1; inner < next[i]; inner = next[inner]) need[i] = Math.max(need[i], need[inner]);
      need[i] += sizes[types[i]] * copies[i];
    }
    return { types, starts, next, need };
  });
  return (stack, type) => {
    if (!guards[stack]) return 0;
    const { types, starts, next, need } = guards[stack];
    let most = 0;
    for (let i = countBelow(starts, diagram.start[type]); starts[i] < end[type]; i = next[i]) {
      if (end[types[i]] > end[type]) return Infinity;
      most = Math.max(most, need[i]);
    }
    return most;
  };
}

export function sweepPlan(yard: Yard): Plan {
  const { diagram, counts, sizes, capacities, allowed, pins } = yard;
  const { size, start, end, owner } = diagram;
  const plan = pins.map((): Pattern => ({ types: [], copies: [] }));
  const pinsNeed = pinGuard(yard);
  const piles = pins.map((): number[] => []);
  const loads = new Float64Array(pins.length);
  const smallest = sizes.reduce((least, amount) => Math.min(least, amount), Infinity);
  /** For each type, pairs of a stack and its units there. */
  const homes = new Array<number[] | undefined>(size).fill(undefined);
  pins.forEach(({ types, copies }, stack) =>
    types.forEach((type, i) => (homes[type] ??= []).push(stack, copies[i])),
  );

  // Stacks with room lie on shelves, by the end of their top. The last shelf has the empty ones.
  const shelves = new Shelves(2 * size + 1, pins.length);
  const shelfOf = (stack: number): number => (piles[stack].length > 0 ? end[piles[stack].at(-1)!] : 2 * size);
  const shelve = (stack: number): void => {
    if (loads[stack] + smallest <= capacities[stack]) shelves.put(stack, shelfOf(stack));
  };
  const move = (stack: number, type: number, copies: number): void => {
    shelves.remove(stack);
    if (copies > 0) piles[stack].push(type);
    else piles[stack].pop();
    loads[stack] += copies * sizes[type];
    shelve(stack);
  };
  function* candidates(type: number): Generator<number> {
    if (allowed[type]) {
      const open = [...allowed[type]].filter((stack) => shelfOf(stack) > end[type]);
      return yield* open.sort((a, b) => shelfOf(a) - shelfOf(b));
    }
    // After many that have too little room, it goes on with the empty ones.
    let tries = TUNING.fit.sweepTries + counts[type];
    for (let stack = shelves.firstFrom(end[type] + 1); stack >= 0;) {
      yield stack;
      stack = --tries === 0 && piles[stack].length > 0 ? shelves.firstFrom(2 * size) : shelves.after(stack);
    }
  }
  const load = (type: number): void => {
    let left = counts[type];
    for (const stack of candidates(type)) {
      const need = pinsNeed(stack, type);
      if (need === Infinity || !admits(yard, stack, type)) continue;
      const copies = Math.min(left, Math.floor((capacities[stack] - loads[stack] - need) / sizes[type]));
      if (copies <= 0) continue;
      append(plan[stack], type, copies);
      (homes[type] ??= []).push(stack, copies);
      if ((left -= copies) === 0) return;
    }
  };

  for (let stack = pins.length - 1; stack >= 0; stack--) shelve(stack);
  owner.forEach((type, at) => {
    const arrives = start[type] === at;
    if (arrives && counts[type] > 0) load(type);
    const places = homes[type] ?? [];
    for (let i = 0; i < places.length; i += 2)
      move(places[i], type, arrives ? places[i + 1] : -places[i + 1]);
  });
  return plan;
}
