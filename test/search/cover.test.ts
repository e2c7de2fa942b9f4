import { random } from 'circle-coloring/instances';
import fc from 'fast-check';
import { afterEach, expect, test } from 'vitest';
import { fewestStacks, heaviestStack, isStack } from '../support/exhaustive';
import { chords, forAll } from '../support/inputs';

import { toDiagram } from '../../dist/core/intervals/rank.js';
import { readIntervals } from '../../dist/core/intervals/validate.js';
import { Random } from '../../dist/core/random.js';
import { Refilling } from '../../dist/search/cover/refilling.js';
import { findCover } from '../../dist/search/cover/search.js';
import { TUNING } from '../../dist/search/tuning.js';
import { finish } from '../../dist/search/turns.js';

const usual = structuredClone(TUNING.cover);
afterEach(() => void Object.assign(TUNING.cover, usual));

const heights = fc.constantFrom(undefined, 1, 2, 3, 5);
const seeds = fc.nat(1000);
const NEVER = { shouldStop: () => false };

function instance(intervals) {
  const diagram = toDiagram(readIntervals(intervals));
  const pairs = Array.from(diagram.start, (from, i) => [from, diagram.end[i]]);
  return { diagram, pairs };
}

/** One set, whose weights change at random before each move. */
function wandering(intervals, height, seed) {
  const { diagram, pairs } = instance(intervals);
  const random = new Random(seed);
  const weights = pairs.map(() => 0);
  const refilling = new Refilling({ diagram, setCount: 1, height }, (i) => weights[i], random);
  const members = () => [...pairs.keys()].filter((i) => refilling.cover.holds(0, i));
  const weight = () => members().reduce((total, i) => total + weights[i], 0);
  const move = (reach) => {
    pairs.forEach((_, i) => ((weights[i] = random.below(12) - 2), refilling.reweigh(i)));
    const before = weight();
    refilling.refill(0, random.below(pairs.length), reach, Infinity);
    return { before, after: weight(), stack: members().map((i) => pairs[i]) };
  };
  return { pairs, weights, move };
}

test('a move that lifts every member finds a heaviest stack', () => {
  forAll([chords(10), heights, seeds], 300, (intervals, height, seed) => {
    fc.pre(intervals.length > 0);
    const { pairs, weights, move } = wandering(intervals, height, seed);
    for (let time = 0; time < 3; time++) {
      const { after } = move({ chance: 1, crossings: Infinity, points: 20 });
      expect(after).toBe(heaviestStack(pairs, weights, 'disjoint', height));
    }
  });
});

test('a move of any reach leaves a stack that is no lighter', () => {
  const reaches = fc.record({
    chance: fc.constantFrom(0, 0.3, 0.8),
    crossings: fc.integer({ min: 1, max: 6 }),
    points: fc.constantFrom(0, 3, 40, 200),
  });
  forAll([chords(70), heights, reaches, seeds], 300, (intervals, height, reach, seed) => {
    fc.pre(intervals.length > 0);
    const { move } = wandering(intervals, height, seed);
    for (let time = 0; time < 40; time++) {
      const { before, after, stack } = move(reach);
      expect(after >= before && isStack(stack, 'disjoint', height)).toBe(true);
    }
  });
});

test.each([
  ['heaviest sets', 2500],
  ['given sets', 9],
])('from %s, the search covers with the fewest stacks and no fewer', (_, mostCandidates) => {
  TUNING.cover.mostCandidates = mostCandidates;
  forAll([chords(10), heights, seeds], 120, (intervals, height, seed) => {
    const { diagram, pairs } = instance(intervals);
    const fewest = fewestStacks(pairs, 'disjoint', height);
    fc.pre(fewest > 1);
    const search = (setCount, length) => {
      const prices = new Float64Array(diagram.size).fill(1);
      const task = { diagram, setCount, height, prices, colors: () => diagram.ids.map((_, i) => i) };
      return finish(findCover(task, { ...usual.coloring, length }, 1, new Random(seed)), NEVER);
    };
    const colors = search(fewest, 1e6);
    expect(new Set(colors)).toEqual(new Set(Array(fewest).keys()));
    for (const color of colors) {
      const stack = pairs.filter((_, i) => colors[i] === color);
      expect(isStack(stack, 'disjoint', height)).toBe(true);
    }
    expect(search(fewest - 1, 2000)).toBeUndefined();
  });
});

test('a face reaches over all of a dense graph, but not of a long line or under a height', () => {
  const reachOf = (intervals, height) => {
    const sets = { diagram: instance(intervals).diagram, setCount: 1, height };
    const { points, canFill } = new Refilling(sets, () => 1, new Random(0));
    return { points, canFill };
  };
  const line = Array.from({ length: 3000 }, (_, i) => [i, i + 50.5]);
  expect(reachOf(random(3000, 1))).toEqual({ points: 6000, canFill: true });
  for (const reach of [reachOf(line), reachOf(random(3000, 1), 5)])
    expect(reach).toEqual({ points: usual.points, canFill: false });
});

test('a set of many intervals at the highest price does not overflow', () => {
  const nested = Array.from({ length: 6000 }, (_, i) => [i, 12_000 - i]);
  const refilling = new Refilling(
    { diagram: instance(nested).diagram, setCount: 1 },
    () => 1e9,
    new Random(0),
  );
  Array.from(refilling.fill());
  expect(refilling.cover.missed.size).toBe(0);
});
