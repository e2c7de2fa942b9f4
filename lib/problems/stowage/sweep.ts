// The first plan: put each arrival on the stack with room whose top leaves soonest after it.
// Stacks with the same history move as one lot, so the work does not grow with the counts.
import { PositionSet } from '../../core/graph/position-set';
import type { Cargo, Lot, Plan } from './cargo';

interface Load {
  type: number;
  copies: number;
  /** Of the stack, with this load on it. */
  height: number;
  below?: Load;
  previous?: Load;
}

/** Equal stacks, on a shelf with others that have the same type on top. */
interface Stacks {
  times: number;
  top?: Load;
  last?: Load;
  next?: Stacks;
}

function lotOf({ times, last }: Stacks): Lot {
  let length = 0;
  for (let load = last; load; load = load.previous) length++;
  const lot: Lot = { types: new Array(length), copies: new Array(length), times };
  for (let load = last; load; load = load.previous) {
    lot.types[--length] = load.type;
    lot.copies[length] = load.copies;
  }
  return lot;
}

export function sweepPlan({ diagram, counts, height }: Cargo, demand: Int32Array = counts): Plan {
  const { size, start, end, owner } = diagram;
  const empty: Stacks[] = [];
  // Two shelves for each type: the stacks with room, then the full ones.
  const shelves = new Array<Stacks | undefined>(2 * size).fill(undefined);
  const topEnds = new PositionSet(2 * size);

  const file = (times: number, top?: Load, last?: Load): void => {
    if (!top) return void empty.push({ times, top, last, next: undefined });
    const shelf = 2 * top.type + Number(top.height === height);
    shelves[shelf] = { times, top, last, next: shelves[shelf] };
    if (top.height < height) topEnds.add(end[top.type]);
  };

  const take = (type: number): Stacks => {
    const at = topEnds.next(end[type]);
    if (at < 0) return empty.pop() ?? { times: demand[type] };
    const stacks = shelves[2 * owner[at]]!;
    if (!(shelves[2 * owner[at]] = stacks.next)) topEnds.delete(at);
    return stacks;
  };

  const load = (type: number): void => {
    for (let left = demand[type]; left > 0;) {
      const { times, top, last } = take(type);
      const used = top?.height ?? 0;
      const copies = Math.min(left, height - used);
      const loaded = Math.min(times, Math.floor(left / copies));
      if (loaded < times && last) file(times - loaded, top, last);
      const added = { type, copies, height: used + copies, below: top, previous: last };
      file(loaded, added, added);
      left -= loaded * copies;
    }
  };

  const unload = (type: number): void => {
    topEnds.delete(end[type]);
    for (let shelf = 2 * type; shelf < 2 * type + 2; shelves[shelf++] = undefined) {
      for (let stacks = shelves[shelf]; stacks; stacks = stacks.next)
        file(stacks.times, stacks.top!.below, stacks.last);
    }
  };

  owner.forEach((type, at) => (start[type] === at ? load(type) : unload(type)));
  return empty.map(lotOf);
}
