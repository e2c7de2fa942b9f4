import { readdirSync, readFileSync } from 'node:fs';
import { colorSync, stowSync, verify } from 'circle-coloring';
import { ageev, kostochka, random } from 'circle-coloring/instances';
import { solveModel } from 'circle-coloring/models';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { toDiagram } from '../../../dist/core/intervals/rank.js';
import { readItems } from '../../../dist/core/intervals/validate.js';
import { assignmentModel } from '../../../dist/problems/stowage/assignment.js';
import { toCargo } from '../../../dist/problems/stowage/cargo.js';
import { levelFlowModel } from '../../../dist/problems/stowage/level-flow.js';
import { dataPath, describeWithData } from '../../support/data';
import { fewestStacks, heightOf, isStack, unitsOf } from '../../support/exhaustive';
import { chords, forAll, PROVED, touchings, voyages } from '../../support/inputs';

const heights = fc.integer({ min: 1, max: 5 });

function provedCount(items, options) {
  const result = stowSync(items, options);
  expect(result.status).toBe('optimal');
  expect(verify(items, result, { height: options.height, touching: options.touching }).problems).toEqual([]);
  return result.stackCount;
}

test.each([
  ['auto', 1000],
  ['cg', 200],
])('method %s equals exhaustive search on tied inputs with counts', (method, runs) => {
  forAll([voyages(10), heights, touchings], runs, (items, height, touching) => {
    const { status, stackCount, stacks } = stowSync(items, { height, touching, method });
    expect(status).toBe('optimal');
    expect(stackCount).toBe(fewestStacks(unitsOf(items), touching, height));
    expect(
      stacks.every((stack) =>
        isStack(
          stack.map((i) => [items[i].start, items[i].end]),
          touching,
          height,
        ),
      ),
    ).toBe(true);
    expect(items.map((_, i) => stacks.flat().filter((item) => item === i).length)).toEqual(
      items.map(({ count }) => count),
    );
  });
});

test('it equals exhaustive search on distinct endpoints too', () => {
  forAll([chords(10), heights, touchings], 500, (intervals, height, touching) => {
    expect(provedCount(intervals, { height, touching })).toBe(fewestStacks(intervals, touching, height));
  });
});

test.each([levelFlowModel, assignmentModel])('the exact model %o alone equals exhaustive search', (build) => {
  const loaded = voyages(10).filter((items) => unitsOf(items).length > 0);
  forAll([loaded, heights, touchings], 150, (items, height, touching) => {
    const spans = readItems(items);
    const cargo = toCargo(spans, toDiagram(spans, touching), height);
    const fewest = fewestStacks(unitsOf(items), touching, height);
    const { model, decode } = build(cargo, 1, fewest + 1);
    const { objective, values } = solveModel(model);
    expect(objective).toBeCloseTo(fewest, 6);
    const spanOf = (type) => items[cargo.typeOf.indexOf(type)];
    const stacks = decode(values).map(({ types, copies }) =>
      unitsOf(types.map((type, i) => ({ ...spanOf(type), count: copies[i] }))),
    );
    expect(stacks).toHaveLength(fewest);
    expect(stacks.flat().sort()).toEqual(unitsOf(items).sort());
    expect(stacks.every((stack) => isStack(stack, touching, height))).toBe(true);
  });
});

test.each([8, 1001, 100_000])(
  'crossing types that just overflow height %i take two stacks each',
  (height) => {
    const items = [0, 1, 2].map((start) => ({ start, end: start + 3, count: height + 1 }));
    expect(stowSync(items, { height })).toMatchObject({ stackCount: 6, status: 'optimal', proof: 'search' });
  },
);

test('height 1 needs the most units present at once, and no limit needs the chromatic number', () => {
  forAll([voyages(21), touchings], 300, (items, touching) => {
    const units = unitsOf(items);
    expect(provedCount(items, { height: 1, touching })).toBe(heightOf(units, touching));
    expect(provedCount(items, { height: units.length + 1, touching })).toBe(
      colorSync(units, { touching }).colorCount,
    );
  });
  const counted = kostochka(6).map(([start, end], i) => ({ start, end, count: 1 + (i % 7) }));
  expect(stowSync(counted, { height: 1e9 })).toMatchObject({
    stackCount: 27,
    status: 'optimal',
    proof: 'certificate',
  });
  expect(stowSync(ageev(), { height: 220 })).toMatchObject({
    stackCount: 5,
    status: 'optimal',
    proof: 'search',
  });
});

test('equal containers may come one to a row, or as a count', () => {
  const items = random(12, 3).map(([start, end], i) => ({ start, end, count: 300 + 41 * i }));
  const columns = {
    starts: items.map((item) => item.start),
    ends: items.map((item) => item.end),
    counts: items.map((item) => item.count),
  };
  const count = provedCount(items, { height: 7 });
  expect(provedCount(unitsOf(items), { height: 7 })).toBe(count);
  expect(provedCount(columns, { height: 7 })).toBe(count);
});

test.each([3, 4, 5, 6])("a depot's day of 100 vehicles is proved at height %i", (height) => {
  const intervals = random(100, height);
  const result = stowSync(intervals, { height });
  expect(result.status).toBe('optimal');
  expect(verify(intervals, result, { height })).toEqual(PROVED);
});

test('a million units that all cross, or all nest, get an answer', () => {
  const n = 1_000_000;
  const starts = Float64Array.from({ length: n }, (_, i) => i);
  expect(stowSync({ starts, ends: starts.map((i) => n + i) }, { height: 4 })).toMatchObject({
    stackCount: n,
    status: 'optimal',
  });
  expect(stowSync({ starts, ends: starts.map((i) => 2 * n - i) }, { height: 4 })).toMatchObject({
    stackCount: n / 4,
    status: 'optimal',
  });
});

test('a huge clique with unequal counts is proved, and its certificate is quick to check', () => {
  const items = Array.from({ length: 150_000 }, (_, i) => ({ start: i, end: 1e6 + i, count: 1 + (i % 3) }));
  expect(provedCount(items, { height: 3 })).toBe(150_000);
});

describeWithData('real cargo', () => {
  test.each(readdirSync(dataPath('loadlists')))('%s is proved at heights 4 to 10', (file) => {
    const rows = readFileSync(dataPath('loadlists', file), 'utf8').trim().split('\n').slice(1);
    const items = rows
      .map((row) => row.split(',').map(Number))
      .map(([start, end, count]) => ({ start, end, count }));
    for (let height = 4; height <= 10; height++) expect(provedCount(items, { height })).toBeGreaterThan(0);
  });

  test.each([
    ['set_1', 'N14_R10_C1000_Seed2.txt', 1000, 'certificate'],
    ['set_2', 'N12_R10_C4_Seed2.txt', 5, 'certificate'],
    ['set_2', 'N4_R6_C10_Seed2.txt', 11, 'search'],
  ])('%s/%s needs %i stacks', (set, file, stackCount, proof) => {
    const lines = readFileSync(dataPath('stowage', set, file), 'utf8')
      .trim()
      .split('\n');
    const items = lines.slice(4).flatMap((line, start) =>
      line
        .trim()
        .split(/\s+/)
        .map((count, end) => ({ start, end, count: Number(count) })),
    );
    const height = Number(lines[1].split(':')[1]);
    expect(
      stowSync(
        items.filter(({ count }) => count > 0),
        { height },
      ),
    ).toMatchObject({ stackCount, status: 'optimal', proof });
  });
});
