import { readFileSync } from 'node:fs';
import { colorSync, verify } from 'circle-coloring';
import { readTable } from 'circle-coloring/formats';
import { kostochka, random } from 'circle-coloring/instances';
import fc from 'fast-check';
import { afterEach, expect, test } from 'vitest';
import { dataPath, describeWithData } from '../../support/data';
import { cross, fewestStacks } from '../../support/exhaustive';
import { chords, completeGraph, disguised, FIVE_CYCLE, forAll, PROVED, TABLE_2 } from '../../support/inputs';
import { isProper } from '../rna/oracle';

import { SetDistribution } from '../../../dist/core/graph/set-distribution.js';
import { toDiagram } from '../../../dist/core/intervals/rank.js';
import { readIntervals } from '../../../dist/core/intervals/validate.js';
import { Random } from '../../../dist/core/random.js';
import { Covering } from '../../../dist/problems/coloring/entropy/covering.js';
import { fitPrices } from '../../../dist/problems/coloring/entropy/peel-step.js';
import { Prices } from '../../../dist/problems/coloring/entropy/prices.js';
import { longestFirstColoring } from '../../../dist/problems/coloring/longest-first.js';
import { openParts } from '../../../dist/problems/coloring/parts.js';
import { EqualWeights } from '../../../dist/problems/coloring/weights.js';
import { zigzagColoring } from '../../../dist/problems/coloring/zigzag.js';
import { Race } from '../../../dist/search/race.js';
import { TUNING } from '../../../dist/search/tuning.js';
import { finish } from '../../../dist/search/turns.js';
import { NEVER } from '../../../dist/solvers/stopper.js';

const usual = structuredClone(TUNING);
afterEach(() =>
  Object.keys(usual).forEach((group) => Object.assign(TUNING[group], structuredClone(usual[group]))),
);

const diagramOf = (intervals) => toDiagram(readIntervals(intervals));
const pairsOf = ({ start, end }) => Array.from(start, (from, i) => [from, end[i]]);

function solved(intervals, options) {
  const steps = [];
  const result = colorSync(intervals, { ...options, onProgress: (step) => steps.push(step) });
  expect(verify(intervals, result)).toEqual(PROVED);
  return { ...result, steps, phases: steps.map(({ phase }) => phase) };
}

test('the chances of the intervals equal those from listing every set, at any scale of prices', () => {
  const prices = fc.array(fc.double({ min: -1, max: 1, noNaN: true }), { minLength: 9, maxLength: 9 });
  forAll([chords(9), prices], 150, (intervals, unit) => {
    const diagram = diagramOf(intervals);
    const pairs = pairsOf(diagram);
    const sets = pairs.reduce(
      (found, pair, i) => [
        ...found,
        ...found.filter((set) => !set.some((j) => cross(pair, pairs[j]))).map((set) => [...set, i]),
      ],
      [[]],
    );
    const distribution = new SetDistribution(diagram);
    for (const scale of [1, 40, 5000, -5000, 3]) {
      const scaled = Float64Array.from(pairs, (_, i) => scale * unit[i]);
      const sums = sets.map((set) => set.reduce((total, i) => total + scaled[i], 0));
      const top = Math.max(...sums);
      const total = sums.reduce((all, sum) => all + Math.exp(sum - top), 0);
      expect(distribution.evaluate(scaled)).toBeCloseTo(top + Math.log(total), 6);
      pairs.forEach((_, i) => {
        const odds = sums.reduce((all, sum, s) => all + (sets[s].includes(i) ? Math.exp(sum - top) : 0), 0);
        expect(distribution.chances[i]).toBeCloseTo(odds / total, 6);
      });
    }
  });
});

test('the count of sets may be far past what a number holds', () => {
  const nested = Array.from({ length: 1500 }, (_, i) => [i, 4000 - i]);
  const distribution = new SetDistribution(diagramOf(nested));
  expect(distribution.evaluate(new Float64Array(1500))).toBeCloseTo(1500 * Math.LN2, 6);
  expect(distribution.chances[1499]).toBeCloseTo(0.5, 9);
});

test('longest first gives a true coloring', () => {
  forAll([chords(40)], 300, (intervals) => {
    const diagram = diagramOf(intervals);
    expect(isProper(pairsOf(diagram), longestFirstColoring(diagram))).toBe(true);
  });
});

test('a large first coloring can be stopped while it is built', () => {
  const diagram = diagramOf(random(9000, 1));
  const after = (polls) => ({ shouldStop: () => polls-- <= 0 });
  expect(longestFirstColoring(diagram, after(1))).toBeUndefined();
  expect(longestFirstColoring(diagram, NEVER)).toEqual(longestFirstColoring(diagram));
});

