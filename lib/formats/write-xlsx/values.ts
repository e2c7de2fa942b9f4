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

/** For each column, what reads its cells. One without a reader is text. */
export function valueReaders(table: Table): (Reader | undefined)[] {
  const { kind, rows, items, decimal = 'point' } = table;
  const time: Reader = (text) => timeValue(clean(text), table);
  const number: Reader = (text) => {
    const value = mayLoseDigits(text) ? NaN : parseNumber(clean(text), decimal);
    return Number.isFinite(value) ? { number: value } : undefined;
  };
  const asRead =
    (field: 'size' | 'penalty'): Reader =>
    (text, item) => {
      const value = items?.[item][field];
      const isPlain = (['point', 'comma'] as const).some((mark) => parseNumber(clean(text), mark) === value);
      return isPlain ? { number: value! } : undefined;
    };
  const end = kind === 'number' ? number : kind === 'time' || kind === 'clock' ? time : undefined;
  const known = new Map([
    [labelColumnOf(table), undefined],
    [table.allowedColumn, undefined],
    [table.pinnedColumn, undefined],
    [table.startColumn, end],
    [table.endColumn, end],
    [table.countColumn, number],
    [table.sizeColumn, asRead('size')],
    [table.penaltyColumn, asRead('penalty')],
  ]);

  // Any other column changes only as a whole, and only if nothing is lost: 007 and 1.10 are names.
  const fullDate: Reader = (text, item) => (/^[^:]*\d{4}/.test(text) ? time(text, item) : undefined);
  const exactNumber: Reader = (text, item) => {
    const value = text.length <= 11 ? number(text, item) : undefined;
    return value && String(value.number).replace('.', decimal === 'comma' ? ',' : '.') === text
      ? value
      : undefined;
  };
  return table.columns.map((_, column) =>
    known.has(column)
      ? known.get(column)
      : [exactNumber, fullDate].find((read) =>
          rows.every((cells, item) => !cells[column] || read(cells[column], item)),
        ),
  );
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
