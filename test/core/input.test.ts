import {
  colorSync,
  fractionalColorSync,
  maxClique,
  maxWeightIndependentSet,
  stowSync,
  verify,
} from 'circle-coloring';
import { kostochka, random } from 'circle-coloring/instances';
import { expect, test } from 'vitest';
import { failure } from '../support/inputs';

const refuses = (call, message, code = 'INVALID_INPUT') =>
  expect(call).toThrow(expect.objectContaining(failure(code, expect.stringMatching(message))));

const READERS = [
  colorSync,
  fractionalColorSync,
  maxClique,
  maxWeightIndependentSet,
  (input) => stowSync(input, { height: 2 }),
  (input) => verify(input, colorSync([])),
];

test.each([
  [[1, NaN], /index 1: the second end .* NaN/],
  [[-Infinity, 1], /index 1: the first end .* -Infinity/],
  [['1', 2], /index 1: .* "1"/],
  [[1n, 2], /index 1: .* 1n/],
  [[3, 3], /index 1: start and end are both 3/],
  [[0, -0], /index 1: start and end are both/],
  [[1, 2, 3], /index 1 .* length 3/],
  [null, /index 1 .* null/],
  [undefined, /index 1 .* undefined/],
  [{ start: 5, end: 2 }, /index 1: end 2 is before start 5/],
  [{ start: 1 }, /index 1: end .* undefined/],
  [{ start: null, end: 2 }, /index 1: start .* null/],
  [{ start: new Date('never'), end: 2 }, /index 1: start .* invalid Date/],
])('the interval %o is refused by its index', (bad, message) => {
  for (const read of READERS) refuses(() => read([[0, 1], bad]), message);
});

test.each([
  [null, /intervals must be/],
  ['1,2', /intervals must be/],
  [{ starts: [1] }, /intervals must be/],
  [{ starts: [1, 2], ends: [3] }, /starts has 2 entries, but ends has 1/],
  [{ starts: [1, 4], ends: [3, 2] }, /index 1: end 2 is before start 4/],
])('the input %o is refused', (bad, message) => {
  for (const read of READERS) refuses(() => read(bad), message);
});

test.each([
  [{ timeLimit: 5 }, /unknown option "timeLimit"/],
  [{ height: 5 }, /unknown option "height"/],
  [{ timeLimitMs: -1 }, /timeLimitMs/],
  [{ timeLimitMs: NaN }, /timeLimitMs/],
  [{ touching: 'yes' }, /touching must be 'disjoint' or 'cross'/],
  [{ method: 'CG' }, /method/],
  [{ seed: 1.5 }, /seed/],
  [{ onProgress: true }, /onProgress/],
  [{ threads: 0 }, /threads/],
  [{ threads: 2 }, /threads is for async calls/],
  [{ signal: new AbortController().signal }, /signal is for async calls/],
  [null, /options must be an object/],
])('the options %o are refused by name', (options, message) => {
  refuses(() => colorSync([[0, 1]], options), message);
});

test('stowage needs a whole height and whole counts', () => {
  for (const height of [undefined, 0, -1, 2.5, '3', Infinity])
    refuses(() => stowSync([[0, 1]], { height }), /height/);
  for (const count of [-1, 1.5, '2', null, NaN]) {
    refuses(() => stowSync([[0, 1], { start: 0, end: 1, count }], { height: 2 }), /index 1: count/);
  }
  refuses(() => stowSync([[0, 1]], { height: 2, method: 'as' }), /method must be 'auto' or 'cg'/);
});

test('weights must be one finite number for each interval', () => {
  refuses(() => maxWeightIndependentSet([[0, 1]], [1, 2]), /weights must be an array of length 1/);
  refuses(() => maxWeightIndependentSet([[0, 1]], [NaN]), /index 0: its weight/);
  refuses(() => maxWeightIndependentSet(random(2, 1), [1e308, 1e308]), /add up to more/);
});

test('limits are found by counting', () => {
  refuses(() => colorSync(new Array(1_000_001)), /1000001 intervals/, 'LIMIT_EXCEEDED');
  refuses(
    () => colorSync({ starts: { length: 1e12 }, ends: { length: 1e12 } }),
    /intervals/,
    'LIMIT_EXCEEDED',
  );
  refuses(() => stowSync([{ start: 0, end: 1, count: 2 ** 32 }], { height: 1 }), /units/, 'LIMIT_EXCEEDED');
  refuses(() => random(1e9, 1), /limit/, 'LIMIT_EXCEEDED');
  refuses(() => kostochka(1e6), /limit/, 'LIMIT_EXCEEDED');
});

test('pairs, objects, dates and columns mean the same', () => {
  const pairs = random(30, 2);
  const expected = colorSync(pairs, { seed: undefined });
  expect(colorSync(pairs.map(([a, b]) => [b, a]))).toEqual(expected);
  expect(
    colorSync(pairs.map(([start, end]) => ({ start: start / 7 - 3, end: end / 7 - 3, id: 'x' }))),
  ).toEqual(expected);
  expect(colorSync(pairs.map(([a, b]) => ({ start: new Date(a), end: new Date(b) })))).toEqual(expected);
  expect(colorSync({ starts: Int32Array.from(pairs, ([a]) => a), ends: pairs.map(([, b]) => b) })).toEqual(
    expected,
  );
});
