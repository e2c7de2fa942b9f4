import { readFileSync } from 'node:fs';
import { maxClique, maxWeightIndependentSet } from 'circle-coloring';
import { ageev, kostochka, random } from 'circle-coloring/instances';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { HeaviestSet } from '../../dist/core/graph/heaviest-set.js';
import { components, countCrossings } from '../../dist/core/intervals/crossings.js';
import { subdiagram } from '../../dist/core/intervals/diagram.js';
import { toDiagram } from '../../dist/core/intervals/rank.js';
import { readIntervals } from '../../dist/core/intervals/validate.js';
import { dataPath, describeWithData } from '../support/data';
import { allStacks, cliqueNumber, cross, heaviestStack, isStack } from '../support/exhaustive';
import { chords, disguised, failure, forAll, TABLE_2, touchings } from '../support/inputs';

const weightLists = (min) => fc.array(fc.integer({ min, max: 9 }), { minLength: 12, maxLength: 12 });
const degrees = (intervals) => intervals.map((a) => intervals.filter((b) => cross(a, b)).length);

test('maxClique equals exhaustive search', () => {
  forAll([chords(24), touchings], 500, (intervals, touching) => {
    const clique = maxClique(intervals, { touching });
    expect(clique).toHaveLength(cliqueNumber(intervals, touching));
    expect(
      clique.every((a) => clique.every((b) => a === b || cross(intervals[a], intervals[b], touching))),
    ).toBe(true);
  });
});

test('maxWeightIndependentSet equals exhaustive search, with negative weights too', () => {
  forAll([chords(12), weightLists(-5), touchings], 400, (intervals, all, touching) => {
    const weights = all.slice(0, intervals.length);
    const { members, weight } = maxWeightIndependentSet(intervals, weights, { touching });
    expect(weight).toBe(heaviestStack(intervals, weights, touching));
    expect(members.reduce((sum, i) => sum + weights[i], 0)).toBe(weight);
    expect(
      isStack(
        members.map((i) => intervals[i]),
        touching,
      ),
    ).toBe(true);
  });
});

test('the slack of an interval is what the heaviest set loses by holding it', () => {
  forAll([chords(10), weightLists(0)], 200, (intervals, weights) => {
    const diagram = toDiagram(readIntervals(intervals));
    const heaviest = new HeaviestSet(diagram);
    const best = heaviest.solve(Float64Array.from(diagram.ids, (id) => weights[id]));
    const sets = allStacks(intervals);
    const through = (id) =>
      Math.max(
        ...sets.filter((set) => set.includes(id)).map((set) => set.reduce((sum, i) => sum + weights[i], 0)),
      );
    expect([...heaviest.slacks()]).toEqual(Array.from(diagram.ids, (id) => best - through(id)));
  });
});

test('crossing counts and components follow the definition', () => {
  forAll([chords(14)], 300, (intervals) => {
    const diagram = toDiagram(readIntervals(intervals));
    const ranked = Array.from(diagram.ids, (id) => intervals[id]);
    expect([...countCrossings(diagram)]).toEqual(degrees(ranked));
    const { items, offsets } = components(diagram);
    for (let part = 0; part + 1 < offsets.length; part++) {
      const reached = new Set([items[offsets[part]]]);
      for (const a of reached) ranked.forEach((b, i) => cross(ranked[a], b) && reached.add(i));
      expect(new Set(items.subarray(offsets[part], offsets[part + 1]))).toEqual(reached);
    }
  });
});

test('too much work is refused before it starts', () => {
  expect(() => maxWeightIndependentSet(random(200_000, 1))).toThrow(
    expect.objectContaining(failure('LIMIT_EXCEEDED', expect.stringContaining('steps'))),
  );
});

test.each(TABLE_2)('G($m) has $size intervals and clique number $clique', ({ m, size, clique }) => {
  const intervals = kostochka(m);
  expect(new Set(intervals.flat()).size).toBe(2 * size);
  expect(maxClique(intervals)).toHaveLength(clique);
  expect(maxClique(disguised(intervals, m))).toHaveLength(clique);
});

test("Ageev's graph has 220 chords, 1,395 crossings and no triangle", () => {
  expect(new Set(ageev().flat()).size).toBe(440);
  expect(degrees(ageev()).reduce((a, b) => a + b)).toBe(2 * 1395);
  expect(maxClique(ageev())).toHaveLength(2);
});

test('a random instance pairs 1..2n, and follows its seed', () => {
  const intervals = random(50, 4);
  expect(intervals.flat().sort((a, b) => a - b)).toEqual(Array.from({ length: 100 }, (_, i) => i + 1));
  expect(intervals.every(([start, end]) => start < end)).toBe(true);
  expect(random(50, 4)).toEqual(intervals);
  expect(random(50, 4 + 2 ** 32)).not.toEqual(intervals);
});

test('a seed gives the same instance in every release', () => {
  expect(random(4, 1)).toMatchInlineSnapshot(`
    [
      [
        3,
        6,
      ],
      [
        1,
        8,
      ],
      [
        4,
        5,
      ],
      [
        2,
        7,
      ],
    ]
  `);
});

describeWithData('the published drawing', () => {
  test('is the graph that ageev() builds', () => {
    const lines = readFileSync(dataPath('ageev.csv'), 'utf8').trim().split('\n').slice(1);
    const drawn = lines.map((line) => line.split(',').map(Number));
    expect(ageev()).toEqual(drawn.sort((a, b) => a[0] - b[0]));
  });
});

test('small whole coordinates rank just as any others do', () => {
  forAll([chords(12), touchings], 200, (intervals, touching) => {
    const diagramOf = (move) => toDiagram(readIntervals(intervals.map((ends) => ends.map(move))), touching);
    const expected = diagramOf((at) => at + 0.5);
    for (const move of [(at) => at, (at) => at - 1, (at) => at + 2 ** 32, (at) => 3 * at])
      expect(diagramOf(move)).toEqual(expected);
  });
});

test.each([1, 3, 20])('one interval in %i gives the diagram of those alone', (step) => {
  const whole = toDiagram(readIntervals(random(200, step)));
  const members = Int32Array.from(whole.ids.keys()).filter((i) => i % step === 0 && i !== 60);
  const alone = toDiagram(readIntervals(Array.from(members, (i) => [whole.start[i], whole.end[i]])));
  expect(subdiagram(whole, members)).toEqual({ ...alone, ids: members.map((i) => whole.ids[i]) });
});
