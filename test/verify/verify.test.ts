import { readdirSync, readFileSync } from 'node:fs';
import { colorSync, fractionalColorSync, stowSync, verify } from 'circle-coloring';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { cross, heaviestStack, unitsOf } from '../support/exhaustive';
import { chords, FIVE_CYCLE, forAll, PROVED, touchings, voyages } from '../support/inputs';

const smallNumbers = (max) => fc.array(fc.nat(max), { minLength: 10, maxLength: 10 });

function expectProblem(input, result, message, options) {
  const verdict = verify(input, result, options);
  expect(verdict).toMatchObject({ valid: false, boundChecked: false });
  expect(verdict.problems.join('\n')).toMatch(message);
}

test('it accepts exactly the proper colorings', () => {
  forAll([chords(7), smallNumbers(3), touchings], 1000, (intervals, picks, touching) => {
    const used = [...new Set(picks.slice(0, intervals.length))];
    const colors = intervals.map((_, i) => used.indexOf(picks[i]));
    const result = {
      colors,
      colorCount: used.length,
      lowerBound: 0,
      status: used.length ? 'feasible' : 'optimal',
      proof: 'certificate',
      certificate: { weights: colors.map(() => 0), maxWeight: 0 },
    };
    const clash = intervals.some((a, i) =>
      intervals.some((b, j) => colors[i] === colors[j] && cross(a, b, touching)),
    );
    expect(verify(intervals, result, { touching }).valid).toBe(!clash);
  });
});

test('it recomputes the heaviest stack under any weights, counts and height', () => {
  const weightLists = fc.oneof(smallNumbers(1), smallNumbers(9));
  forAll(
    [voyages(10), weightLists, fc.integer({ min: 1, max: 6 }), touchings],
    600,
    (items, all, height, touching) => {
      const weights = all.slice(0, items.length);
      const unitWeights = items.flatMap(({ count }, i) => Array(count).fill(weights[i]));
      const maxWeight = heaviestStack(unitsOf(items), unitWeights, touching, height);
      const plan = stowSync(items, { height, touching });
      const claim = (weight) => ({ ...plan, proof: 'search', certificate: { weights, maxWeight: weight } });
      expect(verify(items, claim(maxWeight), { height, touching }).problems).toEqual([]);
      expectProblem(items, claim(maxWeight - 1), /maxWeight/, { height, touching });
    },
  );
});

const coloring = colorSync(FIVE_CYCLE);
const ones = [1, 1, 1, 1, 1];

test.each([
  [{ colors: [0, 0, 1, 2, 1] }, /intervals 0 and 1 cross/],
  [{ colors: [0, 1] }, /colors must be an array of length 5/],
  [{ colors: [0, 1, 0, 1, 2.5] }, /colors\[4\]/],
  [{ colorCount: 4 }, /color 3: it is not used/],
  [{ certificate: { weights: ones, maxWeight: 1 } }, /the heaviest stack weighs 2/],
  [{ certificate: { weights: [1, 1, 0, 0, 0], maxWeight: 1 } }, /proves only 2/],
  [{ certificate: { weights: [1, 1, 1, 1, -1], maxWeight: 2 } }, /weights\[4\]/],
  [{ certificate: { weights: [1, 1, 1, 1, 0.5], maxWeight: 2 } }, /weights\[4\]/],
  [{ certificate: { weights: ones.map(() => 2 ** 53 - 1), maxWeight: 2 ** 54 } }, /too heavy/],
  [{ certificate: null }, /certificate.weights/],
  [{ lowerBound: 2 }, /status must be 'feasible'/],
  [{ lowerBound: 4, proof: 'search' }, /lowerBound/],
  [{ proof: 'trust me' }, /proof/],
])('it rejects a coloring with %j', (change, message) => {
  expect(verify(FIVE_CYCLE, coloring)).toEqual(PROVED);
  expectProblem(FIVE_CYCLE, { ...coloring, ...change }, message);
});

test('it replays every stack', () => {
  const items = [
    { start: 0, end: 3, count: 2 },
    { start: 0, end: 1 },
    { start: 2, end: 3 },
  ];
  const plan = stowSync(items, { height: 2 });
  const check = (stacks, message) => expectProblem(items, { ...plan, stacks }, message, { height: 2 });
  expect(verify(items, { ...plan, stacks: [[0, 1, 2], [0]] }, { height: 2 })).toEqual(PROVED);
  check([[0, 0, 1], [2]], /higher than 2/);
  check(
    [
      [1, 0],
      [0, 2],
    ],
    /0 lies on 1, but leaves later/,
  );
  check([[0, 2, 1], [0]], /1 is loaded after 2/);
  check([[0, 1], [2]], /item 0 has 2 units, but 1 are placed/);
  check([[0, 1, 2], [7]], /stack 1 must be/);
  check([[0, 1, 2]], /stackCount is 2/);
  expect(() => verify(items, plan)).toThrow(/height is needed/);
});

test('it checks a fractional cover', () => {
  const result = fractionalColorSync(FIVE_CYCLE);
  const check = (change, message) => expectProblem(FIVE_CYCLE, { ...result, ...change }, message);
  expect(verify(FIVE_CYCLE, result)).toEqual(PROVED);
  check({ sets: result.sets.slice(1) }, /is covered with weight 0.5/);
  check({ sets: [{ members: [0, 1, 2, 3, 4], weight: 2.5 }] }, /cross/);
  check({ sets: ones.map((_, i) => ({ members: [i, i], weight: 0.5 })) }, /twice/);
  check({ sets: [...result.sets, { members: [], weight: -1 }] }, /weight of 0 or more/);
  check({ value: 2.4 }, /add up to 2.5/);
  check({ lowerBound: 2.6 }, /proves 2.5/);
  check({ status: 'feasible' }, /status must be 'optimal'/);
});

test('no result, however malformed, makes it throw', () => {
  const options = { height: 2 };
  const results = fc.constantFrom(coloring, stowSync(FIVE_CYCLE, options), fractionalColorSync(FIVE_CYCLE));
  forAll([results, fc.nat(), fc.jsonValue()], 1000, (result, pick, junk) => {
    const keys = Object.keys(result);
    expect(verify(FIVE_CYCLE, junk, options).valid).toBe(false);
    const verdict = verify(FIVE_CYCLE, { ...result, [keys[pick % keys.length]]: junk }, options);
    expect(verdict.valid).toBe(verdict.problems.length === 0);
  });
});

test('it imports no search or solver code', () => {
  const source = readdirSync('lib/verify').map((file) => readFileSync(`lib/verify/${file}`, 'utf8'));
  const imported = new Set([...source.join().matchAll(/from '\.\.\/(\w+)/g)].map(([, name]) => name));
  expect([...imported].sort()).toEqual(['core']);
});
