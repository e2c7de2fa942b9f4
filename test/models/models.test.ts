import { colorSync, maxWeightIndependentSet, stowSync } from 'circle-coloring';
import { random } from 'circle-coloring/instances';
import { buildAS, buildCG, buildCGH, buildCL, buildFCP, buildISD, solveModel } from 'circle-coloring/models';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { toDiagram } from '../../dist/core/intervals/rank.js';
import { readIntervals } from '../../dist/core/intervals/validate.js';
import { allArcs } from '../../dist/models/arcs.js';
import { cgModel } from '../../dist/models/cg.js';
import { fewestStacks, heaviestStack, isStack, modelOverAllStacks, unitsOf } from '../support/exhaustive';
import { chords, failure, FIVE_CYCLE, forAll, touchings, voyages } from '../support/inputs';

const FORMS = ['endpoints', 'cliques', 'flow'];
const valueOf = (model) => solveModel(model).objective;
const heights = fc.integer({ min: 1, max: 4 });

test.each([
  ...FORMS.map((form) => [
    `CG in form ${form}`,
    (intervals, touching) => buildCG(intervals, { form, touching }),
  ]),
  ['CL', (intervals, touching) => buildCL(intervals, { touching })],
  ['AS', (intervals, touching) => buildAS(intervals, { touching })],
])('%s equals exhaustive search, and decodes to a coloring', (_, build) => {
  forAll([chords(9), touchings], 100, (intervals, touching) => {
    const model = build(intervals, touching);
    const { objective, values, status } = solveModel(model);
    const fewest = fewestStacks(intervals, touching);
    expect(status).toBe('optimal');
    expect(objective).toBeCloseTo(fewest, 6);
    const colors = model.decode(values);
    expect(new Set(colors).size).toBe(fewest);
    for (const color of colors)
      expect(
        isStack(
          intervals.filter((_, i) => colors[i] === color),
          touching,
        ),
      ).toBe(true);
  });
});

test('Theorem 4.4: ISD equals the dynamic program and exhaustive search', () => {
  const weightLists = fc.array(fc.integer({ min: -5, max: 9 }), { minLength: 9, maxLength: 9 });
  forAll([chords(9), weightLists, touchings], 200, (intervals, all, touching) => {
    const weights = all.slice(0, intervals.length);
    const heaviest = heaviestStack(intervals, weights, touching);
    expect(valueOf(buildISD(intervals, weights, { touching }))).toBeCloseTo(heaviest, 6);
    expect(maxWeightIndependentSet(intervals, weights, { touching }).weight).toBe(heaviest);
  });
});

test("Theorem 4.5: CG's relaxation equals FCP and the LP over all crossing-free sets", () => {
  const check = (intervals, touching) => {
    const value = valueOf(modelOverAllStacks(intervals, touching));
    expect(valueOf(buildFCP(intervals, { touching }))).toBeCloseTo(value, 6);
    for (const form of FORMS)
      expect(valueOf(buildCG(intervals, { form, touching, relax: true }))).toBeCloseTo(value, 6);
    return value;
  };
  forAll([chords(11), touchings], 150, check);
  expect(check(FIVE_CYCLE)).toBeCloseTo(2.5, 9);
});

describe.each(FORMS)('CG_H in form %s', (form) => {
  test('equals exhaustive search, and decodes to stacks', () => {
    forAll([voyages(8), heights, touchings], 80, (items, height, touching) => {
      const model = buildCGH(items, { form, height, touching });
      const stacks = model
        .decode(solveModel(model).values)
        .map((stack) => stack.map((i) => [items[i].start, items[i].end]));
      expect(stacks).toHaveLength(fewestStacks(unitsOf(items), touching, height));
      expect(stacks.flat().sort()).toEqual(unitsOf(items).sort());
      expect(stacks.every((stack) => isStack(stack, touching, height))).toBe(true);
    });
  });

  test('Theorem 6.2: its relaxation equals that of P_H', () => {
    forAll([chords(9), heights, touchings], 100, (intervals, height, touching) => {
      const value = valueOf(modelOverAllStacks(intervals, touching, height));
      expect(valueOf(buildCGH(intervals, { form, height, touching, relax: true }))).toBeCloseTo(value, 6);
    });
  });
});

test('CG as printed has a row for every endpoint, under the root and each parent', () => {
  // prettier-ignore
  const model = buildCG([[1, 6], [2, 4], [3, 5]], { form: 'endpoints' });
  expect(model.costs).toHaveLength(3 + 2 + 1);
  expect(model.rowLower).toHaveLength(3 + 2 * 6);
});

test('a coloring encodes to a solution of CG', () => {
  forAll([chords(20)], 100, (intervals) => {
    const diagram = toDiagram(readIntervals(intervals));
    const { colors } = colorSync(intervals);
    const { model, encode } = cgModel(allArcs('CG', diagram), 'flow', false);
    const solution = encode(diagram.ids.map((id) => colors[id]));
    expect(solution.every((value) => value >= 0)).toBe(true);
    const activity = model.rowLower.map((_, row) => {
      const entries = model.values.subarray(model.offsets[row], model.offsets[row + 1]);
      return entries.reduce(
        (sum, value, i) => sum + value * solution[model.indexes[model.offsets[row] + i]],
        0,
      );
    });
    expect(activity).toEqual(model.rowLower);
  });
});

test.each([
  ['AS', () => buildAS(random(3000, 1))],
  ['AS', () => colorSync(random(50_000, 1), { method: 'as' })],
  ['CL', () => buildCL(random(3000, 1))],
  ['CG', () => buildCG(random(2000, 1), { form: 'endpoints' })],
  ['CG', () => colorSync(random(50_000, 1), { method: 'cg' })],
  ['FCP', () => buildFCP(random(2000, 1))],
  ['ISD', () => buildISD(random(2000, 1))],
  ['CG_H', () => stowSync([{ start: 0, end: 1, count: 5000 }], { height: 10, method: 'cg' })],
])('%s is refused when it would not fit', (name, build) => {
  expect(build).toThrow(
    expect.objectContaining(failure('LIMIT_EXCEEDED', expect.stringContaining(`model ${name} `))),
  );
});

test('a broken model is bad input', () => {
  const model = buildCG(FIVE_CYCLE);
  for (const broken of [null, { ...model, offsets: [] }, { ...model, costs: new Float64Array(1) }]) {
    expect(() => solveModel(broken)).toThrow(expect.objectContaining({ code: 'INVALID_INPUT' }));
  }
});
