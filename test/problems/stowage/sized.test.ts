import { colorSync, stow, stowSync, verify } from 'circle-coloring';
import { random } from 'circle-coloring/instances';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { holds, leastPenalty, sizedItems } from '../../support/depots';
import { failure, forAll, PROVED, touchings } from '../../support/inputs';

test('with a capacity it equals exhaustive search', () => {
  forAll(
    [fc.noBias(sizedItems(8)), fc.constantFrom(3, 4, 4.5, 5.48, 8.22), touchings],
    400,
    (items, capacity, touching) => {
      const result = stowSync(items, { capacity, touching });
      expect(result.status).toBe('optimal');
      expect(verify(items, result, { capacity, touching }).problems).toEqual([]);
      expect(
        result.stacks.every((stack) =>
          holds(
            stack.map((i) => items[i]),
            capacity,
            touching,
          ),
        ),
      ).toBe(true);
      if (result.stackCount === 0) return;
      expect(leastPenalty(items, Array(result.stackCount - 1).fill({ capacity }), touching)).toBeGreaterThan(
        0,
      );
    },
  );
});

test('three units of 27.4 fit in 82.2, and not in 82.199', () => {
  const trams = [{ start: 0, end: 9, size: 27.4, count: 3 }];
  const mixed = [...trams, { start: 10, end: 11, size: 1 }];
  for (const items of [trams, mixed]) {
    expect(stowSync(items, { capacity: 82.2 }).stackCount).toBe(1);
    expect(stowSync(items, { capacity: 82.199 }).stackCount).toBe(2);
  }
});

test('sizes are read only under a capacity, and one that is never reached is no limit', () => {
  const items = random(60, 1).map(([start, end], i) => ({ start, end, size: 1 + (i % 3) }));
  expect(
    stowSync(
      items.map((item) => ({ ...item, size: 'large' })),
      { height: 3 },
    ),
  ).toEqual(stowSync(random(60, 1), { height: 3 }));
  expect(stowSync(random(60, 1), { capacity: 3.5 })).toEqual(stowSync(random(60, 1), { height: 3 }));
  for (const capacity of [1000, Infinity])
    expect(stowSync(items, { capacity }).stackCount).toBe(colorSync(items).colorCount);
});

test('thousands of units of a few kinds are proved', async () => {
  const items = random(12, 3).map(([start, end], i) => ({
    start,
    end,
    count: 300 + 41 * i,
    size: [2.591, 2.896][i % 2],
  }));
  const result = await stow(items, { capacity: 21.5 });
  expect(result.status).toBe('optimal');
  expect(verify(items, result, { capacity: 21.5 })).toEqual(PROVED);
});

test('verify holds a plan and its certificate to the capacity', () => {
  const items = [5, 4, 3, 3].map((size, i) => ({ start: i, end: 10 - i, size }));
  const result = stowSync(items, { capacity: 7 });
  const problems = (changes, capacity = 7) =>
    verify(items, { ...result, ...changes }, { capacity }).problems.join();
  expect(result).toMatchObject({ stackCount: 3, proof: 'certificate' });
  expect(problems({ stacks: [[0, 1], [2], [3]] })).toMatch(
    'loading 1 brings it to 9, over its capacity of 7',
  );
  expect(problems({}, 8)).toMatch('but the heaviest stack weighs 8');
  expect(problems({ certificate: { weights: [1, 1, 1, 1], maxWeight: 2 } })).toMatch('proves only 2');
  expect(problems({ certificate: { ...result.certificate, grain: 0 } })).toMatch('grain');
});

test.each([
  [
    [
      { start: 0, end: 1 },
      { start: 0, end: 1, size: 9.5 },
    ],
    { capacity: 9 },
    'items[1]: its size 9.5 is more than the capacity 9',
  ],
  [[{ start: 0, end: 1, size: 0 }], { capacity: 9 }, 'items[0]: size must be a number above 0'],
  [[], { capacity: 1.0001 }, 'option capacity must be'],
  [[], { capacity: 2, height: 2 }, 'not both'],
  [[1, 2].map((size) => ({ start: 0, end: 1, size })), { capacity: 2, method: 'cg' }, 'needs equal sizes'],
])('%j with %j is refused', (items, options, message) => {
  expect(() => stowSync(items, options)).toThrow(
    expect.objectContaining(failure('INVALID_INPUT', expect.stringContaining(message))),
  );
});
