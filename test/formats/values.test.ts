import { readTable } from 'circle-coloring/formats';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { splitTime } from '../../dist/formats/values/time-syntax.js';
import { forAll } from '../support/inputs';
import { fixture, read, readTimes, refusal } from './support';

describe('numbers', () => {
  test.each([
    'start,end\n-1.5,1200.25',
    'start;end\n-1,5;1200,25',
    'start;end\n−1,5;1.200,25',
    'start;end\n-1,5;1\u00a0200,25',
    'start,end\n-1.5,"1,200.25"',
    'start,end\n"-1,5","1200,25"',
    'start,end\n-15e-1,1.20025E+3',
    '-1,5 1200,25',
    '-1,5;1200,25',
  ])('%j', (text) => expect(read(text)).toEqual([[-1.5, 1200.25]]));

  test('three decimals or thousands', () => {
    expect(read('start,end\n1,1.200')).toEqual([[1, 1.2]]);
    expect(read('start;end\n1;1,200')).toEqual([[1, 1.2]]);
    expect(read('start,end,qty\n1,2,"1,200"')).toEqual([[1, 2, 1200]]);
    expect(refusal('start;end\n1;1.200')).toMatch(/line 2: end "1.200" .*--decimal/);
    expect(refusal('start,end\n1,"1,200"')).toMatch(/line 2: end "1,200" .*--decimal/);
    expect(read('start;end\n1;1.200', { decimal: 'comma' })).toEqual([[1, 1200]]);
  });

  test('one file has one decimal mark', () => {
    expect(refusal('start;end\n1,5;2.5')).toMatch(/"2.5" is not a number with a decimal comma/);
  });
});

describe('values too fine for a double keep their order', () => {
  const csv = (at: (k: number) => string): string => `start,end\n${at(0)},${at(2)}\n${at(1)},${at(3)}`;
  const long = (k: number): string => `170000000000000000${k}`;
  test.each([
    ['long integers', csv(long)],
    ['negative ones', csv((k) => `-${long(9 - k)}`)],
    ['long decimals', csv((k) => `1.0000000000000000000${k}`)],
    ['nanoseconds', csv((k) => `2026-03-13T19:10:00.00000000${k}Z`)],
    ['JSON', `[[${long(0)},${long(2)}],[${long(1)},${long(3)}]]`],
  ])('%s', (_, text) => expect(read(text).join(' ')).toBe('0,2 1,3'));

  test('and their ties, however they are spelled', () => {
    const [[, end], [start]] = read(`${long(0)} ${long(1)}\n${long(1)}.0 ${long(2)}`);
    expect(end).toBe(start);
  });
});

