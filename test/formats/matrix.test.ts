import { readTable } from 'circle-coloring/formats';
import { expect, test } from 'vitest';
import { read, refusal } from './support';

const CELLS = '0,1,5 0,2,3 1,2,4';

test.each([
  ['no labels', '0 5 3\n0 0 4\n0 0 0'],
  ['JSON', '[[0,5,3],[0,0,4],[0,0,0]]'],
  ['labels', ',A,B,C\nA,0,5,3\nB,0,0,4\nC,0,0,0'],
  ['a corner and blanks', 'Week 11\nfrom/to;A;B;C\nA;-;5;3\nB;;-;4\nC;;;-'],
  ['no corner', '  A B C\nA 0 5 3\nB 0 0 4\nC 0 0 0'],
  ['numbers as labels', ',0,1,2\n0,0,5,3\n1,0,0,4\n2,0,0,0'],
  ['labels on top', 'A,B,C\n0,5,3\n0,0,4\n0,0,0'],
  ['labels at the side', 'A,0,5,3\nB,0,0,4\nC,0,0,0'],
  ['a pivot table', 'POL,B,C,Grand Total\nA,5,3,8\nB,,4,4\nGrand Total,5,7,12'],
  ['a voyage file', 'N: 3\r\nR: 6\r\nC: 2\r\nseed: 1\r\n0\t5\t3\t\r\n0\t0\t4\t\r\n0\t0\t0\t\r\n\r\n'],
])('a matrix with %s gives its non-zero cells in row order', (_, text) => {
  expect(read(text).join(' ')).toBe(CELLS);
});

test('two rows of two are a matrix only if they cannot be pairs', () => {
  expect(read('0 5\n0 0').join(' ')).toBe('0,1,5');
  expect(read('0 5\n0 3').join(' ')).toBe('0,5 0,3');
});

test('a voyage file states its height and stacks', () => {
  expect(readTable('N: 2\nR: 6\nC: 9\n0 5\n0 0')).toMatchObject({ height: 6, availableStacks: 9 });
});

test('a route names the ports, or puts them in order', () => {
  const route = ['Z', 'M', 'A'];
  expect(readTable('0 5 3\n0 0 4\n0 0 0', { route }).rows[0]).toEqual(['Z', 'M', '5']);
  const sorted = ',A,M,Z\nA,0,0,0\nM,4,0,0\nZ,3,5,0';
  expect(refusal(sorted)).toMatch(/line 3: destination "A" is before the start "M".*--route/);
  expect(read(sorted, { route }).join(' ')).toBe('1,2,4 0,2,3 0,1,5');
});

test.each([
  ['N: 3\nR: 2\n0 5 3\n0 0 4', /states 3 ports, but its matrix has 2 rows/],
  ['N: 3\nR: 2\n0 5 3\n0 4\n0 0 0', /line 4: this row has 2 counts for 3 ports/],
  ['N: 2\nR: 0\n0 5\n0 0', /line 2: R must be a positive whole number/],
  ['N: 2\nR: 2\n0 5\n1 0', /line 4: destination "0" is before/],
  ['0 5 3\n1 0 4\n0 0 0', /only zeros on and below its diagonal/],
  ['0 5 1.5\n0 0 4\n0 0 0', /line 1: count "1.5" is not a whole number/],
  ['  A B C\nA 0 5 3\nB 4', /line 3: the row of "B" is short/],
])('refuses %j', (text, message) => expect(refusal(text)).toMatch(message));
