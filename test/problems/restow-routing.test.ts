// The heuristics find most small optima first, and would hide a search that rules out too much.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Random } from '../../dist/core/random';
import { Meter } from '../../dist/problems/restow/meter';
import { RoutingSearch } from '../../dist/problems/restow/routing/search';
import { backward, deal, restowsIn, voyageOf } from '../../dist/problems/restow/voyage';
import { Race } from '../../dist/search/race';
import { runToEnd } from '../../dist/search/schedule';
import { NEVER } from '../../dist/solvers/stopper';
import { fewestRestows, fullest, fullVoyage, voyages } from '../support/restows';

function searchOf(voyage) {
  return new RoutingSearch(voyage, new Meter(new Race({ stopper: NEVER, seed: 1, whole: true })));
}

function verdict(search, restows) {
  let result;
  runToEnd(
    (function* () {
      result = yield* search.run(restows);
    })(),
  );
  return result;
}

function expectCarried(plan, { loads, calls, height }) {
  const trips = loads.flat();
  const carried = deal(plan, trips, calls, (piece, trip) => ({ legs: piece.end - piece.start, trip })).flat();
  for (const trip of trips) {
    const legs = carried.filter((piece) => piece.trip === trip).reduce((sum, piece) => sum + piece.legs, 0);
    expect(legs).toBe(trip.count * (trip.end - trip.start));
  }
  for (const pieces of plan) {
    for (const { start, end } of pieces) {
      const aboard = pieces.filter((other) => other.start <= start && start < other.end);
      expect(aboard.length).toBeLessThanOrEqual(height);
      expect(aboard.filter((other) => other.start < start && other.end < end)).toEqual([]);
    }
  }
}

/** Returns the fewest restows, after finding and proving them in both directions. */
function expectOptimum(voyage, fewest) {
  for (const heading of [voyage, backward(voyage).voyage]) {
    const search = searchOf(heading);
    if (fewest > 0) expect(verdict(search, fewest - 1)).toBe('none');
    const plan = verdict(search, fewest);
    expect(restowsIn(plan)).toBe(fewest);
    expectCarried(plan, heading);
  }
  return fewest;
}

test('on full ships with equal units, it agrees with trying every state', () => {
  let restows = 0;
  const property = fc.property(fc.nat(), fc.integer({ min: 1, max: 3 }), (seed, stacks) => {
    const ship = { stacks, height: 6 / stacks };
    const trips = fullVoyage(7, 6 - (seed % 3), seed);
    fc.pre(trips.reduce((units, { count }) => units + count, 0) <= 30);
    restows += expectOptimum(voyageOf(trips, 7, stacks, ship.height), fewestRestows(trips, ship));
  });
  fc.assert(property, { numRuns: 60, seed: 16 });
  expect(restows).toBeGreaterThan(30);
});

test('it agrees wherever the calls lie in the two words of a set', () => {
  let restows = 0;
  const property = fc.property(voyages(12, 5), fc.constantFrom(0, 22, 26, 30, 52), (given, shift) => {
    const ship = { ...given.ship, touching: 'disjoint' as const };
    const trips = given.trips.map((trip) => ({ ...trip, start: trip.start + shift, end: trip.end + shift }));
    fc.pre(trips.reduce((units, { count }) => units + count, 0) <= 30);
    const voyage = voyageOf(trips, 12 + shift, ship.stacks, ship.height);
    restows += expectOptimum(voyage, fewestRestows(trips, ship));
  });
  fc.assert(property, { numRuns: 60, seed: 17 });
  expect(restows).toBeGreaterThan(30);
});

test('it agrees where one unit is restowed again and again', () => {
  let [restows, units] = [0, 0];
  for (let seed = 1; seed <= 30; seed++) {
    const calls = Int32Array.from({ length: 12 }, (_, call) => call);
    new Random(seed).shuffle(calls);
    const trips = Array.from({ length: 6 }, (_, i) => {
      const [start, end] = calls.slice(2 * i, 2 * i + 2).sort();
      return { start, end, count: 1 };
    });
    const ship = { stacks: 1, height: fullest(trips, { stacks: 1, height: 6 }) };
    const voyage = voyageOf(trips, 12, 1, ship.height);
    const fewest = expectOptimum(voyage, fewestRestows(trips, ship));
    const lifted = verdict(searchOf(voyage), fewest)[0].filter(({ end, goal }) => end < goal);
    restows += fewest;
    units += new Set(lifted.map(({ goal }) => goal)).size;
  }
  expect(restows).toBeGreaterThan(units);
});

test('a run that was left unfinished does not affect the next', () => {
  const calls = Int32Array.from({ length: 17 }, (_, call) => 17 + call);
  new Random(3).shuffle(calls);
  const trips = Array.from(calls, (end, start) => ({ start, end, count: 1 }));
  const voyage = voyageOf(trips, 34, 3, 6);
  let fewest = 0;
  while (verdict(searchOf(voyage), fewest) === 'none') fewest++;
  const meter = { work: 0, isDue: true, pause: () => [undefined].values() };
  const search = new RoutingSearch(voyage, meter);
  const unfinished = search.run(fewest - 1);
  for (let steps = 0; steps < 20; steps++) expect(unfinished.next().done).toBe(false);
  expectCarried(verdict(search, fewest), voyage);
});