describe('times', () => {
  test.each([
    ['2026-03-13T19:10', '2026-03-14T00:05:00.000'],
    ['2026-03-13T20:10+01:00', '2026-03-13T19:05:00-0500'],
    ['20260313T191000Z', '2026-03-14 00:05 UTC'],
    ['2026/3/13 19:10', '2026/3/14 0:05'],
    ['13/03/2026 19:10', '14/03/2026 00:05'],
    ['3/13/2026 7:10 PM', '3/14/2026 12:05 a.m.'],
    ['3/13/26 7:10pm', '3/14/26 12:05\u202fAM'],
    ['13.03.2026, 19:10', '14.03.2026, 00:05'],
    ['13 Mar 2026 19:10', 'Sat, March 14th, 2026 12:05 am'],
    ['13-MAR-26 19:10', '14-Mar-2026 00:05'],
  ])('%s to %s', (start, end) => {
    const times = readTimes(`start\tend\n${start}\t${end}`);
    expect(times).toEqual(['2026-03-13T19:10:00.000Z', '2026-03-14T00:05:00.000Z']);
  });

  test('one date anywhere in the file decides the order for all', () => {
    const text = (last: string): string => `start,end\n01/02/2026,03/04/2026\n01/02/2026,${last}`;
    expect(readTimes(text('13/04/2026'))[0]).toMatch(/^2026-02-01/);
    expect(readTimes(text('04/13/2026'))[0]).toMatch(/^2026-01-02/);
  });

  test('or else the option must', () => {
    const file = fixture('ambiguous-dates.csv');
    expect(refusal(file)).toMatch(/line 2: start "01\/02\/2026" .*--date-order/);
    expect(readTimes(file, { dateOrder: 'dmy' })[0]).toMatch(/^2026-02-01/);
    expect(readTimes(file, { dateOrder: 'mdy' })[0]).toMatch(/^2026-01-02/);
  });

  test('dotted dates are day first, with a note', () => {
    expect(readTable('start;end\n01.02.2026;03.04.2026').notes).toEqual([
      expect.stringContaining('as 2026-02-01'),
    ]);
  });

  test('clock times, also past 24:00', () => {
    const hours = read('in,out\n12 am,12 pm\n9:30,25:00').flatMap((ends) => ends.map((ms) => ms / 3_600_000));
    expect(hours).toEqual([0, 12, 9.5, 25]);
  });

  test('dates in columns of their own', () => {
    const halves =
      'Arrival Date,Arrival Time,Departure Date,Departure Time\n2026-03-13,22:00,2026-03-14,06:00';
    expect(readTimes(halves)).toEqual(['2026-03-13T22:00:00.000Z', '2026-03-14T06:00:00.000Z']);
    const shared = 'date,start,end\n2026-03-13,08:00,10:00\n2026-03-14,09:00,11:00';
    expect(readTimes(shared)[2]).toBe('2026-03-14T09:00:00.000Z');
  });

  test('times with and without an offset need a zone', () => {
    const text = 'start,end\n2026-07-01T10:00Z,2026-07-01T13:00';
    expect(refusal(text)).toMatch(/has no offset.*--time-zone/);
    expect(readTimes(text, { timeZone: 'Europe/Berlin' })[1]).toBe('2026-07-01T11:00:00.000Z');
  });

  test.each([
    ['start,end\n2026-02-28,2026-02-30', /"2026-02-30" is not a date in the calendar/],
    ['start,end\n13/03/2026,03/14/2026', /"03\/14\/2026" .* day first, as "13\/03\/2026" must be/],
    ['start,end\n26-03-13,26-03-14', /--date-order ymd/],
    ['start,end\n10:00,10:75', /"10:75" is not a date or time/],
    ['start,end\n10:00,13:00 pm', /"13:00 pm" is not a date or time/],
    ['start,end\n10:00,11', /"11" is not a date or time/],
    ['start,end\n2026-03-13 22:00,23:00', /"23:00" has no date/],
    ['start,end\n2026-03-13 10:00 CST,2026-03-14', /"2026-03-13 10:00 CST" is not/],
  ])('refuses %j', (text, message) => expect(refusal(text)).toMatch(message));
});

describe('ports', () => {
  const route = ['São Paulo', 'Le Havre', 'Hamburg'];

  test('match whatever their case, spacing or accent form', () => {
    expect(read('POL,POD\nSA\u0303O PAULO, le  havre\nLe Havre,Hamburg.', { route }).join(' ')).toBe(
      '0,1 1,2',
    );
  });

  test('need no header, even when they are named like one', () => {
    expect(read('a u\nu v\nv a', { route: ['a', 'u', 'v'] }).join(' ')).toBe('0,1 1,2 0,2');
    const options = { route: ['A', 'B', 'C'], countColumn: '3' };
    expect(read('A,B,5\nB,C,2\nA,C,1', options).join(' ')).toBe('0,1,5 1,2,2 0,2,1');
  });

  test('must be on the route, in its order', () => {
    expect(refusal('POL,POD\nLe Havre,Oslo', { route })).toMatch(/line 2: POD "Oslo" is not on the --route/);
    expect(refusal('POL,POD\nHamburg,Le Havre', { route })).toMatch(
      /"Le Havre" is before the start "Hamburg"/,
    );
  });
});

test('the usual ISO times are read as the general pattern reads them', () => {
  const pair = fc.nat(61).map((number) => String(number).padStart(2, '0'));
  const clocks = fc.constantFrom('', 'Tc:d', ' c:d', 'Tc:d:e', ' c:d:e.a7');
  const zones = fc.constantFrom('', 'Z', '+01:00', '-09:30', '+a:b');
  forAll([clocks, zones, pair, pair, pair, pair, pair], 1000, (clock, zone, ...pairs) => {
    const shape = `2026-a-b${clock}${clock && zone}`;
    const text = shape.replace(/[a-e]/g, (letter) => pairs['abcde'.indexOf(letter)]);
    // Slashes take it off the quick path.
    const general = splitTime(text.replace('-', '/').replace('-', '/'));
    expect(splitTime(text)).toEqual({ ...general, date: text.slice(0, 10) });
  });
});
