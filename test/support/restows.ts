// The fewest restows by plain dynamic programming over whole ships, and small voyages to try it on.
import fc from 'fast-check';

export interface Trip {
  start: number;
  end: number;
  count: number;
}

export interface Ship {
  stacks: number;
  height: number;
  touching?: 'disjoint' | 'cross';
}

/** Moves the ends half a step later where touching items cross. */
function timed(trips: Trip[], { touching }: Ship): Trip[] {
  return trips.map((trip) => ({ ...trip, end: trip.end + (touching === 'cross' ? 0.5 : 0) }));
}

function aboard(trips: Trip[], moment: number): number[] {
  return trips.flatMap(({ start, end, count }) =>
    start <= moment && moment < end ? Array(count).fill(end) : [],
  );
}

export function fullest(trips: Trip[], ship: Ship): number {
  return Math.max(1, ...trips.map(({ start }) => aboard(timed(trips, ship), start).length));
}

/** Every way to put units, known by their ends, on top of these stacks. */
function loadings(stacks: number[][], units: number[], height: number): number[][][] {
  let ways = [{ stacks, units }];
  for (const _ of units) {
    const next = new Map();
    for (const way of ways) {
      for (const unit of new Set(way.units)) {
        way.stacks.forEach((stack, i) => {
          if (stack.length === height) return;
          const loaded = way.stacks.with(i, [...stack, unit]).sort();
          next.set(loaded.join('|'), {
            stacks: loaded,
            units: way.units.toSpliced(way.units.indexOf(unit), 1),
          });
        });
      }
    }
    ways = [...next.values()];
  }
  return ways.map((way) => way.stacks);
}

export function fewestRestows(given: Trip[], ship: Ship): number {
  const trips = timed(given, ship);
  const moments = [...new Set(trips.flatMap(({ start, end }) => [start, end]))].sort((a, b) => a - b);
  let states = [{ stacks: Array.from({ length: ship.stacks }, (): number[] => []), cost: 0 }];
  for (const moment of moments) {
    const fresh = aboard(
      trips.filter(({ start }) => start === moment),
      moment,
    );
    const cleared = new Map();
    const loaded = new Map();
    const keep = (best, stacks, cost, lifted?) => {
      const key = stacks.toSorted().join('|');
      if (cost < (best.get(key)?.cost ?? Infinity)) best.set(key, { stacks, cost, lifted });
    };
    const clear = (rest, kept, lifted, cost) => {
      if (rest.length === 0) return keep(cleared, kept, cost + lifted.length, lifted);
      const [stack, ...others] = rest;
      for (let left = 0; left <= stack.length && stack[left - 1] !== moment; left++)
        clear(
          others,
          [...kept, stack.slice(0, left)],
          [...lifted, ...stack.slice(left).filter((end) => end > moment)],
          cost,
        );
    };
    for (const { stacks, cost } of states) clear(stacks, [], [], cost);
    for (const { stacks, cost, lifted } of cleared.values())
      for (const way of loadings(stacks, [...fresh, ...lifted], ship.height)) keep(loaded, way, cost);
    states = [...loaded.values()];
  }
  return states[0].cost;
}

/** Trips on a ship that is often full: each is cut down to the room that those before it leave. */
export function voyages(calls: number, slots: number): fc.Arbitrary<{ trips: Trip[]; ship: Ship }> {
  const trip = fc.record({
    start: fc.nat(calls - 3),
    legs: fc.integer({ min: 1, max: calls >> 1 }),
    count: fc.constantFrom(1, 1, 1, 2, 3),
  });
  return fc
    .record({
      wanted: fc.array(trip, { minLength: calls, maxLength: 3 * calls }),
      stacks: fc.integer({ min: 1, max: 3 }),
      touching: fc.constantFrom('disjoint' as const, 'disjoint' as const, 'cross' as const),
    })
    .map(({ wanted, stacks, touching }) => {
      const ship = { stacks, height: Math.floor(slots / stacks), touching };
      const trips: Trip[] = [];
      for (const { start, legs, count } of wanted) {
        const added = {
          start,
          end: Math.min(start + legs + 1, calls - 1) - Number(legs === 1 && count > 1),
          count,
        };
        trips.push(added);
        while (fullest(trips, ship) > stacks * ship.height) added.count--;
      }
      return { trips, ship };
    });
}

/** A ship that is full on every leg, as in the public voyage sets. */
export function fullVoyage(calls: number, slots: number, seed: number): Trip[] {
  const trips: Trip[] = [];
  const draws = fc.sample(fc.noBias(fc.nat(1e6)), { seed, numRuns: calls * slots });
  for (let start = 0; start + 1 < calls; start++) {
    for (let room = slots - aboard(trips, start).length; room > 0;) {
      const count = 1 + (draws.pop()! % Math.min(room, Math.ceil(slots / calls)));
      trips.push({ start, end: start + 1 + (draws.shift()! % (calls - 1 - start)), count });
      room -= count;
    }
  }
  return trips;
}
