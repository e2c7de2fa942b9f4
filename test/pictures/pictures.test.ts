import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { drawChordDiagram, drawFractionalColoring, drawStowage, drawTimeline } from 'circle-coloring/formats';
import type { Coloring, FractionalColoring, Interval, Stowage } from 'circle-coloring';
import { barOf, parseSvg, textsOf, titleOf } from './xml';

const certificate = { weights: [], maxWeight: 0 };
const bound = (count: number, lowerBound: number) =>
  ({
    status: count === lowerBound ? 'optimal' : 'feasible',
    lowerBound,
    certificate,
    proof: 'search',
  }) as const;

function coloring(colors: number[], lowerBound?: number): Coloring {
  const colorCount = new Set(colors).size;
  return { colors, colorCount, ...bound(colorCount, lowerBound ?? colorCount) };
}

function stowage(stacks: number[][]): Stowage {
  return { stacks, stackCount: stacks.length, ...bound(stacks.length, stacks.length) };
}

function fractional(sets: FractionalColoring['sets']): FractionalColoring {
  const value = sets.reduce((sum, set) => sum + set.weight, 0);
  return { status: 'optimal', value, lowerBound: value, sets, certificate };
}

/** Each picture of a result that gives every interval a stack of its own. */
function allPictures(intervals: Interval[], options = {}): string[] {
  const indexes = intervals.map((_, i) => i);
  return [
    drawTimeline(intervals, coloring(indexes), options),
    drawChordDiagram(intervals, coloring(indexes), options),
    drawStowage(intervals, stowage(indexes.map((i) => [i])), options),
    drawStowage(intervals, stowage(indexes.map((i) => [i, i, i])), options),
    drawFractionalColoring(intervals, fractional(indexes.map((i) => ({ members: [i], weight: 1 }))), options),
  ];
}

const stays: Interval[] = [
  [0, 10],
  [8, 2],
  [5, 15],
  [10, 12],
];
const labels = ['outer', 'inner', 'crossing', 'later'];

describe('every picture', () => {
  test('is well-formed XML whatever its text holds', () => {
    const unit = fc.oneof(
      fc.constantFrom(...'<>&"\'\0\x1b\uFFFE\uFFFF', '\uD800', ']]>', '</svg>'),
      fc.string({ unit: 'binary', maxLength: 2 }),
    );
    fc.assert(
      fc.property(fc.string({ unit, maxLength: 30 }), (text) => {
        for (const svg of allPictures(stays, {
          title: text,
          labels: stays.map(() => text),
          axis: () => text,
        })) {
          expect(parseSvg(svg).filter((node) => node.name === 'svg')).toHaveLength(1);
          expect(svg).not.toMatch(/[^\P{Cc}\n]/u);
        }
      }),
      { seed: 1, numRuns: 60 },
    );
  });

  test('has finite coordinates for any finite endpoints', () => {
    const position = fc.double({ noNaN: true, noDefaultInfinity: true });
    const chords = fc.array(
      fc.tuple(position, position).filter(([a, b]) => a !== b),
      { maxLength: 4 },
    );
    fc.assert(
      fc.property(chords, fc.constantFrom('number', 'time'), (intervals, axis) => {
        for (const svg of allPictures(intervals, { axis })) expect(parseSvg(svg)[0].name).toBe('svg');
      }),
      { seed: 1, numRuns: 150 },
    );
  });

  test('draws empty input', () => {
    for (const svg of allPictures([])) expect(titleOf(svg)).toMatch(/^0 .*optimal/);
  });

  test('shows markup in a label as text', () => {
    const label = '<script>"A" & B</script>';
    expect(textsOf(drawTimeline([[0, 1]], coloring([0]), { labels: [label] }))).toContain(label);
  });

  test('states the bound, and does not call an unproved count optimal', () => {
    expect(titleOf(drawTimeline(stays, coloring([0, 0, 1, 0]), { title: 'Depot' }))).toBe(
      'Depot: 2 stacks, optimal (lower bound 2)',
    );
    expect(titleOf(drawChordDiagram(stays, coloring([0, 2, 1, 0], 2)))).toBe(
      '3 colors, not proved optimal (lower bound 2)',
    );
  });

  test('refuses too many intervals', () => {
    const many = { starts: new Float64Array(50_001), ends: new Float64Array(50_001).fill(1) };
    expect(() => drawTimeline(many, coloring([]))).toThrow(
      expect.objectContaining({
        code: 'LIMIT_EXCEEDED',
        message: 'a picture holds at most 50,000 intervals, not 50,001',
      }),
    );
  });

  test('refuses a result for other intervals', () => {
    expect(() => drawTimeline(stays, coloring([0]))).toThrow('there are 4 intervals');
    expect(() => drawStowage(stays, stowage([[4]]))).toThrow('names interval 4');
  });
});

