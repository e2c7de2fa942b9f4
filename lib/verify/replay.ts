// Replays one stack of a plan made by hand. It goes on past a fault, as a planner wants to hear of them all.
import { showAmount } from '../core/fit/amounts';
import type { SizedSpans } from '../core/fit/read';
import type { Instance } from './instance';
import type { Wording } from './wording';

export interface Room {
  height: number;
  /** In thousandths. */
  capacity: number;
}

/** `units` may be in any order: the times settle it, and of those that arrive together the last to leave goes first. */
export function* replayStack(
  instance: Instance,
  { sizes }: SizedSpans,
  units: readonly number[],
  { height, capacity }: Room,
  { item: name, moment }: Wording,
): Generator<string> {
  const { starts, ends } = instance;
  const counts = new Map<number, number>();
  for (const item of units) counts.set(item, (counts.get(item) ?? 0) + 1);
  const arrivals = [...counts.keys()].sort((a, b) => starts[a] - starts[b] || ends[b] - ends[a] || a - b);

  /** The first to leave is last. */
  const present: number[] = [];
  let [held, load] = [0, 0];
  for (const item of arrivals) {
    while (present.length > 0 && instance.leavesBefore(present[present.length - 1], item)) {
      const gone = present.pop()!;
      held -= counts.get(gone)!;
      load -= counts.get(gone)! * sizes[gone];
    }
    let place = present.length;
    for (; place > 0 && ends[present[place - 1]] < ends[item]; place--) {
      const blocked = present[place - 1];
      const stay = `it came later, at ${moment(starts[item])}, and stays until ${moment(ends[item])}`;
      yield `${name(item)} blocks ${name(blocked)} at ${moment(ends[blocked])}, as ${stay}`;
    }
    present.splice(place, 0, item);

    held += counts.get(item)!;
    load += counts.get(item)! * sizes[item];
    const arrival = (): string => `${name(item)} arrives at ${moment(starts[item])} and brings it to`;
    if (held > height) yield `${arrival()} ${held} units, over the height of ${height}`;
    if (load > capacity)
      yield `${arrival()} ${showAmount(load)}, over its capacity of ${showAmount(capacity)}`;
  }
}
