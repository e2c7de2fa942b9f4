import { isBlank, type Row } from '../grid/grid';
import { quote, quoteAll, type Reading } from '../reading';
import { dayNumber } from '../values/days';
import { fold } from '../values/fold';
import { isNumber } from '../values/numbers';
import { clean, nameKey } from '../values/text';
import { looksLikeTime, splitDate, splitTime } from '../values/time-syntax';
import { isWeekday, weekdayReadings } from '../vocabulary/calendar';
import { DUMMY_DATE, NEXT_DAY } from '../vocabulary/times';
import { isColumnNumber } from './header';
import { type Heading, readHeadings } from './header-words';
import type { Layout } from './layout';

/** A `moment` has a date and a time. A `day` is like "D+1" or "Day 2". */
export type Kind = 'number' | 'clock' | 'date' | 'moment' | 'weekday' | 'day' | 'text' | 'empty';

/** A column, by its header and by most of its values. */
export interface Column extends Heading {
  index: number;
  name: string;
  readonly kind: Kind;
  /** Its first cells that are not empty. */
  readonly sample: string[];
}

const SAMPLE_ROWS = 100;
const DAY_AND_MONTH =
  /^(\d\d?\.\d\d?\.|\d\d\/\d\d|\d\d?\.?[- ][^\d\s]{3,10}|(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]* \d\d?)$/i;

export function describeColumns(names: readonly string[], body: readonly Row[]): Column[] {
  const top = body.slice(0, SAMPLE_ROWS);
  return readHeadings(names).map((heading, index) => {
    let sample: string[] | undefined;
    let kind: Kind | undefined;
    return {
      ...heading,
      index,
      name: names[index].trim() || `column ${index + 1}`,
      get sample() {
        return (sample ??= top.map(({ cells }) => clean(cells[index])).filter((text) => !isBlank(text)));
      },
      get kind() {
        return (kind ??= commonKind(this.sample, !!(heading.side ?? heading.part)));
      },
    };
  });
}

/** `isNamed` says that the header names an end or a part of one. */
function commonKind(texts: string[], isNamed: boolean): Kind {
  const kinds = texts.map((text) => kindOf(text, isNamed));
  const shares = new Map<Kind, number>();
  // A moment at midnight looks like a date, and 2215 beside 0540+1 like a number.
  const widen = (kind: Kind): Kind => (kind === 'date' && kinds.includes('moment') ? 'moment' : kind);
  for (const kind of kinds.map(widen)) shares.set(kind, (shares.get(kind) ?? 0) + 1);
  if (shares.has('clock') && shares.has('number'))
    shares.set('clock', shares.get('clock')! + shares.get('number')!);
  const ranking = [...shares].sort(([a, m], [b, n]) => n - m || Number(a === 'text') - Number(b === 'text'));
  const [kind = 'empty'] = ranking[0] ?? [];
  // Sam, Mo and Mar are people: each is a weekday, but in no one language.
  return kind === 'weekday' && !isNamed && weekdayReadings(texts.filter(isWeekday)).length === 0
    ? 'text'
    : kind;
}

function kindOf(text: string, isNamed: boolean): Kind {
  if (isNamed && /^20\d\d[01]\d[0-3]\d$/.test(text) && splitDate(text)) return 'date';
  if (isNumber(text)) return /^\+\d$/.test(text) ? 'day' : 'number';
  if (DUMMY_DATE.test(text)) return 'clock';
  const parts =
    looksLikeTime(text) || isNamed || DAY_AND_MONTH.test(text)
      ? (splitTime(text) ?? splitDate(text))
      : undefined;
  if (parts)
    return parts.label || (parts.date && parts.clock !== 0) ? 'moment' : parts.date ? 'date' : 'clock';
  if (isWeekday(text)) return 'weekday';
  if (NEXT_DAY.test(` ${fold(text)}`)) return 'day';
  // T12 is a tram, unless it stands under "Tag".
  return (isNamed || /^day|\+/i.test(text)) && !Number.isNaN(dayNumber(text)) ? 'day' : 'text';
}

export const namesOf = (columns: readonly Column[]): string => quoteAll(columns.map(({ name }) => name));

/** The columns that an option has put aside. */
export function ignoredColumns(
  names: readonly string[],
  header: Row | undefined,
  reading: Reading,
): number[] {
  return (reading.options.ignoreColumn ?? []).map((wanted) => findColumn(wanted, names, header, reading));
}

export function usedColumns({ start, end, count, parts }: Layout): number[] {
  const all = [
    start,
    end,
    count,
    ...(parts ?? []).flatMap(({ day, offset, minute }) => [day, offset, minute]),
  ];
  return all.filter((column) => column !== undefined);
}

/** The columns that have no role yet. */
export function spareColumns(layout: Layout, reading: Reading): Column[] {
  const taken = [...usedColumns(layout), ...ignoredColumns(layout.columns, layout.headers[0], reading)];
  return describeColumns(layout.columns, layout.body).filter(({ index }) => !taken.includes(index));
}

/** The column that an option names, by its header or its number. */
export function findColumn(
  wanted: string,
  names: readonly string[],
  header: Row | undefined,
  reading: Reading,
): number {
  if (isColumnNumber(wanted) && Number(wanted) <= names.length) return Number(wanted) - 1;
  const columns = names.flatMap((name, column) => (nameKey(name) === nameKey(wanted) ? [column] : []));
  if (columns.length === 1) return columns[0];
  const place = header && { line: header.line, column: wanted };
  if (columns.length === 0)
    throw reading.error(`there is no column ${quote(wanted)} among ${quoteAll(names)}`, place);
  throw reading.error(`several columns are named ${quote(wanted)}: give the number of one`, place);
}

/** The value of a flag that names this column. */
export function flagValue({ index }: Column, names: readonly string[]): string {
  const name = names[index].trim();
  const isUnique = names.filter((other) => nameKey(other) === nameKey(name)).length === 1;
  if (!isUnique || /^column \d+$/.test(name) || !/^\p{L}[\p{L}\d ._-]{0,40}$/u.test(name))
    return String(index + 1);
  return name.includes(' ') ? `"${name}"` : name;
}
