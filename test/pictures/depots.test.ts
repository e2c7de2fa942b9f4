import { colorSync, fitSync, stowSync } from 'circle-coloring';
import {
  drawChordDiagram,
  drawFit,
  drawStowage,
  drawTimeline,
  pictureOptionsOf,
  readTable,
} from 'circle-coloring/formats';
import { describe, expect, test } from 'vitest';
import { barOf, parseSvg, textsOf, titleOf } from './xml';

function timeline(rows, options = {}) {
  const table = readTable(`vehicle,arrival,departure\n${rows.join('\n')}`, options);
  return drawTimeline(table.intervals, colorSync(table.intervals), pictureOptionsOf(table));
}

const xOf = (svg, text) => Number(parseSvg(svg).find((node) => node.text === text).attributes.x);

describe('times', () => {
  test.each([
    ['2026-03-13T19:10+05:30,2026-03-14T05:20+05:30', {}, ['19:10', '05:20', 'Sat 2026-03-14 UTC+05:30']],
    ['2026-03-13T19:10-08:00,2026-03-14T05:20-08:00', {}, ['19:10', '05:20', 'Fri 2026-03-13 UTC-08:00']],
    ['2026-03-28T22:10+01:00,2026-03-29T05:20+02:00', {}, ['22:10', '05:20']],
    ['2026-07-13 19:10,2026-07-14T05:20+02:00', { timeZone: 'Europe/Berlin' }, ['19:10', '05:20']],
    ['19:10,29:20', {}, ['19:10', '29:20', '25:00']],
    ['22:10,06:20', {}, ['22:10', '06:20', '01:00', 'day +1']],
    ['Fri 22:10,Sat 06:20', {}, ['22:10', '06:20', 'Fri', 'Sat']],
    ['13 Mar 22:10,14 Mar 06:20', {}, ['22:10', '06:20', '13 Mar', '14 Mar']],
    ['2026-03-01,2026-03-20', {}, ['1 Mar', '20 Mar']],
  ])('%s is shown as written', (row, options, expected) => {
    expect(textsOf(timeline([`A,${row}`], options))).toEqual(expect.arrayContaining(expected));
  });

  test('a tick stands where its clock time is', () => {
    const svg = timeline([
      'A,2026-03-13T19:10+05:30,2026-03-14T05:20+05:30',
      'B,2026-03-13T22:00+05:30,2026-03-14T04:10+05:30',
    ]);
    expect(barOf(svg, 'B').x).toBeCloseTo(xOf(svg, '22:00') + 0.5, 1);
  });

  test('a zone is followed through its change of clocks', () => {
    const night = [{ start: new Date('2026-03-28T20:10Z'), end: new Date('2026-03-29T07:20Z') }];
    const texts = textsOf(drawTimeline(night, colorSync(night), { timeZone: 'Europe/Berlin' }));
    expect(texts).toEqual(expect.arrayContaining(['21:10', '01:00', '03:00', '09:20']));
    expect(texts).not.toContain('02:00');
    expect(() => drawTimeline(night, colorSync(night), { timeZone: 'Mars' })).toThrow('timeZone "Mars"');
  });

  test('a tall picture has its axis at both ends', () => {
    const svg = timeline(Array.from({ length: 20 }, (_, i) => `V${i},10:${10 + i},18:${10 + i}`));
    const heights = parseSvg(svg).flatMap(({ text, attributes }) =>
      text === '12:00' ? [+attributes.y] : [],
    );
    expect(heights).toHaveLength(2);
    expect(heights[0]).toBeLessThan(barOf(svg, 'V0').y);
    expect(heights[1]).toBeGreaterThan(barOf(svg, 'V19').y);
  });

  test('each stay of a week keeps its name and times', () => {
    const days = [10, 11, 12, 13, 14, 15, 16];
    const texts = textsOf(
      timeline(days.map((day) => `Tram ${day},2026-03-${day} 09:${day},2026-03-${day} 15:${day}`)),
    );
    for (const day of days)
      expect(texts).toEqual(expect.arrayContaining([`Tram ${day}`, `09:${day}–15:${day}`]));
  });
});

