import { colorSync, fractionalColorSync, rnaLevelsSync, stowSync, verify } from 'circle-coloring';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { cross, isStack, unitsOf } from '../support/exhaustive';
import { chords, FIVE_CYCLE, forAll, PROVED, touchings, voyages } from '../support/inputs';

const HOLDS = { valid: true, problems: [], boundChecked: false };
const picks = fc.array(fc.nat(3), { minLength: 12, maxLength: 12 });
const problems = (...args) => verify(...args).problems;
// prettier-ignore
const NEST = [[0, 9], [1, 8], [2, 7]];

describe('a bare plan', () => {
  test('has one fault for each pair in which one blocks the other', () => {
    forAll([chords(6), picks, touchings], 500, (intervals, all, touching) => {
      const colors = intervals.map((_, i) => 5 * (all[i] % 2));
      const pairs = intervals.flatMap((a, i) =>
        intervals.flatMap((b, j) =>
          colors[i] === colors[j] && Math.min(...a) > Math.min(...b) && cross(a, b, touching)
            ? [`item ${i} blocks item ${j}`]
            : [],
        ),
      );
      const found = problems(intervals, { colors }, { touching }).map(
        (text) => /item \d+ blocks item \d+/.exec(text)[0],
      );
      expect(found.sort()).toEqual(pairs.sort());
    });
  });

  test('is valid exactly when each stack is one, in whatever order it is listed', () => {
    forAll(
      [voyages(9), picks, fc.integer({ min: 1, max: 4 }), touchings],
      500,
      (items, all, height, touching) => {
        const stacks = [[], [], [], []];
        items
          .flatMap(({ count }, i) => Array(count).fill(i))
          .forEach((item, unit) => stacks[all[unit]].unshift(item));
        const holds = stacks.every((stack) =>
          isStack(unitsOf(stack.map((i) => ({ ...items[i], count: 1 }))), touching, height),
        );
        for (const limit of [{ height }, { capacity: height }, { stacks: 4, capacity: height }])
          expect(verify(items, { stacks }, { ...limit, touching })).toMatchObject({
            valid: holds,
            boundChecked: false,
          });
      },
    );
  });

  test('says who blocks whom, and when', () => {
    const at = (hour) => new Date(Date.UTC(2026, 2, 2, hour));
    const stays = [
      { start: at(6), end: at(9) },
      { start: at(7), end: at(11) },
    ];
    expect(problems(stays, { colors: ['North', 'North'] })).toEqual([
      'stack "North": item 1 blocks item 0 at 2026-03-02T09:00:00.000Z, ' +
        'as it came later, at 2026-03-02T07:00:00.000Z, and stays until 2026-03-02T11:00:00.000Z',
    ]);
    expect(verify(stays, { colors: ['North', 1] })).toEqual(HOLDS);
  });

  test.each([
    [{ stacks: [[0, 1]] }, 'item 2 is missing from the plan'],
    [{ stacks: [[0, 1, 2], [2]] }, 'item 2 has 1 unit, but the plan has 2'],
    [{ stacks: [[0, 1]], leftOut: [2] }, 'item 2 is in no stack'],
    [{ colors: [0, 0, null] }, 'item 2 is in no stack'],
    [{ colors: [0, 0, -1] }, 'colors[2] must be a whole number of 0 or more or a name, got -1'],
    [{ colors: [0, 0] }, 'colors must be an array of length 3, got an array of length 2'],
    [{ stacks: [[0, 1, 3]] }, 'stack 0 must be an array of indexes below 3'],
    [{ colors: [0, 0, 1], colorCount: 1 }, 'colorCount is 1, but the plan uses 2'],
  ])('%j is refused', (plan, problem) => expect(problems(NEST, plan)).toEqual([problem]));

  test('is held to the stacks that exist', () => {
    const stacks = [
      { name: 'A', capacity: 82.2 },
      { name: 'B', capacity: 30 },
    ];
    const items = NEST.map(([start, end]) => ({ start, end, size: 27.4 }));
    const check = (plan, change = {}) =>
      problems(items.with(2, { ...items[2], ...change }), plan, { stacks });
    expect(check({ colors: ['A', 0, 'A'] })).toEqual([]);
    expect(check({ stacks: [[0, 1]], leftOut: [2], penalty: 4 }, { penalty: 4 })).toEqual([]);
    expect(check({ stacks: [[0, 1]], leftOut: [2], penalty: 1 }, { penalty: 4 })).toEqual([
      'penalty is 1, but the units left out cost 4',
    ]);
    expect(check({ colors: ['A', 1, 'B'] })).toEqual([
      'stack "B": item 2 arrives at 2 and brings it to 54.8, over its capacity of 30',
    ]);
    expect(check({ colors: ['A', 'A', 'C'] })).toEqual(['stack "C" is none of the 2 that are given']);
    expect(check({ colors: [0, 0, 0] }, { allowed: ['B'] })).toEqual([
      'stack "A": item 2 is not allowed in it',
    ]);
    expect(check({ colors: [0, 0, 0] }, { pinned: 'B' })).toEqual([
      'stack "A": item 2 is pinned to stack "B"',
    ]);
    expect(check({ colors: [0, 0, null] }, { pinned: 'B' })).toEqual(['item 2 is pinned, but left out']);
    expect(verify(NEST, { colors: [1, 2, 2] }, { stacks: 2 })).toEqual(HOLDS);
    expect(problems(NEST, { colors: [1, 2, 3] }, { stacks: 2 })).toEqual([
      'the plan uses 3 stacks, but there are only 2',
    ]);
  });

  test('with countless faults is cut short', () => {
    const clique = Array.from({ length: 50_000 }, (_, i) => [i, 50_000 + i]);
    expect(problems(clique, { colors: clique.map(() => 0) })).toHaveLength(21);
  });
});

