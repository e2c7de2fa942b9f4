import { colorSync, verify } from 'circle-coloring';
import fc from 'fast-check';
import { afterEach, expect, test } from 'vitest';
import { cross, fewestStacks } from '../../support/exhaustive';
import { chords, forAll, PROVED } from '../../support/inputs';

import { range } from '../../../dist/core/arrays.js';
import { toDiagram } from '../../../dist/core/intervals/rank.js';
import { readIntervals } from '../../../dist/core/intervals/validate.js';
import { Random } from '../../../dist/core/random.js';
import { GapDistribution, Lists } from '../../../dist/problems/coloring/dive/distribution.js';
import { Dive } from '../../../dist/problems/coloring/dive/dive.js';
import { mend } from '../../../dist/problems/coloring/dive/mend.js';
import { Pool } from '../../../dist/problems/coloring/dive/pool.js';
import { finish } from '../../../dist/search/turns.js';
import { TUNING } from '../../../dist/search/tuning.js';
import { NEVER } from '../../../dist/solvers/stopper.js';

const usual = structuredClone(TUNING);
afterEach(() => Object.keys(usual).forEach((group) => Object.assign(TUNING[group], usual[group])));

const diagramOf = (intervals) => toDiagram(readIntervals(intervals));
const lineOf = ({ size }) => ({ from: 0, to: 2 * size - 1 });

function stays(count, mean, seed) {
  const random = new Random(seed);
  return Array.from({ length: count }, (_, i) => [i, i + 0.5 - mean * Math.log(1 - random.fraction())]);
}

/** By listing every set of the pool within the stretch. */
function listed({ start, end }, pool, prices, { from, to }) {
  const pairs = Array.from(pool.intervals, (i) => [start[i], end[i]]);
  let sets = [[]];
  pairs.forEach((pair, place) => {
    if (pair[0] < from || pair[1] > to) return;
    const free = sets.filter((set) => !set.some((other) => cross(pair, pairs[other])));
    sets = [...sets, ...free.map((set) => [...set, place])];
  });
  const sums = sets.map((set) => set.reduce((total, place) => total + prices[place], 0));
  const top = Math.max(...sums);
  const logTotal = top + Math.log(sums.reduce((all, sum) => all + Math.exp(sum - top), 0));
  const chanceOf = (place) =>
    sums.reduce((all, sum, at) => all + (sets[at].includes(place) ? Math.exp(sum - logTotal) : 0), 0);
  return { logTotal, chances: pairs.map((_, place) => chanceOf(place)) };
}

const units = fc.array(fc.double({ min: -0.2, max: 1, noNaN: true }), { minLength: 9, maxLength: 9 });
const places = (count) => fc.array(fc.nat(17), { minLength: count, maxLength: count });

test('the chances in a few gaps equal those from listing every set, where the sums overflow too', () => {
  const lists = new Lists();
  forAll([chords(9), units, places(2)], 200, (intervals, unit, cuts) => {
    const diagram = diagramOf(intervals);
    if (diagram.size === 0) return;
    const [from, to] = cuts.map((cut) => cut % (2 * diagram.size)).sort((a, b) => a - b);
    const gaps = [
      { ...lineOf(diagram), copies: 3 },
      { from, to, copies: 1 },
    ];
    const pool = new Pool(diagram, range(diagram.size), lineOf(diagram));
    const distribution = new GapDistribution(pool, gaps, lists);
    for (const scale of [1, 30, 900, 3]) {
      const prices = Float64Array.from(pool.intervals, (_, place) => scale * unit[place]);
      const [whole, part] = gaps.map((gap) => listed(diagram, pool, prices, gap));
      expect(distribution.evaluate(prices)).toBeCloseTo(3 * whole.logTotal + part.logTotal, 6);
      distribution.chances.forEach((chance, place) =>
        expect(chance).toBeCloseTo(3 * whole.chances[place] + part.chances[place], 6),
      );
      expect(pool.fitsAny(from, to)).toBe(diagram.start.some((at, i) => at >= from && diagram.end[i] <= to));
    }
  });
});

test('a gap keeps the share of its odds that listing every set gives, where the sums overflow too', () => {
  forAll([chords(9), units, places(4)], 200, (intervals, unit, cuts) => {
    const diagram = diagramOf(intervals);
    if (diagram.size === 0) return;
    const [from, left, right, to] = cuts.map((cut) => cut % (2 * diagram.size)).sort((a, b) => a - b);
    const pool = new Pool(diagram, range(diagram.size), lineOf(diagram));
    for (const scale of [1, 60, 900]) {
      const prices = Float64Array.from(pool.intervals, (_, place) => scale * unit[place]);
      new GapDistribution(pool, [], new Lists()).setOdds(prices);
      const logTotal = (first, last) => listed(diagram, pool, prices, { from: first, to: last }).logTotal;
      expect(pool.logShareAround({ from, to }, left, right)).toBeCloseTo(
        logTotal(from, left - 1) + logTotal(right + 1, to) - logTotal(from, to),
        6,
      );
    }
  });
});

test('a dive and its windows keep the colors free of crossings, and never miss more', () => {
  forAll([chords(40), fc.integer({ min: 1, max: 5 })], 100, (intervals, colorCount) => {
    const diagram = diagramOf(intervals);
    const pairs = Array.from(diagram.start, (from, i) => [from, diagram.end[i]]);
    const random = new Random(1);
    const dive = new Dive(diagram, colorCount + 1, random, NEVER);
    const { missed } = dive.cover;
    dive.colorCount = colorCount;
    finish(dive.run(range(diagram.size), lineOf(diagram), 1, Infinity), NEVER);
    for (let step = 0, before = missed.size; step < 4 && missed.size > 0; step++, before = missed.size) {
      if (step === 2) dive.addColor();
      else finish(mend(dive, 1, random), NEVER);
      expect(missed.size).toBeLessThanOrEqual(before);
    }
    const colors = dive.cover.colors();
    const clashes = (a, i) => pairs.some((b, j) => colors[i] >= 0 && colors[i] === colors[j] && cross(a, b));
    expect(pairs.some(clashes)).toBe(false);
    expect(colors.filter((color) => color < 0)).toHaveLength(missed.size);
  });
});

test('with dives from the start, small graphs get the colors of an exhaustive search', () => {
  Object.assign(TUNING.diving, { leastSize: 0, openShare: 1 });
  TUNING.schedule.nearGap = 0;
  Object.assign(TUNING.tabu, { patience: 0, leastPatience: 0, perInterval: 0 });
  forAll([chords(11)], 150, (intervals) => {
    expect(colorSync(intervals).colorCount).toBe(fewestStacks(intervals));
  });
});

test('dives color a long line that has one stay around it all', () => {
  const intervals = [...stays(4500, 70, 1), [-1, 4400.25]];
  const steps = [];
  const result = colorSync(intervals, { onProgress: (step) => steps.push(step) });
  expect([result.status, verify(intervals, result)]).toEqual(['optimal', PROVED]);
  expect(steps.map(({ phase }) => phase)).toContain('dive');
});
