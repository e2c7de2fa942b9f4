import { createPool, rnaLevels, rnaLevelsSync } from 'circle-coloring';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { random } from 'circle-coloring/instances';
import { solveUntil } from '../../../dist/runtime/index.js';
import { stoppedAt } from '../../support/stopping';
import { matchings, stemmed } from '../../support/rna';
import { bestLevelSizes, isProper, type Pair, pairsOf } from './oracle';

function expectBest(pairs: Pair[]): void {
  const { status, lowerBound, levelCount, levelSizes, levels } = rnaLevelsSync(pairs);
  expect(isProper(pairs, levels)).toBe(true);
  expect(levelSizes).toEqual(bestLevelSizes(pairs));
  expect(levelSizes).toEqual(levelSizes.map((_, level) => levels.filter((other) => other === level).length));
  expect([status, lowerBound, levelCount]).toEqual(['optimal', levelSizes.length, levelSizes.length]);
}

test('agrees with exhaustive search on single pairs', () => {
  fc.assert(fc.property(matchings(10), expectBest), { seed: 1, numRuns: 150 });
});

test('agrees with exhaustive search on stems, which it may not split', () => {
  fc.assert(fc.property(stemmed(5), expectBest), { seed: 1, numRuns: 150 });
});

test('no pairs need no levels', () => {
  expect(rnaLevelsSync([])).toEqual({
    status: 'optimal',
    lowerBound: 0,
    levelCount: 0,
    levelSizes: [],
    levels: [],
  });
});

// Four stems that cross in a path, the long ones at its ends. Two levels keep those apart; three need not.
const PATH = 'abcXcbaYXdefYfed';

test('the fewest levels come before a full first level', () => {
  expect(rnaLevelsSync(pairsOf(PATH)).levelSizes).toEqual([4, 4]);
});

test('a knot uses a level that only another knot needs', () => {
  expect(rnaLevelsSync(pairsOf(`${PATH}pqrpqr`)).levelSizes).toEqual([7, 2, 2]);
});

test('stopped at any poll, it gives proper levels and claims only what is proved', () => {
  const pairs = random(16, 3);
  const best = rnaLevelsSync(pairs);
  const statuses = new Set<string>();
  for (let polls = 0; !statuses.has('optimal'); polls = Math.ceil(polls * 1.3) + 1) {
    const result = stoppedAt(polls, 'rnaLevels', pairs, {}, (_, soFar) =>
      expect(soFar().status).toBe('feasible'),
    );
    statuses.add(result.status);
    expect(isProper(pairs, result.levels)).toBe(true);
    expect(result.lowerBound).toBeLessThanOrEqual(best.levelCount);
    if (result.status === 'optimal') expect(result.levelSizes).toEqual(best.levelSizes);
  }
  expect(statuses).toContain('feasible');
});

test('the count of levels is reported before any MIP begins', () => {
  const progress = [];
  rnaLevelsSync(pairsOf(PATH), { onProgress: (bounds) => progress.push(bounds) });
  expect(progress.findLast(({ phase }) => phase !== 'filling levels')).toMatchObject({
    lowerBound: 2,
    upperBound: 2,
  });
});

test('bad pairs and options are refused', () => {
  expect(() => rnaLevelsSync([[1, 1]])).toThrow(expect.objectContaining({ code: 'INVALID_INPUT' }));
  expect(() => rnaLevelsSync([], { timeLimit: 1 } as never)).toThrow('unknown option "timeLimit"');
});

test('the async call and a pool give the same answers, however large', async () => {
  const hairpin = Array.from({ length: 50_000 }, (_, i): Pair => [i, 100_000 - i]);
  const pool = createPool({ size: 1 });
  for (const pairs of [pairsOf(PATH), [], hairpin]) {
    expect(await rnaLevels(pairs)).toEqual(rnaLevelsSync(pairs));
    expect(await pool.rnaLevels(pairs)).toEqual(rnaLevelsSync(pairs));
  }
  await pool.close();
});

test('two threads prove the same sizes', async () => {
  const pairs = random(16, 3);
  const { levelSizes } = rnaLevelsSync(pairs);
  expect(await rnaLevels(pairs, { threads: 2 })).toMatchObject({ status: 'optimal', levelSizes });
});

test('a stopped call keeps its best answer, and a cancelled one rejects', async () => {
  const pairs = random(120, 1);
  const stop = new AbortController();
  const result = await solveUntil('rnaLevels', pairs, { onProgress: () => stop.abort() }, stop.signal);
  expect([result.status, isProper(pairs, result.levels)]).toEqual(['feasible', true]);

  const cancel = new AbortController();
  const options = { signal: cancel.signal, onProgress: () => cancel.abort(new Error('enough')) };
  await expect(rnaLevels(pairs, options)).rejects.toThrow('enough');
});
