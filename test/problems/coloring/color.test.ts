import { readFileSync } from 'node:fs';
import { colorSync, maxWeightIndependentSet, verify } from 'circle-coloring';
import { ageev, kostochka, random } from 'circle-coloring/instances';
import { buildCG, solveModel } from 'circle-coloring/models';
import { describe, expect, test } from 'vitest';
import { stoppedAt } from '../../support/stopping';
import { dataPath, describeWithData } from '../../support/data';
import { cross, fewestStacks, heaviestStack } from '../../support/exhaustive';
import { chords, disguised, FIVE_CYCLE, forAll, PROVED, TABLE_2, touchings } from '../../support/inputs';

describe.each([
  ['auto', 1500],
  ['cg', 200],
  ['cl', 100],
  ['as', 200],
])('method %s', (method, runs) => {
  test('equals exhaustive search on small inputs full of ties', () => {
    forAll([chords(10), touchings], runs, (intervals, touching) => {
      const result = colorSync(intervals, { method, touching });
      const { colors, colorCount, certificate } = result;
      expect(result.status).toBe('optimal');
      expect(colorCount).toBe(fewestStacks(intervals, touching));
      expect(new Set(colors).size).toBe(colorCount);
      const clash = (a, i) => intervals.some((b, j) => colors[i] === colors[j] && cross(a, b, touching));
      expect(intervals.some(clash)).toBe(false);
      expect(certificate.maxWeight).toBe(heaviestStack(intervals, certificate.weights, touching));
    });
  });

  test('colors the 5-cycle, which no clique explains', () => {
    const proof = method === 'auto' || method === 'cg' ? 'certificate' : 'search';
    expect(colorSync(FIVE_CYCLE, { method })).toMatchObject({ colorCount: 3, status: 'optimal', proof });
  });

  test('gives an answer with no time at all', () => {
    const intervals = random(60, 5);
    const result = colorSync(intervals, { method, timeLimitMs: 0 });
    expect(result.status).toBe('feasible');
    expect(verify(intervals, result)).toEqual(PROVED);
  });
});

test('empty input needs no color', () => {
  expect(colorSync([])).toEqual({
    status: 'optimal',
    colorCount: 0,
    colors: [],
    lowerBound: 0,
    proof: 'certificate',
    certificate: { weights: [], maxWeight: 0 },
  });
});

test('the default method and the method cg agree with CG as given, on random graphs', () => {
  for (let seed = 1; seed <= 40; seed++) {
    const intervals = random(40, seed);
    const optimum = Math.round(solveModel(buildCG(intervals)).objective);
    expect(colorSync(intervals).colorCount).toBe(optimum);
    expect(colorSync(intervals, { method: 'cg' }).colorCount).toBe(optimum);
  }
});

test.each(TABLE_2)('G($m) needs $colors colors, however it is shuffled and rotated', ({ m, colors }) => {
  for (const intervals of [kostochka(m), disguised(kostochka(m), m)]) {
    const result = colorSync(intervals);
    expect(result).toMatchObject({ colorCount: colors, status: 'optimal', proof: 'certificate' });
    expect(verify(intervals, result)).toEqual(PROVED);
  }
});

test('random graphs of 700 intervals are proved', () => {
  for (let seed = 1; seed <= 10; seed++) {
    const intervals = random(700, seed);
    const result = colorSync(intervals);
    expect(result.status).toBe('optimal');
    expect(verify(intervals, result)).toEqual(PROVED);
    expect(colorSync(disguised(intervals, seed)).colorCount).toBe(result.colorCount);
  }
});

test("Ageev's graph needs search: 5 colors, where weights prove 4", () => {
  for (const intervals of [ageev(), disguised(ageev(), 1)]) {
    const result = colorSync(intervals);
    expect(result).toMatchObject({ colorCount: 5, lowerBound: 5, status: 'optimal', proof: 'search' });
    const { weights, maxWeight } = result.certificate;
    expect(Math.ceil(weights.reduce((a, b) => a + b) / maxWeight)).toBe(4);
    expect(verify(intervals, result)).toEqual({ valid: true, problems: [], boundChecked: false });
  }
});

test('the hardest of many components decides', () => {
  const shifted = (intervals, by) => intervals.map((ends) => ends.map((at) => at + by));
  const cycles = Array.from({ length: 500 }, (_, i) => shifted(FIVE_CYCLE, 20 * i)).flat();
  expect(colorSync(cycles)).toMatchObject({ colorCount: 3, proof: 'certificate' });
  const mixed = [
    ...cycles,
    ...shifted(kostochka(4), 20_000),
    [-1, 30_000],
    ...shifted(random(90, 2), 40_000),
  ];
  expect(colorSync(mixed)).toMatchObject({ colorCount: 16, status: 'optimal', proof: 'certificate' });
});

test('a million intervals that all cross, or all nest, get an answer', () => {
  const n = 1_000_000;
  const starts = Float64Array.from({ length: n }, (_, i) => i);
  expect(colorSync({ starts, ends: starts.map((i) => n + i) })).toMatchObject({
    colorCount: n,
    status: 'optimal',
  });
  expect(colorSync({ starts, ends: starts.map((i) => 2 * n - i) })).toMatchObject({
    colorCount: 1,
    status: 'optimal',
  });
});

test('a run repeats, and leaves its input alone', () => {
  const intervals = Object.freeze(random(300, 8).map(Object.freeze));
  const result = colorSync(intervals, { seed: 7 });
  expect(colorSync(intervals, { seed: 7 })).toEqual(result);
  expect(colorSync(intervals, { seed: 8 }).colors).not.toEqual(result.colors);
  expect(JSON.parse(JSON.stringify(result))).toEqual(result);
});

test('progress closes in from both sides', () => {
  const seen = [];
  colorSync(kostochka(8), { onProgress: (progress) => seen.push(progress) });
  expect(seen.at(-1)).toMatchObject({ lowerBound: 40, upperBound: 40 });
  const gaps = seen.map(({ lowerBound, upperBound }) => upperBound - lowerBound);
  expect(gaps).toEqual([...new Set(gaps)].sort((a, b) => b - a));
});

test.each([
  ['color', ageev(), {}],
  ['color', random(150, 3), {}],
  ['fractionalColor', kostochka(3), {}],
  ['stow', random(40, 1), { height: 3 }],
])('%s gives a valid result wherever it is stopped', (kind, intervals, options) => {
  for (let polls = 0; polls < 40; polls += 1 + (polls >> 3)) {
    const result = stoppedAt(polls, kind, intervals, options);
    expect(verify(intervals, result, options).problems).toEqual([]);
  }
});

describeWithData("Biotite's pair lists", () => {
  const rows = readFileSync(dataPath('expected.tsv'), 'utf8')
    .split('\n')
    .map((line) => line.split('\t'));
  test.each(rows.filter(([file]) => file.startsWith('pairs/')))('%s', (file, _, size, levels, nested) => {
    const pairs = JSON.parse(readFileSync(dataPath(file), 'utf8'));
    expect(pairs).toHaveLength(Number(size));
    expect(colorSync(pairs)).toMatchObject({ colorCount: Number(levels), status: 'optimal' });
    expect(maxWeightIndependentSet(pairs).weight).toBe(Number(nested));
  });
});