test('a small component with a high color does not hide the progress on a large one', () => {
  const diagram = diagramOf([...FIVE_CYCLE, [20, 22], [21, 23]]);
  const race = new Race({ whole: true, stopper: NEVER, seed: 0 });
  const colors = Int32Array.of(0, 1, 2, 3, 4, 4, 3);
  race.offerAnswer('first', colors, 5);
  race.offerSearchBound('first', 2);
  const parts = openParts(diagram, colors, race);
  expect(parts.map((part) => part.diagram.size)).toEqual([5]);
  parts[0].keep('better', longestFirstColoring(parts[0].diagram));
  expect(race.upper).toBe(3);
});

test.each([30, 31, 64])('the complete graph on %i vertices takes half as many pages', (n) => {
  expect(solved(completeGraph(n))).toMatchObject({ status: 'optimal', colorCount: Math.ceil(n / 2) });
});

test('the zigzag is a true coloring, with at most half as many colors as there are points, wherever the cut is', () => {
  forAll([chords(40), fc.nat()], 500, (intervals, seed) => {
    if (intervals.length === 0) return;
    const diagram = diagramOf(disguised(pairsOf(diagramOf(intervals)), seed));
    const colors = zigzagColoring(diagram, Math.ceil(new Set(intervals.flat()).size / 2) + 1);
    expect(isProper(pairsOf(diagram), colors)).toBe(true);
    expect(Math.max(...colors)).toBeLessThan(new Set(intervals.flat()).size / 2);
  });
});

test('a dense graph gets half as many pages as it has vertices without any search', () => {
  const edges = completeGraph(100).filter(([a, b]) => (a * a + 3 * b * b + a * b) % 97 > 0);
  const { colorCount, phases } = solved(edges);
  expect([colorCount, phases.at(-1)]).toEqual([50, 'zigzag']);
});

test.each([
  ['entropy peel', 0],
  ['cover search', 4000],
])('prices and the %s prove thinned copies of G(m), with hardly any tabu moves', (phase, length) => {
  TUNING.cover.coloring.length = TUNING.cover.annealing.length = length;
  for (const kind of Object.values(TUNING.kinds)) kind.peelWork = length === 0 ? 1e6 : 0;
  Object.assign(TUNING.tabu, { patience: 1, equalStamina: 1, perInterval: 0 });
  const results = [1, 2, 3, 4].map((seed) => solved(new Random(seed).shuffle(kostochka(8)).slice(0, 260)));
  expect(results.map(({ status }) => status)).toEqual(Array(4).fill('optimal'));
  expect(results.flatMap(({ phases }) => phases)).toEqual(expect.arrayContaining(['entropy', phase]));
});

test.each([
  ['the dear intervals', 1.2],
  ['too few of them at first', 6],
  ['a price that none reaches', 1e9],
])('tabu search completes a cover of %s', (_, leastPrice) => {
  const intervals = random(700, 5);
  const { colorCount } = colorSync(intervals);
  const diagram = diagramOf(intervals);
  const race = new Race({ whole: true, stopper: NEVER, seed: 1 });
  const prices = new Prices(diagram);
  finish(fitPrices(prices, colorCount, 60), race);
  const covering = new Covering(
    { diagram, race, colorCount: colorCount + 1 },
    Int32Array.from(diagram.ids.keys()),
    leastPrice,
  );
  let colors;
  for (let serial = 1; !colors && serial <= 15; serial++)
    colors = finish(covering.attempt(prices, colorCount, serial), race);
  expect(Math.max(...colors) + 1).toBe(colorCount);
  expect(verify(pairsOf(diagram), { colors: [...colors] }).valid).toBe(true);
});

test('a cover that leaves the rest no room is completed with more colors', () => {
  const diagram = diagramOf(FIVE_CYCLE);
  const race = new Race({ whole: true, stopper: NEVER, seed: 1 });
  const some = Int32Array.of(0, 1, 2, 3);
  const covering = new Covering({ diagram, race, colorCount: 4 }, some, -Infinity);
  const colors = finish(covering.attempt(new Prices(diagram).restrictedTo(some), 2, 1), race);
  expect(Math.max(...colors) + 1).toBe(3);
  expect(verify(pairsOf(diagram), { colors: [...colors] }).valid).toBe(true);
});

test('prices that have run off for too few colors come back for enough', () => {
  const diagram = diagramOf(new Random(1).shuffle(kostochka(8)).slice(0, 260));
  const [fresh, runOff] = [new Prices(diagram), new Prices(diagram)];
  const { colorCount } = colorSync(pairsOf(diagram));
  finish(runOff.descend(colorCount - 3, 0, 300), NEVER);
  expect(Math.max(...runOff.values)).toBeGreaterThan(1000);
  for (const prices of [fresh, runOff]) finish(prices.descend(colorCount + 1, 0, 60), NEVER);
  expect(runOff.entropy).toBeCloseTo(fresh.entropy, 0);
});

