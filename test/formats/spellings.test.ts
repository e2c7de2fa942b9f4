import { type ReadOptions } from 'circle-coloring/formats';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { depotStyle, ROUTE, voyageStyle, writeDepot, writeVoyage } from './spellings';
import { read } from './support';

const SETTINGS = { seed: 20260314, numRuns: 1000 };

/** Every answer follows from which rows cross and which are there at once. */
function relations(rows: number[][]): string {
  const relation = ([a, b]: number[], [c, d]: number[]): string =>
    a < c && c < b && b < d ? 'x' : a < d && c < b ? 'o' : '.';
  return rows.map((row) => rows.map((other) => relation(row, other)).join('')).join(' ');
}

/** Nothing if the file is refused. */
function attempt(text: string, options?: ReadOptions): number[][] | undefined {
  try {
    return read(text, options);
  } catch (error) {
    if ((error as { code?: string }).code !== 'INVALID_INPUT') throw error;
    return undefined;
  }
}

test('a depot plan in any spelling gives the clean answer or a refusal', () => {
  const quarters = (min: number, max: number) =>
    fc.integer({ min: 4 * min, max: 4 * max }).map((quarter) => 15 * quarter);
  const night = fc.tuple(quarters(17, 26), quarters(27, 33));
  const anyStay = fc
    .tuple(quarters(4, 70), quarters(1, 30))
    .map(([start, length]) => [start, start + length]);
  const plan = fc.oneof(
    ...[night, anyStay].map((stay) => fc.array<number[]>(stay, { minLength: 3, maxLength: 8 })),
  );
  let accepted = 0;
  const property = fc.property(plan, depotStyle, (stays, style) => {
    const text = writeDepot(stays, style);
    fc.pre(text !== undefined);
    const rows = attempt(text!);
    if (rows) expect(relations(rows), text).toBe(relations(stays));
    if (rows) accepted++;
  });
  fc.assert(property, SETTINGS);
  expect(accepted / SETTINGS.numRuns).toBeGreaterThan(0.95);
});

test('a voyage in any layout gives the clean cargo or a refusal', () => {
  const legs = ROUTE.flatMap((_, from) => ROUTE.flatMap((_, to) => (from < to ? [[from, to]] : [])));
  const voyage = fc
    .array(fc.nat(6), { minLength: legs.length, maxLength: legs.length })
    .map((counts) => legs.map((leg, i) => [...leg, counts[i]]).filter(([, , count]) => count > 0))
    .filter((cargo) => cargo.length >= 4);
  let accepted = 0;
  const property = fc.property(voyage, voyageStyle, (cargo, style) => {
    const text = writeVoyage(cargo, style);
    const givesRoute = style.givesRoute || !style.layout.endsWith('matrix');
    const rows = attempt(text, { keepZeroCounts: true, route: givesRoute ? ROUTE : undefined });
    if (rows) expect(rows.sort(), text).toEqual(cargo);
    if (rows) accepted++;
  });
  fc.assert(property, SETTINGS);
  expect(accepted / SETTINGS.numRuns).toBeGreaterThan(0.7);
});