test('a depot whose vehicles share their times is still drawn over time, with names', () => {
  const table = readTable(
    'vehicle,arrival,departure\nA,08:00,18:00\nB,08:00,18:00\nC,08:00,17:00\nD,08:00,17:00',
  );
  const draw = (options) =>
    textsOf(
      drawStowage(table.intervals, stowSync(table.intervals, { height: 2 }), {
        ...pictureOptionsOf(table),
        ...options,
      }),
    );
  expect(draw({ numberFrom: 1 })).toEqual(expect.arrayContaining([...'ABCD', 'Stack 1', 'Stack 2']));
  expect(draw({ view: 'legs' })).toContain('08:00 → 17:00');
});

describe('fit', () => {
  const stacks = [
    { name: '7', capacity: 100 },
    { name: '<Wash>', capacity: 50 },
    { name: 'Shut', capacity: 0 },
  ];
  const items = [
    { start: 0, end: 9, size: 60 },
    { start: 2, end: 8, size: 30, pinned: '7' },
    { start: 3, end: 10, size: 45 },
    { start: 1, end: 4, size: 101 },
  ];
  const svg = drawFit(items, fitSync(items, { stacks }), {
    stacks,
    labels: ['long', 'short', 'late', 'giant'],
  });

  test('draws the stacks to scale at the fullest moment', () => {
    const [long, short, late] = ['long', 'short', 'late'].map((label) => barOf(svg, label));
    // Each unit is drawn 2 pixels short, which parts it from the next.
    expect((long.width + 2) / (short.width + 2)).toBeCloseTo(2);
    expect((late.width + 2) / (short.width + 2)).toBeCloseTo(1.5);
    expect(short.x).toBeCloseTo(long.x + long.width + 2, 1);
    expect(textsOf(svg)).toEqual(
      expect.arrayContaining([
        'At the fullest moment, 3: 135 of 150 taken',
        '90 of 100',
        '45 of 50',
        'Stack 7',
        '<Wash>',
      ]),
    );
  });

  test('says on which day a unit leaves, if that is not the next morning', () => {
    const weekend = ['14T05:20', '16T05:40'].map((end) => ({
      start: new Date('2026-03-13T20:00Z'),
      end: new Date(`2026-03-${end}Z`),
    }));
    const texts = textsOf(drawFit(weekend, fitSync(weekend, { stacks: 1 }), { stacks: 1 }));
    expect(texts.filter((text) => text.includes('+'))).toEqual(['05:40 +3d']);
  });

  test('says who is left out, and why', () => {
    expect(titleOf(svg)).toBe('1 left out, optimal (lower bound 1)');
    expect(textsOf(svg)).toContain('giant (1 to 4): too long: it needs 101 and the longest stack has 100');
  });

  test.each([
    [[], { stacks: 2 }],
    [[[0, 1]], { stacks: 0 }],
    [[{ start: 0, end: 1, count: 500 }], { stacks: 2 }],
    [[{ start: 0, end: 1, size: 2 }], { stacks: 1, capacity: 1 }],
  ])('draws %j in %j', (few, options) => {
    expect(titleOf(drawFit(few, fitSync(few, options), options))).toMatch(/left out, optimal/);
  });
});

test('42 colors of chords, and 39 destinations, all look different', () => {
  const chords = Array.from({ length: 42 }, (_, i) => [i, i + 42]);
  const strokes = parseSvg(drawChordDiagram(chords, colorSync(chords)))
    .filter(({ name, attributes }) => name === 'g' && attributes.stroke)
    .map(({ attributes }) => attributes.stroke + attributes['stroke-dasharray']);
  expect(new Set(strokes).size).toBe(42);

  const cargo = Array.from({ length: 39 }, (_, i) => ({ start: 0, end: i + 1, count: 2 }));
  const nodes = parseSvg(drawStowage(cargo, stowSync(cargo, { height: 8 })));
  const looks = new Map(nodes.map(({ attributes, children }) => [`url(#${attributes.id})`, children]));
  const fills = nodes
    .filter(({ children }) => children[0]?.text.startsWith('To '))
    .map(({ attributes: { fill } }) => JSON.stringify(looks.get(fill) ?? fill));
  expect(new Set(fills).size).toBe(39);
});
