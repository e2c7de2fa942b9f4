import fc from 'fast-check';
import { expect, test } from 'vitest';
import { craneMoves, restowSync, verify } from '../../dist';
import { Meter } from '../../dist/problems/restow/meter';
import { RoutingSearch } from '../../dist/problems/restow/routing/search';
import { voyageOf } from '../../dist/problems/restow/voyage';
import { Race } from '../../dist/search/race';
import { NEVER } from '../../dist/solvers/stopper';
import { random } from '../../dist/subpaths/instances';
import { fewestRestows, fullest, voyages } from '../support/restows';

function solved(trips, ship) {
  const result = restowSync(trips, ship);
  expect(verify(trips, { ...result, moves: craneMoves(trips, result, ship) }, ship).problems).toEqual([]);
  expect(result.status).toBe('optimal');
  return result;
}

const tripsOf = (count, seed) => random(count, seed).map(([start, end]) => ({ start, end, count: 1 }));

test('it agrees with trying every state', () => {
  let restows = 0;
  const property = fc.property(voyages(9, 5), ({ trips, ship: { touching } }) => {
    const ship = { stacks: 1, height: 5, touching };
    const { restowCount } = solved(trips, ship);
    expect(restowCount).toBe(fewestRestows(trips, ship));
    restows += restowCount;
  });
  fc.assert(property, { numRuns: 100, seed: 18 });
  expect(restows).toBeGreaterThan(100);
});

test.each([1, 2, 3, 4, 5])('it agrees with the routing search on 10 units, seed %i', (seed) => {
  const trips = tripsOf(10, seed);
  const { restowCount } = solved(trips, { stacks: 1, height: 10 });
  const meter = new Meter(new Race({ stopper: NEVER, seed: 1, whole: true }));
  const search = new RoutingSearch(voyageOf(trips, 21, 1, 10), meter);
  const verdict = (restows) => {
    const steps = search.run(restows);
    for (let step = steps.next(); ; step = steps.next()) if (step.done) return step.value;
  };
  expect(verdict(restowCount - 1)).toBe('none');
  expect(verdict(restowCount)).not.toBe('none');
});

test('it proves a voyage of 400 calls, the same in both directions of time', () => {
  const trips = tripsOf(200, 1);
  const ship = { stacks: 1, height: fullest(trips, { stacks: 1, height: 200 }) };
  const mirrored = trips.map(({ start, end }) => ({ start: -end, end: -start }));
  const { restowCount, proof } = solved(trips, ship);
  expect(proof).toBe('search');
  expect(solved(mirrored, ship).restowCount).toBe(restowCount);
});
