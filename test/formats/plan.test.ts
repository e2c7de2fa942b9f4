import { colorSync, fitSync, stowSync } from 'circle-coloring';
import { readTable, writeTable } from 'circle-coloring/formats';
import fc from 'fast-check';
import { expect, test } from 'vitest';

const rowsOf = (...args) => [...writeTable(...args)].slice(1).map((line) => line.trimEnd().split(','));

const stays = fc.array(
  fc.record({
    start: fc.nat(6),
    stay: fc.integer({ min: 1, max: 5 }),
    count: fc.integer({ min: 1, max: 3 }),
    size: fc.integer({ min: 1, max: 4 }),
  }),
  { minLength: 1, maxLength: 7 },
);
const csvOf = (items) =>
  `name,start,end,count,size\n${items.map(({ start, stay, count, size }, i) => `u${i},${start},${start + stay},${count},${size}`).join('\n')}`;

/** At each moment, those in a stack fill its positions from 1, and none stands before one that leaves sooner. */
function expectPlayable(rows) {
  const units = rows.map(([, start, end, count, , stack, position]) => ({
    start: +start,
    end: +end,
    count: +count,
    stack,
    position: +position,
  }));
  for (const { stack, start: moment } of units) {
    const there = units
      .filter((unit) => unit.stack === stack && unit.start <= moment && moment < unit.end)
      .sort((a, b) => a.position - b.position);
    there.forEach((unit, i) => {
      const behind = there[i - 1] ?? { position: 1, count: 0, start: -1, end: 99 };
      expect(unit.position).toBe(behind.position + behind.count);
      expect(behind.start <= unit.start && unit.end <= behind.end).toBe(true);
    });
  }
}

test('the positions of any plan can be played through, and every unit has a row', () => {
  fc.assert(
    fc.property(stays, fc.constantFrom('input', 'stack'), (items, sort) => {
      const table = readTable(csvOf(items), { stackNames: ['1', '2'] });
      const options = { positions: true, numberFrom: 1, sort };
      const depot = { stacks: 2, capacity: 5 };
      for (const rows of [
        rowsOf(table, colorSync(table.intervals), options),
        rowsOf(table, stowSync(table.intervals, { height: 3 }), options),
        rowsOf(table, fitSync(table.items, depot), { ...options, ...depot }),
      ]) {
        expectPlayable(rows.filter((row) => row[5] !== ''));
        const unitsOf = (i) => rows.reduce((sum, row) => sum + (row[0] === `u${i}` ? +row[3] : 0), 0);
        expect(items.map((_, i) => unitsOf(i))).toEqual(items.map(({ count }) => count));
        const keys = rows.map((row) => (sort === 'stack' ? row[5] || 'left out' : row[0]));
        expect(keys).toEqual(keys.toSorted((a, b) => a.localeCompare(b, 'en', { numeric: true })));
      }
    }),
    { seed: 1, numRuns: 60 },
  );
});

/** The reason for the last row, when all the others are on track A. */
function reason(rows, options = {}) {
  const stacks = [
    { name: 'A', capacity: 10 },
    { name: 'B', capacity: 1 },
  ];
  const table = readTable(`name,start,end,size,allowed\n${rows.join('\n')}`, { stackNames: ['A', 'B'] });
  if (options.allowed) table.items.at(-1).allowed = options.allowed;
  const placed = [...rows.keys()].slice(0, -1);
  const fit = { stacks: [placed, []], leftOut: [rows.length - 1] };
  return rowsOf(table, fit, { stacks, touching: options.touching })
    .at(-1)
    .slice(7)
    .join()
    .replaceAll('"', '');
}

test.each([
  [['X,01:00,02:00,10.5,'], {}, 'too long: it needs 10.5 and the longest track has 10'],
  [['X,01:00,02:00,2,B'], {}, 'too long: it needs 2 and the longest allowed track has 1'],
  [['X,01:00,02:00,2,'], { allowed: [] }, 'no allowed track'],
  [['P,01:00,09:00,5,', 'Q,04:00,05:00,4,', 'X,02:00,08:00,2,'], {}, 'no room on any track'],
  [['P,01:00,09:00,9,', 'X,02:00,08:00,2,A'], {}, 'no room on any allowed track'],
  [['P,01:00,05:00,2,', 'X,02:00,08:00,2,'], {}, 'room on track A, but it would block P'],
  [['P,03:00,09:00,2,', 'X,02:00,08:00,2,'], {}, 'room on track A, but P would block it'],
  [['P,01:00,02:00,9,', 'X,02:00,08:00,2,'], { touching: 'cross' }, 'room on track A, but it would block P'],
  [['P,01:00,02:00,9,', 'X,02:00,08:00,2,'], {}, 'the search stopped early: it fits on track A'],
])('%j %j: %s', (rows, options, expected) => {
  expect(reason(rows, options)).toBe(expected);
});

test('a fit for other stacks or items is refused', () => {
  const table = readTable('1 2');
  expect(() => rowsOf(table, { stacks: [[0]], leftOut: [] }, { stacks: 2 })).toThrow(
    'the result has 1 stacks',
  );
  expect(() => rowsOf(table, { stacks: [[]], leftOut: [1] }, { stacks: 1 })).toThrow('names item 1');
});
