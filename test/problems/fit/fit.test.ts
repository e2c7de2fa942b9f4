import { colorSync, fit, fitSync, maxWeightIndependentSet, verify } from 'circle-coloring';
import { random } from 'circle-coloring/instances';
import { expect, test } from 'vitest';
import { DEPOTS } from '../../../bench/harness/depots';
import { depots, holds, leastPenalty, mayUse } from '../../support/depots';
import { failure, forAll, PROVED, touchings } from '../../support/inputs';

const contradicts = (stacks) => (item) =>
  item.pinned !== undefined && !stacks.some((_, i) => mayUse(item, stacks, i));

test('it equals exhaustive search, with every feature mixed', () => {
  const seen = { refused: 0, certificate: 0, search: 0 };
  forAll([depots(9), touchings], 1000, ({ items, stacks }, touching) => {
    const least = leastPenalty(items, stacks, touching);
    if (least === Infinity || items.some(contradicts(stacks))) {
      seen.refused++;
      return expect(() => fitSync(items, { stacks, touching })).toThrow(
        /items\[\d+\].* pinned to stack "track \d"/,
      );
    }
    const result = fitSync(items, { stacks, touching });
    seen[result.proof]++;
    expect(result).toMatchObject({ status: 'optimal', penalty: least, lowerBound: least });
    result.stacks.forEach((stack, i) => {
      const units = stack.map((item) => items[item]);
      expect(
        holds(units, stacks[i].capacity, touching) && units.every((unit) => mayUse(unit, stacks, i)),
      ).toBe(true);
    });
    const all = [...result.stacks.flat(), ...result.leftOut];
    expect(items.map((_, i) => all.filter((item) => item === i).length)).toEqual(
      items.map(({ count = 1 }) => count),
    );
    expect(verify(items, result, { stacks, touching })).toEqual({
      valid: true,
      problems: [],
      boundChecked: result.proof === 'certificate',
    });
  });
  expect(Math.min(seen.refused, seen.certificate)).toBeGreaterThan(100);
});

test('the example in the docs', async () => {
  const stacks = [
    { name: 'North', capacity: 82.2 },
    { name: 'South', capacity: 45 },
  ];
  const trams = [
    { start: 18, end: 31, size: 27.4, pinned: 'North' },
    { start: 19, end: 30, size: 27.4, count: 2 },
    { start: 20, end: 32, size: 43.2, allowed: ['South'], penalty: 3 },
    { start: 21, end: 29, size: 27.4 },
  ];
  const result = await fit(trams, { stacks, threads: 2 });
  expect(result).toMatchObject({
    status: 'optimal',
    penalty: 1,
    stacks: [[0, 1, 1], [2]],
    leftOut: [3],
    proof: 'certificate',
  });
  expect(JSON.parse(JSON.stringify(result))).toEqual(result);
});

test('pairs, columns and Dates are items too', () => {
  const pairs = random(30, 1);
  const result = fitSync(pairs, { stacks: 2, capacity: 3 });
  const columns = {
    starts: pairs.map(([start]) => start),
    ends: Float64Array.from(pairs, ([, end]) => end),
    sizes: pairs.map(() => 0.1),
  };
  const dated = pairs.map(([start, end]) => ({
    start: new Date(start),
    end: new Date(end),
    size: 0.1 + 0.2,
  }));
  expect(fitSync(columns, { stacks: 2, capacity: 0.3 }).penalty).toBe(result.penalty);
  expect(fitSync(dated, { stacks: 2, capacity: 0.9 }).penalty).toBe(result.penalty);
});

test('one stack holds a heaviest crossing-free set, and as many as the colors hold everything', () => {
  const chords = random(150, 2);
  const weights = chords.map((_, i) => 1 + ((i * i) % 17));
  const weighted = chords.map(([start, end], i) => ({ start, end, penalty: weights[i] }));
  const total = weights.reduce((sum, weight) => sum + weight);
  expect(fitSync(weighted, { stacks: 1 }).penalty).toBe(
    total - maxWeightIndependentSet(chords, weights).weight,
  );
  const { colorCount } = colorSync(chords);
  expect(fitSync(chords, { stacks: colorCount }).leftOut).toEqual([]);
  expect(fitSync(chords, { stacks: colorCount - 1 }).lowerBound).toBeGreaterThan(0);
});

