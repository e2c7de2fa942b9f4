import { readTable, type Table, writeTable } from 'circle-coloring/formats';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fixture, read } from './support';

const SETTINGS = { seed: 20260313, numRuns: 500 };

function withOneColor(table: Table): string {
  const colors = table.rows.map(() => 0);
  return [...writeTable(table, { colors, certificate: { weights: colors, maxWeight: 0 } } as never)].join('');
}

const end = fc.oneof(
  fc.integer(),
  fc.double({ noNaN: true, noDefaultInfinity: true }).map((x) => x + 0),
);
const pair = fc.tuple(end, end).filter(([a, b]) => a !== b);
const ascending = ([a, b]: [number, number]): number[] => (a < b ? [a, b] : [b, a]);
const awkward = fc.constantFrom(...',;\t"\n #/=-\'|ü1', '```', 'sep=;', 'start', 'Total');
const label = fc.string({ unit: awkward, maxLength: 6 });

test('what we write reads back as the same intervals, whatever the labels', () => {
  const records = fc.array(fc.tuple(label, pair), { minLength: 1, maxLength: 8 });
  const property = fc.property(records, fc.constantFrom(',', ';', '\t'), (rows, delimiter) => {
    const json = rows.map(([id, ends]) => ({ id, start: Math.min(...ends), end: Math.max(...ends) }));
    const csv = withOneColor({ ...readTable(JSON.stringify(json)), delimiter });
    expect(read(csv, { decimal: 'point' })).toEqual(rows.map(([, ends]) => ascending(ends)));
  });
  fc.assert(property, SETTINGS);
});

test('chords read back as chords', () => {
  const property = fc.property(fc.array(pair), fc.constantFrom(' ', ','), (pairs, delimiter) => {
    const table = readTable(pairs.map((ends) => ends.join(delimiter)).join('\n'));
    expect(read(withOneColor(table))).toEqual(pairs.map(ascending));
  });
  fc.assert(property, SETTINGS);
});

test('ISO times read as the instants that they name', () => {
  const instant = fc.date({ min: new Date('1000-01-01'), max: new Date('9999-01-01'), noInvalidDate: true });
  const property = fc.property(instant, fc.integer({ min: 1, max: 1e9 }), (start, length) => {
    const text = JSON.stringify([{ start, end: new Date(+start + length) }]);
    expect(read(text)).toEqual([[+start, +start + length]]);
  });
  fc.assert(property, SETTINGS);
});

test('a mutated file gives valid intervals or our own error', () => {
  const samples = [
    ...['depot.csv', 'depot-excel.csv', 'depot.xlsx', 'k6-edges.txt', 'overnight.csv'].map(fixture),
    ...[
      '[{"start":1,"end":3,"count":2},\n{"start":2,"end":4}]',
      '{"starts":[1,2],"ends":[3,4]}',
      '[1,3]\n[2,4]',
      ',A,B,C\nA,0,5,3\nB,0,0,4',
      'N: 2\nR: 2\n0 1\n0 0',
    ].map((text) => Buffer.from(text)),
  ];
  const byte = fc.oneof(fc.nat(255), fc.constantFrom(...Buffer.from(',;"\n 0-.:/#[]{}')));
  const edit = fc.tuple(fc.nat(), fc.nat(12), fc.array(byte, { maxLength: 3 }));
  const property = fc.property(
    fc.constantFrom(...samples),
    fc.array(edit, { maxLength: 3 }),
    (sample, edits) => {
      const bytes = [...sample];
      for (const [at, removed, inserted] of edits)
        bytes.splice(at % (bytes.length + 1), removed, ...inserted);
      let table: Table;
      try {
        table = readTable(Uint8Array.from(bytes));
      } catch (error) {
        return (error as Error).name === 'CircleColoringError';
      }
      const { starts, ends } = table.intervals;
      return table.rows.every((cells, i) => cells.length === table.columns.length && starts[i] < ends[i]);
    },
  );
  fc.assert(property, { ...SETTINGS, numRuns: 3000 });
});