describe('a result', () => {
  test('is held to every limit that is given', () => {
    const tooHigh = [
      expect.stringContaining('item 2 arrives at 2 and brings it to 3 units, over the height of 2'),
    ];
    for (const solve of [colorSync, fractionalColorSync, rnaLevelsSync]) {
      expect(problems(NEST, solve(NEST), { height: 2 })).toEqual(tooHigh);
      expect(problems(NEST, solve(NEST), { height: 3 })).toEqual([]);
    }
    const counted = [{ start: 0, end: 1, count: 3 }];
    expect(problems(counted, colorSync(counted), { height: 2 })).toHaveLength(1);
    expect(problems(NEST, colorSync(NEST), { capacity: 2.5 })).toHaveLength(1);
    expect(problems(NEST, stowSync(NEST, { height: 1 }), { height: 1, stacks: 2 })).toHaveLength(1);
  });

  test('has each of its plans checked', () => {
    const [stowage, coloring] = [stowSync(FIVE_CYCLE, { height: 2 }), colorSync(FIVE_CYCLE)];
    const check = (result) => verify(FIVE_CYCLE, result, { height: 2 });
    expect(check({ ...stowage, colors: coloring.colors })).toEqual(PROVED);
    expect(check({ ...coloring, stacks: stowage.stacks })).toEqual(PROVED);
    expect(check({ ...stowage, colors: [0, 0, 0, 0, 0] }).valid).toBe(false);
    expect(check({ ...stowage, colors: 'none' }).valid).toBe(false);
    expect(check({ ...coloring, stacks: [[0, 1, 2, 3, 4]] }).valid).toBe(false);
    expect(check({ ...coloring, stackCount: 2 }).problems).toEqual([
      'stackCount is 2, but there are no stacks',
    ]);
  });

  test('that claims a bound must back it', () => {
    const { colors } = colorSync(FIVE_CYCLE);
    for (const claim of [{ status: 'optimal' }, { lowerBound: 3 }, { proof: 'search' }])
      expect(verify(FIVE_CYCLE, { colors, colorCount: 3, ...claim }).valid).toBe(false);
  });

  test('has its unknown fields listed', () => {
    const result = { ...colorSync(FIVE_CYCLE), cliqueSize: 9 };
    expect(verify(FIVE_CYCLE, result)).toEqual({ ...PROVED, unchecked: ['cliqueSize'] });
  });

  test('takes the options of the call that made it', () => {
    const options = { height: 2, seed: 3, timeLimitMs: 5000, method: 'auto' };
    expect(verify(FIVE_CYCLE, stowSync(FIVE_CYCLE, options), options)).toEqual(PROVED);
    expect(() => verify(FIVE_CYCLE, { colors: [] }, { hight: 2 })).toThrow(/unknown option "hight"/);
  });

  test('of rnaLevels is checked, but for its bound', () => {
    const result = rnaLevelsSync(FIVE_CYCLE);
    expect(verify(FIVE_CYCLE, result)).toEqual(HOLDS);
    for (const change of [
      { levels: [0, 0, 1, 1, 2] },
      { levelSizes: [3, 1, 1] },
      { lowerBound: 4 },
      { lowerBound: 2 },
    ])
      expect(verify(FIVE_CYCLE, { ...result, ...change }).valid).toBe(false);
  });
});