test('what no stack admits is left out, and that is proved', () => {
  const items = [{ size: 9 }, { allowed: [] }, { allowed: [1] }, { size: 2, count: 0 }, { penalty: 7 }].map(
    (item) => ({ start: 0, end: 1, ...item }),
  );
  const stacks = [{ capacity: 5 }, { capacity: 0 }];
  const result = fitSync(items, { stacks });
  expect(result).toMatchObject({ penalty: 3, stacks: [[4], []], leftOut: [0, 1, 2] });
  expect(verify(items, result, { stacks })).toEqual(PROVED);
  expect(fitSync(items.slice(3), { stacks: 0 })).toMatchObject({ status: 'optimal', penalty: 7, stacks: [] });
  expect(fitSync([], { stacks: 2 })).toMatchObject({ status: 'optimal', penalty: 0, stacks: [[], []] });
});

test.each([
  ['a night of trams', DEPOTS.tramNight(3)],
  ['a week of trams', DEPOTS.tramWeek(5)],
  [
    'a ship of 500 stacks',
    {
      items: random(12, 3).map(([start, end], i) => ({
        start,
        end,
        count: 700 + 41 * i,
        penalty: 1 + (i % 3),
      })),
      stacks: Array(500).fill({ capacity: 8 }),
    },
  ],
  [
    'penalties far apart',
    {
      items: random(40, 4).map(([start, end], i) => ({ start, end, penalty: 10 ** ((i % 4) * 3) })),
      stacks: Array(3).fill({ capacity: 4 }),
    },
  ],
])('%s is proved, and the same each time', (_, { items, stacks }) => {
  const result = fitSync(items, { stacks });
  expect(result.penalty).toBeGreaterThan(0);
  expect(result.status).toBe('optimal');
  expect(verify(items, result, { stacks }).problems).toEqual([]);
  expect(fitSync(items, { stacks })).toEqual(result);
});

test('with no time at all, a large yard still gets a plan and a checked bound', () => {
  const items = Array.from({ length: 50_000 }, (_, i) => ({
    start: i,
    end: 200_000 - i,
    size: 1 + (i % 7) / 8,
  }));
  const options = { stacks: 1000, capacity: 50 };
  const result = fitSync(items, { ...options, timeLimitMs: 0 });
  expect(result.lowerBound).toBeGreaterThan(10_000);
  expect(verify(items, result, options)).toEqual(PROVED);
});

const named = [{ name: 'A', capacity: 5 }, { name: 'B' }];
const one = (fields) => [[0, 9], { start: 1, end: 4, ...fields }];

test.each([
  [one({ size: 0 }), 'items[1]: size must be a number above 0'],
  [one({ size: 1.2345 }), 'at most three decimals, got 1.2345'],
  [one({ size: '2' }), 'got "2"'],
  [one({ penalty: 1.5 }), 'items[1]: penalty must be a whole number above 0'],
  [one({ allowed: 'A' }), 'items[1]: allowed must be an array'],
  [
    one({ allowed: ['A', 'C'] }),
    'allowed names the unknown stack "C"; the stacks are "A", "B", or 0 to 1 by index',
  ],
  [one({ pinned: 2 }), 'items[1]: pinned names the unknown stack 2'],
  [one({ pinned: 'A', allowed: [1] }), 'pinned to stack "A", which is not among those it is allowed'],
  [
    one({ pinned: 'A', size: 3, count: 2 }),
    'items[1] is pinned to stack "A", but it needs 6 and its capacity is 5',
  ],
  [
    [0, 1].map((start) => ({ start, end: start + 2, pinned: 'B' })),
    'items[0] and items[1] are pinned to stack "B", but the second',
  ],
  [[0, 1].map((start) => ({ start, end: 2, size: 2.6, pinned: 0 })), 'together they need 5.2'],
])('%j is refused, and the item named', (items, message) => {
  const error = { ...failure('INVALID_INPUT', expect.stringContaining(message)), index: 1 };
  expect(() => fitSync(items, { stacks: named })).toThrow(expect.objectContaining(error));
});

test.each([
  [{}, 'option stacks must be'],
  [{ stacks: 1.5 }, 'option stacks must be'],
  [{ stacks: 2, capacity: -1 }, 'option capacity must be'],
  [{ stacks: named, capacity: 4 }, 'each stack has its own'],
  [{ stacks: [5] }, 'stacks[0] must be { name, capacity }'],
  [{ stacks: [{ capacity: NaN }] }, 'stacks[0].capacity must be'],
  [{ stacks: [...named, { name: 'A' }] }, 'stacks[0] and stacks[2] are both named "A"'],
  [{ stacks: 2, height: 3 }, 'unknown option "height"'],
])('the options %j are refused', (options, message) => {
  expect(() => fitSync([], options)).toThrow(message);
});
