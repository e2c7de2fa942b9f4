import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { craneMoves, createPool, restow, restowSync, verify } from '../../dist';
import { BY_BLOCKERS, ByPrices } from '../../dist/problems/restow/estimates';
import { ExactSearch } from '../../dist/problems/restow/exact';
import { matrixOf } from '../../dist/problems/restow/matrix';
import { Meter } from '../../dist/problems/restow/meter';
import { Odds } from '../../dist/problems/restow/odds';
import { PricedVoyage, pricesOf } from '../../dist/problems/restow/prices';
import { relax } from '../../dist/problems/restow/relaxation';
import { backward, restowsIn, voyageOf } from '../../dist/problems/restow/voyage';
import { Race } from '../../dist/search/race';
import { NEVER } from '../../dist/solvers/stopper';
import { provedRestows } from '../../dist/verify/restow-bound';
import { Calls } from '../../dist/core/restow/calls';
import { fewestRestows, fullVoyage, voyages } from '../support/restows';

const CROSSING = [
  [0, 2],
  [1, 3],
];

function finish(generator) {
  for (let step = generator.next(); ; step = generator.next()) if (step.done) return step.value;
}

function expectValid(items, result, ship) {
  const verdict = verify(items, { ...result, moves: craneMoves(items, result, ship) }, ship);
  expect(verdict).toEqual({ valid: true, problems: [], boundChecked: result.proof === 'certificate' });
}

describe('against exhaustive search', () => {
  test.each([
    ['few calls', voyages(7, 6), 80],
    ['many calls', voyages(60, 4), 12],
  ])('%s', (_, arbitrary, numRuns) => {
    let restows = 0;
    const property = fc.property(arbitrary, ({ trips, ship }) => {
      const result = restowSync(trips, ship);
      const fewest = fewestRestows(trips, ship);
      expect(result).toMatchObject({ status: 'optimal', restowCount: fewest, lowerBound: fewest });
      expectValid(trips, result, ship);
      restows += fewest;
    });
    fc.assert(property, { numRuns, seed: 16 });
    expect(restows).toBeGreaterThan(numRuns / 2);
  });

  // The heuristics find these optima first, and would hide a search that rules out too much.
  test('the exact search alone, under any prices and in both directions', () => {
    const anyPrices = fc.array(fc.nat(9), { minLength: 99, maxLength: 99 });
    const property = fc.property(
      fc.nat(),
      fc.integer({ min: 1, max: 3 }),
      anyPrices,
      (seed, stacks, prices) => {
        const ship = { stacks, height: 6 / stacks };
        const trips = fullVoyage(7, 6 - (seed % 3 === 0 ? 1 : 0), seed);
        const fewest = fewestRestows(trips, ship);
        const ahead = voyageOf(trips, 7, stacks, ship.height);
        for (const voyage of [ahead, backward(ahead).voyage]) {
          const race = new Race({ stopper: NEVER, seed: 1, whole: true });
          const best = finish(relax(matrixOf(voyage), race)).map((price) => Math.round(price * 720));
          const estimates = [pricesOf(best, 720), pricesOf(Float64Array.from(prices), 4)].map((each) => {
            const priced = new PricedVoyage(matrixOf(voyage));
            expect(priced.price(each)).toBeLessThanOrEqual(fewest * each.scale);
            return new ByPrices(priced);
          });
          for (const estimate of [BY_BLOCKERS, ...estimates]) {
            const search = (restows) =>
              finish(new ExactSearch(voyage, estimate, new Meter(race), restows).run());
            if (fewest > 0) expect(search(fewest - 1)).toBe('none');
            expect(restowsIn(search(fewest))).toBe(fewest);
          }
        }
      },
    );
    fc.assert(property, { numRuns: 50, seed: 16 });
  });
});

test('the solver and the checker work out the same bound from prices near the best', () => {
  for (let seed = 1; seed <= 10; seed++) {
    const trips = fullVoyage(8, 9 + (seed % 2), seed);
    const matrix = matrixOf(voyageOf(trips, 8, 1, 9 + (seed % 2)));
    const best = finish(relax(matrix, new Race({ stopper: NEVER, seed, whole: true })));
    const prices = pricesOf(
      best.map((price, row) => Math.round(price * 100) + ((row * seed) % 7)),
      100,
    );
    const bySpan = (table) =>
      Array.from({ length: 7 }, (_, from) => [...table.subarray(9 * from + 1, 8 * from + 8)]);
    const spans = {
      starts: [...trips.map(({ start }) => start), 0, 1, 2, 3, 4, 5, 6],
      ends: [...trips.map(({ end }) => end), 1, 2, 3, 4, 5, 6, 7],
    };
    const counts = Int32Array.from(spans.starts, (_, i) => trips[i]?.count ?? 0);
    const vessel = { calls: new Calls(spans, 'disjoint'), counts, stacks: 1, height: matrix.height };
    const proved = provedRestows(vessel, {
      scale: 100,
      whole: bySpan(prices.whole),
      part: bySpan(prices.part),
    });
    expect(proved).toBe(Math.max(Math.ceil(new PricedVoyage(matrix).price(prices) / 100), 0));
  }
});

test('the expected loads are the slopes of the log of the total weight', () => {
  const odds = new Odds(matrixOf(voyageOf(fullVoyage(6, 8, 3), 6, 2, 4)));
  odds.coldness = 2;
  const uses = new Float64Array(odds.prices.length);
  const total = odds.weigh();
  odds.expectUses(1 / total, uses);
  expect(uses.some((use) => use > 0.5)).toBe(true);
  uses.forEach((use, at) => {
    odds.prices[at] += 1e-6;
    expect(Math.log(odds.weigh() / total) / 1e-6).toBeCloseTo(use, 4);
    odds.prices[at] -= 1e-6;
  });
});

