import { readTable, writeTable } from 'circle-coloring/formats';
import { expect, test } from 'vitest';

function written(text: string, answer: object): string {
  const table = readTable(text, { keepZeroCounts: true });
  const certificate = { weights: table.rows.map(() => 0), maxWeight: 0 };
  return [...writeTable(table, { ...answer, certificate } as never)].join('');
}

test('cells and the separator pass through unchanged', () => {
  const text = 'id;Start ;end;color\n"a;""b""\r\nc";1,50; 3;red\n007;2;4;';
  expect(written(text, { colors: [0, 1] })).toBe(
    'id;Start ;end;color;color_2\n"a;""b""\r\nc";1,50; 3;red;0\n007;2;4;;1\n',
  );
});

test('a formula becomes text, and a negative number stays a number', () => {
  expect(written('=h,start,end,a,b,c\n=1+1,-2.5,-1,@x,-1+2,+A1', { colors: [0] })).toBe(
    "'=h,start,end,a,b,c,color\n'=1+1,-2.5,-1,'@x,'-1+2,'+A1,0\n",
  );
});

test('a stowage has a row for each item and stack', () => {
  expect(
    written('from,to,qty\n0,2,3\n0,1,0\n1,2,1', {
      stacks: [
        [0, 0],
        [0, 2],
      ],
    }),
  ).toBe('from,to,qty,stack\n0,2,2,0\n0,2,1,1\n1,2,1,1\n');
  expect(written('from,to\n0,2', { stacks: [[0]] })).toBe('from,to,count,stack\n0,2,1,0\n');
});

test('a fractional coloring has a row for each interval and set', () => {
  const sets = [
    { members: [0, 1], weight: 0.5 },
    { members: [0], weight: 1 },
  ];
  expect(written('1 2\n4 3', { sets })).toBe('u,v,color,weight\n1,2,0,0.5\n1,2,1,1\n4,3,0,0.5\n');
});

test("another table's result is refused", () => {
  const result = { colors: [0], certificate: { weights: [1], maxWeight: 1 } };
  expect(() => [...writeTable(readTable('1 2\n3 4'), result as never)]).toThrow(
    /for 1 intervals, but the table has 2/,
  );
});