describe('timeline', () => {
  test('rests each bar on those loaded before it', () => {
    const svg = drawTimeline(stays, coloring([0, 0, 1, 0]), { labels });
    const [outer, inner, crossing, later] = labels.map((label) => barOf(svg, label));
    expect(inner.y + inner.height).toBeLessThanOrEqual(outer.y);
    expect(inner.x).toBeGreaterThan(outer.x);
    expect(inner.x + inner.width).toBeLessThan(outer.x + outer.width);
    expect(later.y).toBe(outer.y);
    expect(crossing.y).toBeGreaterThan(outer.y + outer.height);
  });

  test('marks round times in UTC, with the date where it changes', () => {
    const night = [{ start: new Date('2026-03-13T19:10Z'), end: new Date('2026-03-14T05:00Z') }];
    expect(textsOf(drawTimeline(night, coloring([0])))).toEqual(
      expect.arrayContaining(['20:00', 'Fri 2026-03-13', '00:00', 'Sat 2026-03-14']),
    );
  });

  test('asks an axis function about endpoints only', () => {
    const asked = new Set<number>();
    drawTimeline(stays, coloring([0, 0, 1, 0]), { axis: (position) => String(asked.add(position).size) });
    expect(asked).toEqual(new Set(stays.flat()));
  });
});

describe('chord diagram', () => {
  test('keeps every chord of 3,000, and says that it thins the small circles', () => {
    const chords = Array.from({ length: 3000 }, (_, i): Interval => [i, i + 149.5]);
    const svg = drawChordDiagram(chords, coloring(chords.map((_, i) => i % 150)));
    expect(textsOf(svg, 'title')).toHaveLength(1 + 3000);
    expect(textsOf(svg)).toContain('Only the first 120 of 150 have a small circle.');
    expect(textsOf(svg).length).toBeLessThan(200);
  });
});

describe('stowage', () => {
  const ports = ['Oslo', 'Kiel', 'Riga'];
  const axis = (port: number) => ports[port];
  const cargo: Interval[] = [
    [0, 2],
    [0, 1],
    [1, 2],
  ];

  test('shows the load on each leg', () => {
    const svg = drawStowage(
      cargo,
      stowage([
        [0, 1, 1, 2],
        [0, 0],
      ]),
      { axis },
    );
    expect(textsOf(svg).slice(2)).toEqual([
      'To Kiel',
      'To Riga',
      ...['Oslo → Kiel', '5 units', 'Stack 0', 'Stack 1'],
      ...['Kiel → Riga', '4 units', 'Stack 0', 'Stack 1'],
    ]);
  });

  test('draws 2,000 equal stacks with no more shapes than 500', () => {
    const draw = (count: number) => drawStowage(cargo, stowage(Array(count).fill([0, 1, 2])), { axis });
    expect(parseSvg(draw(2000))).toHaveLength(parseSvg(draw(500)).length);
    expect(textsOf(draw(2000))).toContain('4,000 units');
  });

  test('is a timeline when the times are distinct', () => {
    const svg = drawStowage(stays, stowage([[0, 1, 3], [2], [2]]), { labels });
    expect(textsOf(svg)).toEqual(expect.arrayContaining(['Stack 0', 'Stacks 1 to 2', ...labels]));
  });
});

test('a fractional coloring lists its sets, heaviest first', () => {
  const svg = drawFractionalColoring(
    stays,
    fractional([
      { members: [0, 1], weight: 1 / 3 },
      { members: [2], weight: 1 },
    ]),
  );
  expect(titleOf(svg)).toBe('1.33333 colors, fractional, optimal (lower bound 1.33333)');
  expect(textsOf(svg).filter((text) => text.startsWith('Weight'))).toEqual(['Weight 1', 'Weight 0.333']);
});