test('two crossing trips in one stack cost one restow, at one of the calls between', () => {
  const result = restowSync(CROSSING, { stacks: 1, height: 2 });
  expect(result).toMatchObject({ status: 'optimal', restowCount: 1, proof: 'certificate' });
  expect(result.stacks[0]).toHaveLength(3);
  expect(JSON.parse(JSON.stringify(result))).toEqual(result);
});

test('the plan has a list for every stack, and nothing to carry needs no restow', () => {
  expect(restowSync(CROSSING, { stacks: 4, height: 1e9 }).stacks.map(({ length }) => length)).toEqual([
    1, 1, 0, 0,
  ]);
  for (const items of [[], [{ start: 0, end: 1, count: 0 }]]) {
    const result = restowSync(items, { stacks: 2, height: 1 });
    expect(result).toMatchObject({ status: 'optimal', restowCount: 0, stacks: [[], []] });
    expectValid(items, result, { stacks: 2, height: 1 });
  }
});

test('where touching items cross, the newcomer is aboard before the other leaves', () => {
  const items = [
    [0, 1],
    [1, 2],
  ];
  const ship = { stacks: 1, height: 2, touching: 'cross' as const };
  expect(restowSync(items, { stacks: 1, height: 1 }).restowCount).toBe(0);
  expect(() => restowSync(items, { ...ship, height: 1 })).toThrow(/at 1, 2 units are aboard/);
  const result = restowSync(items, ship);
  expect(result.restowCount).toBe(1);
  expectValid(items, result, ship);
});

test('dates come back as milliseconds, and name the moment at which the ship is too full', () => {
  const day = (number) => new Date(Date.UTC(2030, 0, number));
  const items = [
    { start: day(1), end: day(3) },
    { start: day(2), end: day(4), count: 2 },
  ];
  const { stacks } = restowSync(items, { stacks: 3, height: 1 });
  expect(stacks.flat()).toContainEqual({ item: 0, start: +day(1), end: +day(3) });
  expect(() => restowSync(items, { stacks: 1, height: 2 })).toThrow(
    expect.objectContaining({
      code: 'INVALID_INPUT',
      message: expect.stringMatching(/2030-01-02T.*3 units.*holds 2.*fit/),
    }),
  );
});

test.each([
  [{ height: 2 }, /option stacks/],
  [{ stacks: 2 }, /option height/],
  [{ stacks: 0, height: 2 }, /option stacks/],
  [{ stacks: 1.5, height: 2 }, /option stacks/],
  [{ stacks: 1, height: 2, method: 'cg' }, /unknown option "method"/],
])('refuses the options %j', (options, message) => {
  expect(() => restowSync(CROSSING, options)).toThrow(message);
});

test('any time limit gives a valid plan and a true bound', () => {
  const [trips, ship] = [fullVoyage(9, 12, 5), { stacks: 2, height: 6 }];
  const fewest = restowSync(trips, ship).restowCount;
  for (const timeLimitMs of [0, 1, 5, 25]) {
    const result = restowSync(trips, { ...ship, timeLimitMs });
    expectValid(trips, result, ship);
    expect(result.lowerBound).toBeLessThanOrEqual(fewest);
  }
});

test('one seed gives one result, and turning time round keeps the count', () => {
  const [trips, ship] = [fullVoyage(9, 18, 7), { stacks: 3, height: 6, seed: 4 }];
  const result = restowSync(trips, ship);
  expect(restowSync(trips, ship)).toEqual(result);
  const reversed = trips.map(({ start, end, count }) => ({ start: -end, end: -start, count }));
  expect(restowSync(reversed, ship).restowCount).toBe(result.restowCount);
});

test('a wide ship is planned stack by stack', () => {
  const [trips, ship] = [fullVoyage(9, 600, 2), { stacks: 100, height: 6 }];
  const phases = new Set();
  const result = restowSync(trips, { ...ship, onProgress: ({ phase }) => phases.add(phase) });
  expect(result.status).toBe('optimal');
  expect(phases).toContain('peel');
  expectValid(trips, result, ship);
});

test('the async call, two threads and a pool agree with the sync call', async () => {
  const [trips, ship] = [fullVoyage(9, 12, 5), { stacks: 2, height: 6 }];
  const expected = restowSync(trips, ship);
  expect(await restow(trips, ship)).toEqual(expected);
  const pool = createPool({ size: 1 });
  const result = await pool.restow(trips, { ...ship, threads: 2 }).finally(() => pool.close());
  expect(result).toMatchObject({ status: 'optimal', restowCount: expected.restowCount });
  expectValid(trips, result, ship);
});

test('a few units with distinct moments and many restows are proved', () => {
  const starts = [0, 1, 2, 3, 4, 5, 6, 8, 10, 11, 12, 14, 15, 17, 23, 24];
  const ends = [13, 7, 9, 19, 21, 28, 22, 30, 25, 16, 29, 20, 27, 18, 31, 26];
  const items = starts.map((start, i) => ({ start, end: ends[i] }));
  const ship = { stacks: 2, height: 5 };
  const result = restowSync(items, ship);
  expect(result).toMatchObject({ status: 'optimal', restowCount: 9, proof: 'search' });
  expectValid(items, result, ship);
});
