import { expect, test } from 'vitest';
import { craneMoves, restowSync, verify } from '../../dist';

const ITEMS = [
  { start: 0, end: 2, count: 2 },
  { start: 1, end: 3, count: 1 },
];
const SHIP = { stacks: 1, height: 3 };
const piece = (item, start, end) => ({ item, start, end });
const PIECES = [piece(0, 0, 2), piece(0, 0, 2), piece(1, 1, 2), piece(1, 2, 3)];
const RESULT = restowSync(ITEMS, SHIP);
const MOVES = craneMoves(ITEMS, RESULT);

test('the result, its pieces alone and its moves alone all hold', () => {
  expect(RESULT.stacks).toEqual([PIECES]);
  expect(MOVES.map(({ at, action, item, position }) => `${at} ${action} ${item} ${position}`)).toEqual([
    '0 load 0 0',
    '0 load 0 1',
    '1 load 1 2',
    '2 restow-off 1 2',
    '2 unload 0 1',
    '2 unload 0 0',
    '2 restow-on 1 0',
    '3 unload 1 0',
  ]);
  expect(verify(ITEMS, RESULT, SHIP)).toEqual({ valid: true, problems: [], boundChecked: true });
  for (const plan of [{ stacks: [PIECES] }, { moves: MOVES }])
    expect(verify(ITEMS, plan, SHIP)).toEqual({ valid: true, problems: [], boundChecked: false });
});

const zeroed = (table) => table.map((row) => row.map(() => 0));

test.each([
  [
    { stacks: [[...PIECES.slice(0, 2), piece(1, 1, 3)]] },
    /item 1.*lies on item 0, which comes off before it/,
  ],
  [{ stacks: [PIECES.slice(0, 3)] }, /at 2, item 1 .* taken off and not put back/],
  [{ stacks: [PIECES.slice(1)] }, /item 0 has 2 units, but 1 are loaded/],
  [{ stacks: [PIECES.toReversed()] }, /is listed after/],
  [{ stacks: [PIECES.slice(0, 3), PIECES.slice(3)] }, /the ship has only 1/],
  [{ stacks: [PIECES.with(2, piece(1, 1, 1.5))] }, /ends at 1.5, which is no call/],
  [{ stacks: [PIECES.with(2, piece(1, 0, 2))] }, /outside the trip/],
  [{ stacks: [PIECES.with(2, piece(1, 1, 1))] }, /does not end after it starts/],
  [{ stacks: [PIECES.with(2, null)] }, /piece 2 must be/],
  [{ restowCount: 0 }, /restowCount is 0, but the plan has 1/],
  [{ lowerBound: 0 }, /status must be 'feasible'/],
  [{ lowerBound: 2 }, /lowerBound must be/],
  [{ certificate: { parts: [] } }, /proves only 0/],
  [{ certificate: null }, /certificate must be an object/],
  [
    {
      certificate: {
        ...RESULT.certificate,
        part: zeroed(RESULT.certificate.part),
        whole: zeroed(RESULT.certificate.whole),
      },
    },
    /proves only 0/,
  ],
  [{ certificate: { ...RESULT.certificate, whole: [[1]] } }, /whole price for every span/],
  [{ certificate: { ...RESULT.certificate, scale: 0.5 } }, /scale must be/],
  [{ moves: MOVES.toSpliced(3, 1) }, /move 3: item 1 is on top of stack 0, not item 0/],
  [{ moves: MOVES.toSpliced(6, 1) }, /taken off at 2 and not put back/],
  [{ moves: MOVES.slice(0, -1) }, /never unloaded/],
  [{ moves: MOVES.with(2, { ...MOVES[2], at: 0 }) }, /is to be loaded at 1/],
  [{ moves: MOVES.with(2, { ...MOVES[2], position: 0 }) }, /has 2 units below it/],
  [{ moves: MOVES.with(2, { ...MOVES[2], stack: 1 }) }, /no stack 1/],
  [{ moves: MOVES.toSpliced(2, 0, MOVES[1]) }, /no unit of item 0 is on the quay/],
  [{ moves: MOVES.toSpliced(7, 0, { ...MOVES[3], position: 0 }, MOVES[6]) }, /do not build stack 0/],
])('reports damage %#', (damage, message) => {
  const { valid, problems } = verify(ITEMS, { ...RESULT, ...damage }, SHIP);
  expect(valid).toBe(false);
  expect(problems[0]).toMatch(message);
});

test('holds the plan and the certificate to the ship that is given', () => {
  expect(verify(ITEMS, RESULT, { stacks: 1, height: 2 }).problems[0]).toMatch(/higher than 2/);
  expect(verify(ITEMS, RESULT, { stacks: 2, height: 3 }).problems[0]).toMatch(/proves only 0/);
  expect(() => verify(ITEMS, RESULT, { height: 3 })).toThrow(/stacks and height/);
  expect(() => craneMoves(ITEMS, { stacks: [PIECES.slice(1)] })).toThrow(/not one for these items/);
});

test('where touching items cross, moves may not unload before they load', () => {
  const items = [
    [0, 1],
    [1, 2],
  ];
  const moves = craneMoves(items, restowSync(items, SHIP));
  expect(verify(items, { moves }, SHIP).valid).toBe(true);
  expect(verify(items, { moves }, { ...SHIP, touching: 'cross' }).problems[0]).toMatch(
    /loaded before any is unloaded/,
  );
});
