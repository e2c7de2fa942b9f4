// The problem in whole numbers. Units bound for the same call are alike wherever they came from, so a plan
// knows only where each piece is bound. Units get their names back when the pieces are dealt out.
import { countBelow } from '../../core/arrays';

/** From one call to a later one. Calls count from 0, and leg p runs from call p to the next. */
export interface Span {
  start: number;
  end: number;
}

export interface Trip extends Span {
  count: number;
}

export interface Voyage {
  calls: number;
  /** For each call, the trips that start there, the longest first. */
  loads: Trip[][];
  stacks: number;
  height: number;
}

/** One unit's stay in one place. It is restowed if it ends before `goal`. */
export interface Piece extends Span {
  goal: number;
}

/** For each stack, its pieces in loading order. */
export type Plan = Piece[][];

export function restowsIn(plan: Plan): number {
  let restows = 0;
  for (const stack of plan) for (const { end, goal } of stack) if (end < goal) restows++;
  return restows;
}

export function byLoadingOrder(a: Span, b: Span): number {
  return a.start - b.start || b.end - a.end;
}

export function voyageOf(trips: Trip[], calls: number, stacks: number, height: number): Voyage {
  const loads = Array.from({ length: calls }, (): Trip[] => []);
  for (const { start, end, count } of trips.toSorted(byLoadingOrder)) {
    const last = loads[start].at(-1);
    if (last?.end === end) last.count += count;
    else if (count > 0) loads[start].push({ start, end, count });
  }
  return { calls, loads, stacks, height };
}

/** Renumbers the calls of `trips`, in place, to skip those with nothing to do. Returns their old numbers. */
export function skipIdleCalls(trips: Trip[]): Float64Array {
  const used = Float64Array.from(new Set(trips.flatMap(({ start, end }) => [start, end]))).sort();
  for (const trip of trips)
    [trip.start, trip.end] = [countBelow(used, trip.start), countBelow(used, trip.end)];
  return used;
}

/**
 * Gives each piece to one unit of `trips`, which the plan must carry exactly. The result has the plan's
 * shape, and `name` makes its entries.
 */
export function deal<T extends Trip, Named>(
  plan: Plan,
  trips: T[],
  calls: number,
  name: (piece: Piece, trip: T) => Named,
): Named[][] {
  const onQuay = new Map<number, T[]>();
  const put = (call: number, trip: T): void => {
    const waiting = onQuay.get(call * calls + trip.end);
    if (waiting) waiting.push(trip);
    else onQuay.set(call * calls + trip.end, [trip]);
  };
  for (const trip of trips.toReversed()) for (let unit = 0; unit < trip.count; unit++) put(trip.start, trip);
  // Pairs of a stack and a place in its list.
  const loadedAt = Array.from({ length: calls }, (): number[] => []);
  plan.forEach((pieces, stack) => pieces.forEach(({ start }, at) => loadedAt[start].push(stack, at)));
  const named = plan.map((pieces) => new Array<Named>(pieces.length));
  for (const places of loadedAt) {
    for (let i = 0; i < places.length; i += 2) {
      const piece = plan[places[i]][places[i + 1]];
      const trip = onQuay.get(piece.start * calls + piece.goal)!.pop()!;
      named[places[i]][places[i + 1]] = name(piece, trip);
      if (piece.end < piece.goal) put(piece.end, trip);
    }
  }
  return named;
}

/** The same voyage with time running backward. It needs as many restows, and may be easier to search. */
export interface Heading {
  voyage: Voyage;
  /** A plan of `voyage`, as a plan of the original. */
  restore(plan: Plan): Plan;
}

export function forward(voyage: Voyage): Heading {
  return { voyage, restore: (plan) => plan };
}

export function backward({ calls, loads, stacks, height }: Voyage): Heading {
  const last = calls - 1;
  const trips = loads
    .flat()
    .map(({ start, end, count }) => ({ start: last - end, end: last - start, count }));
  return {
    voyage: voyageOf(trips, calls, stacks, height),
    restore: (plan) =>
      deal(plan, trips, calls, ({ start, end }, trip) => ({
        start: last - end,
        end: last - start,
        goal: last - trip.start,
      })).map((pieces) => pieces.sort(byLoadingOrder)),
  };
}

export function unitCount({ loads }: Voyage): number {
  return loads.flat().reduce((total, { count }) => total + count, 0);
}
