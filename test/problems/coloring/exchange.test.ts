import { colorSync, verify } from 'circle-coloring';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fewestStacks, heaviestStack } from '../../support/exhaustive';
import { chords, disguised, FIVE_CYCLE, forAll, PROVED } from '../../support/inputs';

import { toDiagram } from '../../../dist/core/intervals/rank.js';
import { readIntervals } from '../../../dist/core/intervals/validate.js';
import { Random } from '../../../dist/core/random.js';
import { Exchange } from '../../../dist/problems/coloring/exchange/exchange.js';
import { RisingRun } from '../../../dist/problems/coloring/exchange/rising-run.js';
import { raiseByExchange } from '../../../dist/problems/coloring/exchange/search.js';
import { Race } from '../../../dist/search/race.js';
import { NEVER } from '../../../dist/solvers/stopper.js';

const diagramOf = (intervals) => toDiagram(readIntervals(intervals));
const pairsOf = ({ start, end }) => Array.from(start, (from, i) => [from, end[i]]);

function boundAfter(moves, intervals, colorCount) {
  const race = new Race({ stopper: NEVER, seed: 1, whole: false });
  const search = raiseByExchange(diagramOf(intervals), colorCount, race);
  for (let move = 0; move < moves; move++) search.next();
  return race.lower;
}

test('a rising run is a longest one, and chance reaches each of them', () => {
  const runOf = (keys, seed) => {
    const run = new RisingRun(keys.length, keys.length);
    keys.forEach((key, item) => run.add(item, key));
    return [...run.items.subarray(0, run.choose(new Random(seed)))].reverse();
  };
  forAll([fc.uniqueArray(fc.nat(40), { maxLength: 14 }), fc.nat()], 300, (keys, seed) => {
    const lengths = [];
    keys.forEach((key) => lengths.push(1 + Math.max(0, ...lengths.filter((_, i) => keys[i] < key))));
    const items = runOf(keys, seed);
    expect(items.length).toBe(Math.max(0, ...lengths));
    expect(items.slice(1).every((item, i) => items[i] < item && keys[items[i]] < keys[item])).toBe(true);
  });
  const seen = new Set(Array.from({ length: 40 }, (_, seed) => runOf([2, 1, 4, 3], seed).join()));
  expect([...seen].sort()).toEqual(['0,2', '0,3', '1,2', '1,3']);
});

test('no move makes a crossing-free set heavier than the limit, and only a push lowers the total', () => {
  const pushes = fc.array(fc.boolean(), { minLength: 12, maxLength: 12 });
  forAll([chords(9), fc.integer({ min: 1, max: 5 }), pushes, fc.nat()], 200, (given, limit, kinds, seed) => {
    fc.pre(given.length > 0);
    const diagram = diagramOf(given);
    const pairs = pairsOf(diagram);
    const exchange = new Exchange(diagram, fewestStacks(pairs), limit, new Random(seed));
    exchange.begin(
      Array.from({ length: limit }, (_, i) => (seed + i) % diagram.size),
      limit,
    );
    for (const isPush of kinds) {
      const before = exchange.total;
      exchange.move(isPush);
      const members = exchange.members();
      const weights = pairs.map((_, i) => members.filter((member) => member === i).length);
      expect(members.length).toBe(exchange.total);
      expect(exchange.total).toBeGreaterThanOrEqual(isPush ? 1 : before);
      expect(heaviestStack(pairs, weights)).toBeLessThanOrEqual(limit);
    }
  });
});

test('it reaches the fractional chromatic number of odd cycles', () => {
  const cycle = (size) => Array.from({ length: size }, (_, i) => [2 * i, (2 * i + 3) % (2 * size)]);
  expect(boundAfter(2000, FIVE_CYCLE, 3)).toBe(5 / 2);
  expect(boundAfter(2000, cycle(7), 3)).toBe(7 / 3);
  expect(boundAfter(2000, cycle(9), 3)).toBe(9 / 4);
});

test('random graphs that need more colors than a clique mostly get their proof from it', () => {
  const phases = [];
  for (let seed = 1; seed <= 40; seed++) {
    const ends = new Random(seed).shuffle(Array.from({ length: 400 }, (_, i) => i));
    const intervals = disguised(
      Array.from({ length: 200 }, (_, i) => [ends[2 * i], ends[2 * i + 1]]),
      seed,
    );
    let [bound, phase] = [0, ''];
    const result = colorSync(intervals, {
      onProgress: (progress) => {
        if (progress.lowerBound > bound) [bound, phase] = [progress.lowerBound, progress.phase];
      },
    });
    expect(verify(intervals, result)).toEqual(PROVED);
    if (result.certificate.maxWeight > 1) phases.push(phase);
  }
  expect(phases.length).toBeGreaterThan(3);
  expect(phases.filter((phase) => phase === 'clique exchange').length).toBeGreaterThan(phases.length / 2);
});
