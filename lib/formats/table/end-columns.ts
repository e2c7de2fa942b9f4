import type { Grid, Row } from '../grid/grid';
import { quote, type Reading } from '../reading';
import { Route } from '../values/ports';
import { isValue } from '../values/text';
import { FAMILIES, type Family } from '../vocabulary/ends';
import { holdsClocks } from './column-roles';
import { type Column, describeColumns, findColumn, ignoredColumns, namesOf } from './columns';
import { joinHeaderRows } from './header-rows';
import type { Side } from './header-words';
import type { Layout } from './layout';

/** Candidates are compared in pairs, and more than a few are ambiguous anyway. */
const MOST_CANDIDATES = 20;

type Pair = Record<Side, Column>;

export function layoutUnderHeader(headerIndex: number, grid: Grid): Layout {
  const { rows, reading, delimiter } = grid;
  const { names, headers } = joinHeaderRows(headerIndex, grid);
  const body = rows.slice(rows.indexOf(headers.at(-1)!) + 1);
  // A sheet has no trailing empty cells, so its header may be narrower than its rows.
  const width = (delimiter ? [] : body).reduce(
    (most, { cells }) => Math.max(most, cells.length),
    names.length,
  );
  const columns = Array.from({ length: width }, (_, i) => names[i] ?? '');
  const ends = chooseEnds(columns, headers[0], body, reading);
  const stray = rows
    .slice(0, headerIndex)
    .find(({ cells }) => isValue(cells[ends.start]) && isValue(cells[ends.end]));
  if (stray) reading.note(`skipped this row, as it lies above the header on line ${headers[0].line}`, stray);
  return { ...ends, columns, body, headers };
}

export function chooseEnds(
  names: string[],
  header: Row,
  body: Row[],
  reading: Reading,
): Pick<Layout, 'start' | 'end' | 'chords'> {
  const columns = describeColumns(names, body);
  const ignored = ignoredColumns(names, header, reading);
  const [starts, ends] = (['start', 'end'] as const).map((side) => {
    const wanted = reading.options[`${side}Column`];
    if (wanted !== undefined) return [columns[findColumn(wanted, names, header, reading)]];
    const named = columns
      .filter((column) => column.side === side && !ignored.includes(column.index))
      .slice(0, MOST_CANDIDATES);
    return named.filter((column) => !named.some((other) => isPartOf(column, other)));
  });
  const all = starts.flatMap((start) => ends.map((end) => ({ start, end })));
  if (all.length === 0)
    throw reading.error(
      'found no start and end columns: name them with --start-column and --end-column',
      header,
    );

  const pairs = preferences(all, reading).reduce(
    (left, prefer) => (left.some(prefer(left)) ? left.filter(prefer(left)) : left),
    all,
  );
  if (pairs.length !== 1) {
    const orRoute =
      !reading.options.route && all.some(namesPorts) ? ', or give the order of the ports with --route' : '';
    throw reading.error(
      `any of ${namesOf([...starts, ...ends])} could be the ends: choose with --start-column and --end-column${orRoute}`,
      header,
    );
  }
  let [{ start, end }] = pairs;
  if (start === end) throw reading.error(`${quote(start.name)} cannot be both the start and the end`, header);
  // A vehicle arrives and then departs, but cargo goes from its departure port to its arrival port.
  const isChosen = reading.options.startColumn !== undefined || reading.options.endColumn !== undefined;
  if (!isChosen && holds(pairs[0], 'times') && start.part === 'port') [start, end] = [end, start];
  if (all.length > 1) {
    reading.note(
      `took ${quote(start.name)} and ${quote(end.name)} as the ends; --start-column and --end-column name others`,
    );
  }
  const isChord = ({ families }: Column): boolean => families.some((family) => family.holds === 'chords');
  return { start: start.index, end: end.index, chords: isChord(start) && isChord(end) };
}

/** Each narrows the pairs that are left, unless it would leave none. */
function preferences(all: Pair[], { options }: Reading): ((left: Pair[]) => (pair: Pair) => boolean)[] {
  const route = options.route && new Route(options.route);
  const hasEnds = ({ kind, sample }: Column): boolean =>
    route ? sample.some((text) => route.has(text)) : kind !== 'text' && kind !== 'empty';
  const filled = ({ start, end }: Pair): number => start.sample.length + end.sample.length;
  if (all.length === 1) return [];
  return [
    () => (pair) => (hasEnds(pair.start) && hasEnds(pair.end)) || (!route && namesPorts(pair)),
    () => (pair) => sharedFamilies(pair).length > 0,
    () => (pair) => sharedFamilies(pair).includes(FAMILIES[0]),
    () => (pair) => !holds(pair, 'chords'),
    // Actual times that are only partly there leave the planned ones.
    (left) => (pair) => left.every((other) => filled(other) <= filled(pair)),
  ];
}

const sharedFamilies = ({ start, end }: Pair): Family[] =>
  start.families.filter((family) => end.families.includes(family));
const holds = (pair: Pair, what: Family['holds']): boolean =>
  sharedFamilies(pair).some((family) => family.holds === what);
const namesPorts = (pair: Pair): boolean => holds(pair, 'ports') && pair.start.kind === 'text';

/** "Arrival date" beside "Arrival time" is a part of it, not a rival. */
function isPartOf(column: Column, whole: Column): boolean {
  if (column === whole) return false;
  const isDay = ({ kind, part }: Column): boolean =>
    kind === 'date' ||
    kind === 'weekday' ||
    (kind !== 'clock' && kind !== 'moment' && ['date', 'day', 'offset'].includes(part ?? ''));
  if (isDay(column) && (whole.kind === 'clock' || (column.kind === 'date' && holdsClocks(whole))))
    return true;
  if (!column.families.some((family) => whole.families.includes(family))) return false;
  if (column.part === 'minute') return whole.part === 'hour';
  if (isDay(whole)) return whole.kind === 'date' && isDay(column) && column.kind !== 'date';
  if (column.part === 'date' && column.kind === 'moment')
    return whole.part !== 'date' && whole.kind !== 'text';
  return (
    isDay(column) &&
    whole.kind !== 'text' &&
    whole.part !== 'port' &&
    (whole.kind !== 'empty' || column.kind === 'empty')
  );
}
