import { random } from 'circle-coloring/instances';
import fc from 'fast-check';
import { afterEach, expect, test } from 'vitest';
import { heaviestStack } from '../support/exhaustive';
import { chords, forAll } from '../support/inputs';

import { allChildren } from '../../dist/core/graph/child-lists.js';
import { SetDistribution } from '../../dist/core/graph/set-distribution.js';
import { toDiagram } from '../../dist/core/intervals/rank.js';
import { readIntervals } from '../../dist/core/intervals/validate.js';
import { Prices } from '../../dist/problems/coloring/entropy/prices.js';
import { TUNING } from '../../dist/search/tuning.js';

const usual = { ...TUNING.pruning };
afterEach(() => Object.assign(TUNING.pruning, usual));

const diagramOf = (intervals) => toDiagram(readIntervals(intervals));

function fullAndListed(intervals, height, leastChance, scale) {
  const diagram = diagramOf(intervals);
  const full = new SetDistribution(diagram, allChildren(diagram, height));
  const prices = Float64Array.from(diagram.ids, (id) => scale * Math.sin(id + 1));
  full.leastChance = leastChance;
  // Marks of other prices must not linger.
  full.evaluate(prices.toReversed());
  const logTotal = full.evaluate(prices);
  return { full, listed: full.likely(), prices, logTotal };
}

const heights = fc.constantFrom(1, 2, 3, 5, Infinity);

test('a list of all pairs gives the same chances as the full pass, also at other prices', () => {
  forAll([chords(14), heights], 200, (intervals, height) => {
    const { full, listed, prices } = fullAndListed(intervals, height, 0, 1);
    for (const moved of [prices, prices.map((price, i) => 30 * price + i)]) {
      expect(listed.evaluate(moved)).toBeCloseTo(full.evaluate(moved), 6);
      full.chances.forEach((chance, i) => expect(listed.chances[i]).toBeCloseTo(chance, 6));
    }
  });
});

test('a list of the likely pairs loses no more chance than the others have', () => {
  forAll([chords(14), heights, fc.constantFrom(3, 10, 900)], 300, (intervals, height, scale) => {
    const { listed, prices, logTotal } = fullAndListed(intervals, height, 1e-4, scale);
    const lost = 1 - Math.exp(listed.evaluate(prices) - logTotal);
    expect(lost).toBeGreaterThan(-1e-9);
    expect(lost).toBeLessThan(1e-4 * 3 * intervals.length ** 2 + 1e-9);
  });
});

test('the full lists tell what weights prove, and shorter ones never less', () => {
  forAll([chords(10), heights, fc.constantFrom(1e-4, 0.2)], 300, (intervals, height, leastChance) => {
    const { full, listed, prices } = fullAndListed(intervals, height, leastChance, 3);
    const { start, end } = full.diagram;
    const weights = prices.map((price) => Math.max(price, 0));
    const pairs = Array.from(start, (from, i) => [from, end[i]]);
    const heaviest = heaviestStack(pairs, [...weights], 'disjoint', height);
    const proved = weights.reduce((total, weight) => total + weight, 0) / (heaviest || 1);
    expect(full.mostProved(weights)).toBeCloseTo(proved, 9);
    expect(listed.mostProved(weights)).toBeGreaterThan(proved - 1e-9);
  });
});

function descended(tuning) {
  Object.assign(TUNING.pruning, tuning);
  const prices = new Prices(diagramOf(random(700, 3)));
  const work = [...prices.descend(36, 0, 80)].reduce((total, spent) => total + spent);
  const logTotal = new SetDistribution(prices.diagram).evaluate(prices.values);
  const value = prices.values.reduce(
    (total, price) => total + (Math.min(price, 0) ** 2 / 2 - price) / 36,
    logTotal,
  );
  return { work, value, claimed: prices.entropy };
}

test('a pruned descent gets as far as a full one in far fewer steps of its loops', () => {
  const [pruned, full] = [descended({}), descended({ leastWork: Infinity })];
  expect(Math.abs(pruned.value - full.value)).toBeLessThan(0.1);
  expect(pruned.work).toBeLessThan(0.6 * full.work);
});

test('lists that are far too short cost progress, and never give a false value', () => {
  const start = new SetDistribution(diagramOf(random(700, 3))).evaluate(new Float64Array(700).fill(-0.5));
  const { value, claimed } = descended({ firstDepth: 2, leastDepth: 2, mostDepth: 2 });
  expect(claimed).toBeCloseTo(value, 6);
  expect(value).toBeLessThanOrEqual(start + (700 * 0.625) / 36 + 1e-6);
});
