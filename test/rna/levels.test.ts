import { rnaLevelsSync } from 'circle-coloring';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { random } from 'circle-coloring/instances';
import { assignLevels } from '../../dist/rna/assign.js';
import { assignLevelsInChild } from '../../dist/rna/parent.js';
import { matchings, stemmed } from './arbitraries';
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
    let left = polls;
    const stopper = { shouldStop: () => left-- <= 0, remainingMs: () => Infinity };
    const result = assignLevels(pairs, stopper, (soFar) => expect(soFar().status).toBe('feasible'));
    statuses.add(result.status);
    expect(isProper(pairs, result.levels)).toBe(true);
    expect(result.lowerBound).toBeLessThanOrEqual(best.levelCount);
    if (result.status === 'optimal') expect(result.levelSizes).toEqual(best.levelSizes);
  }
  expect(statuses).toContain('feasible');
});

test('the count of levels is reported as urgent before any MIP begins', () => {
  const urgent: number[] = [];
  const stopper = { shouldStop: () => urgent.length > 0, remainingMs: () => Infinity };
  const result = assignLevels(
    pairsOf(PATH),
    stopper,
    (soFar, isUrgent) => isUrgent && urgent.push(soFar().lowerBound),
  );
  expect([urgent, result.status]).toEqual([[2], 'feasible']);
});

test('bad pairs and options are refused', () => {
  expect(() => rnaLevelsSync([[1, 1]])).toThrow(expect.objectContaining({ code: 'INVALID_INPUT' }));
  expect(() => rnaLevelsSync([], { timeLimit: 1 } as never)).toThrow('unknown option "timeLimit"');
});

test('a child process gives the same answers, however large', async () => {
  const hairpin = Array.from({ length: 50_000 }, (_, i): Pair => [i, 100_000 - i]);
  const structures = [pairsOf(PATH), [], hairpin];
  expect(await assignLevelsInChild(structures)).toEqual(structures.map((pairs) => rnaLevelsSync(pairs)));
});

test('stopping the child keeps its best answer, and answers the structures that it did not reach', async () => {
  const structures = [random(120, 1), pairsOf(PATH)];
  const stop = new AbortController();
  const seen: unknown[] = [];
  const onResult = (result: unknown) => {
    seen.push(result);
    stop.abort();
  };
  const results = await assignLevelsInChild(structures, { stop: stop.signal, onResult });
  expect(seen).toContain(results[0]);
  expect(results.map((result) => result.status)).toEqual(['feasible', 'feasible']);
  structures.forEach((pairs, i) => expect(isProper(pairs, results[i].levels)).toBe(true));
});
