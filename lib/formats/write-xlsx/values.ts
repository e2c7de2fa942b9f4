// Which of the user's cells become numbers and dates. In doubt a cell stays text, which loses nothing.
import { labelColumnOf } from '../labels';
import type { Table } from '../types';
import { hasYear, parseDate } from '../values/dates';
import { mayLoseDigits, parseNumber } from '../values/numbers';
import { clean } from '../values/text';
import { DAY_MS, splitTime, type TimeParts } from '../values/time-syntax';

export interface Value {
  number: number;
  /** A spreadsheet's format code. Default: General. */
  format?: string;
}

type Reader = (text: string, item: number) => Value | undefined;

const DAYS_TO_1970 = 25_569;
/** Spreadsheets disagree on the days before March 1900. */
const FIRST_DAY = 61;
/** A longer number is shown rounded, or with an exponent. */
const LONGEST_SHOWN = 11;

/** For each column, what reads its cells. One without a reader is text. */
export function valueReaders(table: Table): (Reader | undefined)[] {
  const { kind, rows, intervals, items } = table;
  const time: Reader = (text) => timeValue(clean(text), table);
  // A row of chords may have its ends in either order.
  const end = (own: Float64Array, other: Float64Array): Reader | undefined => {
    if (kind === 'number') return asRead((item) => [own[item], other[item]]);
    return kind === 'time' || kind === 'clock' ? time : undefined;
  };
  const known = new Map([
    [labelColumnOf(table), undefined],
    [table.allowedColumn, undefined],
    [table.pinnedColumn, undefined],
    [table.startColumn, end(intervals.starts, intervals.ends)],
    [table.endColumn, end(intervals.ends, intervals.starts)],
    [table.countColumn, asRead((item) => [intervals.counts?.[item]])],
    [table.sizeColumn, asRead((item) => [items?.[item].size])],
    [table.penaltyColumn, asRead((item) => [items?.[item].penalty])],
  ]);

  // Any other column changes only as a whole, and only if nothing is lost: 007 and 1.10 are names.
  const fullDate: Reader = (text, item) => (/^[^:]*\d{4}/.test(text) ? time(text, item) : undefined);
  const exactNumber: Reader = (text) => plainNumber(text, table);
  return table.columns.map((_, column) =>
    known.has(column)
      ? known.get(column)
      : [exactNumber, fullDate].find((read) =>
          rows.every((cells, item) => !cells[column] || read(cells[column], item)),
        ),
  );
}

/** The number that the table took the cell for. One workbook can hold both decimal marks, so neither is assumed. */
function asRead(valuesOf: (item: number) => (number | undefined)[]): Reader {
  return (text, item) => {
    if (mayLoseDigits(text)) return undefined;
    const readings = [parseNumber(clean(text), 'point'), parseNumber(clean(text), 'comma')];
    const number = valuesOf(item).find((value) => value !== undefined && readings.includes(value));
    return number === undefined ? undefined : { number };
  };
}

/** Only what a spreadsheet would show just as it is written. Outside plain CSV, 1.251 may be over a thousand. */
function plainNumber(text: string, { decimal, delimiter }: Table): Value | undefined {
  if (text.length > LONGEST_SHOWN || (delimiter !== ',' && /[.,]\d{3}$/.test(text))) return undefined;
  const written = decimal === 'comma' ? text.replace(',', '.') : text;
  return /^-?[\d.]+$/.test(written) && String(+written) === written ? { number: +written } : undefined;
}

/** A spreadsheet has no zones. So the time is kept as it was written, and the format shows its offset. */
function timeValue(text: string, { dateOrder = 'ymd' }: Table): Value | undefined {
  const parts = splitTime(text);
  if (!parts || parts.finer || Number.isNaN(parts.clock)) return undefined;
  const { date, clock } = parts;
  // A value cannot hold "+1" or "Mon", and we invent no year.
  if (parts.days !== undefined || parts.label || (date && !hasYear(date))) return undefined;
  if (!date)
    return { number: clock / DAY_MS, format: `${clock < DAY_MS ? 'hh' : '[hh]'}${afterHours(parts)}` };
  const days = (parseDate(date, dateOrder) + clock) / DAY_MS + DAYS_TO_1970;
  if (!(days >= FIRST_DAY)) return undefined;
  const hasClock = clock > 0 || text.includes(':');
  return { number: days, format: hasClock ? `yyyy-mm-dd hh${afterHours(parts)}` : 'yyyy-mm-dd' };
}

function afterHours({ clock, offset }: TimeParts): string {
  const seconds = clock % 1000 ? ':ss.000' : clock % 60_000 ? ':ss' : '';
  if (offset === undefined) return `:mm${seconds}`;
  return `:mm${seconds}" ${offset < 0 ? '-' : '+'}${new Date(Math.abs(offset)).toISOString().slice(11, 16)}"`;
}