test('lifting reaches the fractional number of G(m), and is skipped where it cannot add a color', () => {
  const lifted = (m, whole) => {
    const diagram = diagramOf(kostochka(m));
    const race = new Race({ whole, stopper: NEVER, seed: 1 });
    EqualWeights.tryOn(diagram, longestFirstColoring(diagram), race).lift();
    return race.weighting;
  };
  for (const { m, fractional } of TABLE_2.slice(3)) {
    const { total, maxWeight } = lifted(m, false);
    expect(total / maxWeight).toBeCloseTo(fractional, 2);
  }
  expect(lifted(14, true)).toMatchObject({ total: 2272, maxWeight: 28 });
  expect(lifted(15, true)).toMatchObject({ total: 2647, maxWeight: 30 });
});

test('a lift that is stopped offers nothing', () => {
  const diagram = diagramOf(kostochka(14));
  let polls = Infinity;
  const race = new Race({ whole: true, stopper: { shouldStop: () => polls-- <= 0 }, seed: 1 });
  const equalWeights = EqualWeights.tryOn(diagram, longestFirstColoring(diagram), race);
  polls = 1;
  equalWeights.lift();
  expect([polls, race.lower]).toEqual([-2, 81]);
});

test('tabu search keeps at the bound of a large G(m) until it is colored', () => {
  const { phases, colorCount } = solved(kostochka(30));
  expect([colorCount, phases]).toEqual([215, ['sweep', 'equal weights', 'tabu search']]);
});

test('a large graph sheds its colors one at a time', () => {
  TUNING.shed.size = 100;
  const { status, steps } = solved(random(1200, 3));
  const counts = steps.filter(({ phase }) => phase === 'tabu search').map(({ upperBound }) => upperBound);
  expect(status).toBe('optimal');
  expect(counts.slice(1, 3)).toEqual([counts[0] - 1, counts[0] - 2]);
});

test('where the bound is far too low, the colors come down before it rises', () => {
  const arcs = Array.from({ length: 600 }, (_, i) => [i, (i + (i % 2 ? 130.5 : 210.5)) % 600]);
  const { steps } = solved(arcs.map((ends) => ends.toSorted((a, b) => a - b)));
  const shed = steps.filter(({ phase }) => phase === 'tabu search');
  expect(shed[1].upperBound).toBe(shed[0].upperBound - 1);
  expect(shed[1].lowerBound).toBeLessThan(steps.at(-1).lowerBound - 3);
});

test('with a look at one or two colors for each move, small graphs get the colors of an exhaustive search', () => {
  Object.assign(TUNING.tabu, { window: 0.2, farShort: { moves: 0, colors: 0, share: 0 } });
  forAll([chords(11)], 200, (intervals) => {
    expect(solved(intervals).colorCount).toBe(fewestStacks(intervals));
  });
});

test('the method cg proves a graph of 700 by the bound of the model', () => {
  const intervals = random(700, 2);
  const { status, colorCount, phases } = solved(intervals, { method: 'cg' });
  expect({ status, colorCount }).toEqual({ status: 'optimal', colorCount: colorSync(intervals).colorCount });
  expect(phases).not.toContain('entropy');
});

test('from a poor start, the method cg keeps every arc that the optimum needs', () => {
  TUNING.cg.startTurns = 1;
  Object.assign(TUNING.tabu, { patience: 0, leastPatience: 0, perInterval: 0 });
  TUNING.core.least = 0;
  TUNING.core.size = 0;
  for (const kind of Object.values(TUNING.kinds)) kind.turns = 0;
  let improved = 0;
  for (let seed = 1; seed <= 150; seed++) {
    const intervals = random(12, seed);
    const counts = [];
    const onProgress = ({ phase, upperBound }) => counts.push([phase, upperBound]);
    const { status, colorCount } = colorSync(intervals, { method: 'cg', onProgress });
    expect([status, colorCount]).toEqual(['optimal', fewestStacks(intervals)]);
    improved += counts.find(([, count]) => count === colorCount)[0] === 'CG';
  }
  expect(improved).toBeGreaterThan(5);
});

describeWithData('hard instances', () => {
  test.each([
    ['thinned-15-26-a', 26],
    ['clique-free-12-a', 17],
    ['clique-free-12-b', 18],
    ['clique-free-6', 9],
    ['grown-3-10000', 3],
  ])('%s needs %i colors, shuffled and rotated', (name, colorCount) => {
    const { starts, ends } = readIntervals(
      readTable(readFileSync(dataPath('hard', `${name}.csv`))).intervals,
    );
    const intervals = disguised(
      pairsOf(diagramOf({ starts, ends })).map(([a, b]) => [a + 1, b + 1]),
      7,
    );
    expect(solved(intervals)).toMatchObject({ status: 'optimal', colorCount });
  });
});
