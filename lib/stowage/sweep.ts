// The first plan: put each arrival on the stack with room whose top leaves soonest after it.
// Stacks with the same history move as one lot, so the work does not grow with the counts.
import { PositionSet } from '../graph/position-set';
import type { Cargo, Lot, Plan } from './cargo';

interface Load {
  type: number;
  copies: number;
  /** Of the stack, with this load on it. */
  height: number;
  below?: Load;
  previous?: Load;
}

interface Stacks {
  times: number;
  top?: Load;
  last?: Load;
}

export function sweepPlan({ diagram, counts, height }: Cargo, demand: Int32Array = counts): Plan {
  const { start, end, owner } = diagram;
  const empty: Stacks[] = [];
  const withRoom = new Map<number, Stacks[]>();
  const full = new Map<number, Stacks[]>();
  const topEnds = new PositionSet(owner.length);

  const file = (stacks: Stacks): void => {
    const { top } = stacks;
    if (!top) return void empty.push(stacks);
    const shelf = top.height < height ? withRoom : full;
    if (!shelf.get(top.type)?.push(stacks)) shelf.set(top.type, [stacks]);
    if (shelf === withRoom) topEnds.add(end[top.type]);
  };

  const take = (type: number): Stacks => {
    const at = topEnds.next(end[type]);
    if (at < 0) return empty.pop() ?? { times: Infinity };
    const shelf = withRoom.get(owner[at])!;
    if (shelf.length === 1) topEnds.delete(at);
    return shelf.pop()!;
  };

  owner.forEach((type, at) => {
    if (start[type] === at) {
      for (let left = demand[type]; left > 0;) {
        const { times, top, last } = take(type);
        const used = top?.height ?? 0;
        const copies = Math.min(left, height - used);
        const loaded = Math.min(times, Math.floor(left / copies));
        if (loaded < times && times < Infinity) file({ times: times - loaded, top, last });
        const load = { type, copies, height: used + copies, below: top, previous: last };
        file({ times: loaded, top: load, last: load });
        left -= loaded * copies;
      }
    } else {
      topEnds.delete(at);
      for (const shelf of [withRoom, full]) {
        for (const stacks of shelf.get(type) ?? []) file({ ...stacks, top: stacks.top!.below });
        shelf.delete(type);
      }
    }
  });

  return empty.map(({ times, last }) => {
    const lot: Lot = { types: [], copies: [], times };
    for (let load = last; load; load = load.previous) {
      lot.types.push(load.type);
      lot.copies.push(load.copies);
    }
    lot.types.reverse();
    lot.copies.reverse();
    return lot;
  });
}
