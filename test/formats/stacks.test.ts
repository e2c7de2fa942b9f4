import { readStacks, readTable } from 'circle-coloring/formats';
import { describe, expect, test } from 'vitest';
import { refusal } from './support';

describe('a table of stacks', () => {
  test.each([
    'name,capacity\nT 1,82.2\nT 2,60',
    'Depot North\nTrack,Usable length (m),Wash\nT 1,82.2,yes\nT 2,60,no\nTotal,142.2,',
    'Nutzlänge;Gleis\n82,2 m;T 1\n60 m;T 2',
    'Track,Length\n,m\nT 1,82.2\nT 2,60',
    '# as built\nT 1\t82.2\nT 2\t60',
    'T 1;82,2\nT 2;60',
    '{"stacks": [{"name": "T 1", "capacity": 82.2}, {"name": "T 2", "capacity": 60}]}',
  ])('%j', (text) => {
    expect(readStacks(text).stacks).toEqual([
      { name: 'T 1', capacity: 82.2 },
      { name: 'T 2', capacity: 60 },
    ]);
  });

  test('names or capacities may be left out', () => {
    expect(readStacks('track\nNorth 1\nSouth').stacks).toEqual([{ name: 'North 1' }, { name: 'South' }]);
    expect(readStacks('capacity\n3').stacks).toEqual([{ name: '0', capacity: 3 }]);
  });

  test.each([
    ['name,capacity\na,1\nA,2', /line 3: name "A" comes twice/],
    ['name,capacity\na,-1', /line 2: capacity "-1" is not a number above 0/],
    ['name,capacity\na,long\nb,3', /line 2: capacity "long" is not a number above 0/],
    ['name,capacity\na,82,2\nb,3', /line 2: this row has 3 cells/],
    ['name,capacity\na,30 m\nb,100 ft', /line 3: .*another unit/],
    ['track,pituus\na,30', /"pituus": name its column "capacity"/],
    ['track,length,slots\na,30,2', /"length", "slots"/],
    ['name,capacity', /no stacks/],
  ])('refuses %j', (text, message) => expect(() => readStacks(text)).toThrow(message));
});

describe('the columns of fit', () => {
  const stackNames = ['T 1', 'T 2', 'T 3', 'Wash'];
  const item = (header: string, cell: string): unknown =>
    readTable(`start\tend\t${header}\n1\t2\t${cell}`, { stackNames }).items![0];

  test.each([
    ['Length (m)', '27.4', { size: 27.4 }],
    ['Fahrzeuglänge', '27,4 m', { size: 27.4 }],
    ['penalty', '5', { penalty: 5 }],
    ['penalty', '', {}],
    ['allowed', 'T 1; wash', { allowed: [0, 3] }],
    ['Allowed tracks', 'T 1-T 3', { allowed: [0, 1, 2] }],
    ['allowed', 'T 2 or T 3', { allowed: [1, 2] }],
    ['allowed', '["Wash", 0]', { allowed: [3, 0] }],
    ['allowed', 'any', {}],
    ['pinned', 't 2', { pinned: 1 }],
    ['pinned', '-', {}],
  ])('%s %j', (header, cell, fields) => expect(item(header, cell)).toEqual({ start: 1, end: 2, ...fields }));

  test('a number in JSON is an index, as in the library', () => {
    expect(readTable('[{"start":1,"end":2,"pinned":1}]', { stackNames }).items![0].pinned).toBe(1);
    expect(readTable('[{"start":1,"end":2,"pinned":"1"}]', { stackNames: ['1', '2'] }).items![0].pinned).toBe(
      0,
    );
  });

  test.each([
    ['length', '', /line 2: length is empty/],
    ['size', '0', /line 2: size "0" is not a number above 0/],
    ['size', '1.2345', /three decimals/],
    ['penalty', '0.5', /line 2: penalty "0.5" is not a whole number/],
    ['allowed', 'T 1; T 9', /line 2: .* names "T 9", which is an unknown stack/],
    ['pinned', '1', /line 2: pinned "1" is an unknown stack/],
    ['pinned', 'T 1; T 2', /must name one stack/],
  ])('refuses %s %j', (header, cell, message) => {
    expect(refusal(`start,end,${header}\n1,2,${cell}`, { stackNames })).toMatch(message);
  });

  test('take effect only where they are asked for', () => {
    const text = 'start,end,length,pinned\n1,2,3,nowhere';
    expect(readTable(text).items).toBeUndefined();
    expect(readTable(text, { sizes: true }).items).toEqual([{ start: 1, end: 2, size: 3 }]);
  });
});

test('a column that counts stacks is refused, unless it changes nothing', () => {
  expect(() => readStacks('track,length,count\nA,30,2')).toThrow(/line 1: "count" may say how many/);
  expect(readStacks('track,length,count\nA,30,1').stacks).toEqual([{ name: 'A', capacity: 30 }]);
});
