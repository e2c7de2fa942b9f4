import type { Grid, Row } from '../grid/grid';
import { quote, quoteAll, type Reading } from '../reading';
import { isValue, nameKey } from '../values/text';
import { isColumnNumber } from './header';
import { type EndName, endName, headerWords, isCountName } from './header-words';
import type { Layout } from './layout';

/** Candidates are compared in pairs, and more than a few are ambiguous anyway. */
const MOST_CANDIDATES = 20;

type Candidate = EndName & { column: number };

export function layoutUnderHeader(headerIndex: number, { rows, reading, delimiter }: Grid): Layout {
  const header = rows[headerIndex];
  const body = rows.slice(headerIndex + 1);
  const { start, end, chords } = chooseEnds(header, reading);
  const stray = rows.slice(0, headerIndex).find(({ cells }) => isValue(cells[start]) && isValue(cells[end]));
  if (stray) reading.note(`skipped this row, as it lies above the header on line ${header.line}`, stray);
  // A sheet has no trailing empty cells, so its header may be narrower than its rows.
  const width = (delimiter ? [] : body).reduce(
    (most, { cells }) => Math.max(most, cells.length),
    header.cells.length,
  );
  const columns = Array.from({ length: width }, (_, i) => header.cells[i] ?? '');
  const count = chooseCount(header, [start, end], reading);
  return { columns, body, start, end, count, chords, hasHeader: true };
}

export function chooseEnds(header: Row, reading: Reading): { start: number; end: number; chords: boolean } {
  const named = header.cells.flatMap((cell, column) => {
    const name = endName(cell);
    return name ? [{ ...name, column }] : [];
  });
  const [starts, ends] = (['start', 'end'] as const).map((side): Candidate[] => {
    const wanted = reading.options[`${side}Column`];
    if (wanted === undefined)
      return withoutDateHalves(named.filter((name) => name.side === side).slice(0, MOST_CANDIDATES), header);
    const column = findColumn(wanted, header, reading);
    return [{ side, family: -1, chords: false, ...endName(header.cells[column]), column }];
  });

  const all = starts.flatMap((start) => ends.map((end) => ({ start, end })));
  const matching = all.filter(({ start, end }) => start.family === end.family);
  const literal = matching.filter(({ start }) => start.family === 0);
  const ordered = matching.filter(({ start }) => !start.chords);
  const pairs = [literal, ordered, matching].find((some) => some.length > 0) ?? all;
  if (pairs.length !== 1) {
    const names = quoteAll([...starts, ...ends].map(({ column }) => header.cells[column].trim()));
    throw reading.error(
      `any of ${names} could be the ends: choose with --start-column and --end-column`,
      header,
    );
  }
  const [{ start, end }] = pairs;
  const [startName, endsName] = [start, end].map(({ column }) => quote(header.cells[column].trim()));
  if (start.column === end.column)
    throw reading.error(`${startName} cannot be both the start and the end`, header);
  if (all.length > 1) {
    reading.note(
      `took ${startName} and ${endsName} as the ends; --start-column and --end-column name others`,
    );
  }
  return { start: start.column, end: end.column, chords: start.chords && end.chords };
}

export function chooseCount(header: Row, ends: readonly number[], reading: Reading): number | undefined {
  const wanted = reading.options.countColumn;
  if (wanted === false) return undefined;
  if (wanted !== undefined) {
    const column = findColumn(wanted, header, reading);
    if (ends.includes(column))
      throw reading.error(`column ${quote(wanted)} cannot be both an end and the count`);
    return column;
  }
  const columns = header.cells.flatMap((cell, column) =>
    isCountName(cell) && !ends.includes(column) ? [column] : [],
  );
  if (columns.length <= 1) return columns[0];
  const names = quoteAll(columns.map((column) => header.cells[column].trim()));
  throw reading.error(`any of ${names} could be the count: choose with --count-column`, header);
}

export function spareColumns({ columns, start, end, count }: Layout, _: Reading): number[] {
  return [...columns.keys()].filter((column) => ![start, end, count].includes(column));
}

export function findColumn(wanted: string, header: Row, reading: Reading): number {
  const { cells } = header;
  if (isColumnNumber(wanted) && Number(wanted) <= cells.length) return Number(wanted) - 1;
  const columns = cells.flatMap((cell, column) => (nameKey(cell) === nameKey(wanted) ? [column] : []));
  if (columns.length === 1) return columns[0];
  if (columns.length === 0)
    throw reading.error(`there is no column ${quote(wanted)} among ${quoteAll(cells)}`, header);
  throw reading.error(`several columns are named ${quote(wanted)}: give the number of one`, header);
}

/** "Arrival date" beside "Arrival time" is half of it, not a rival. */
function withoutDateHalves(candidates: Candidate[], header: Row): Candidate[] {
  const halves = new Set(candidates.map(({ column }) => dateHalfOf(column, header.cells)));
  return candidates.filter(({ column }) => !halves.has(column));
}

/** The column "Arrival date" for the column "Arrival time". */
export function dateHalfOf(column: number, names: readonly string[]): number | undefined {
  const words = headerWords(names[column]);
  if (words.includes('date')) return undefined;
  const stem = (all: string[]): string => all.filter((word) => word !== 'date' && word !== 'time').join();
  const half = names
    .map(headerWords)
    .findIndex((other) => other.includes('date') && stem(other) === stem(words));
  return half < 0 ? undefined : half;
}
