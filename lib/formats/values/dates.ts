import { luxon } from '../libraries';
import { quote } from '../reading';
import type { DateOrder } from '../types';
import type { Cells } from './cells';

const ORDER_NAMES = { dmy: 'day first', mdy: 'month first', ymd: 'year first' };
const FIXED_LOCALE = { zone: 'utc', locale: 'en-US' };
/** As POSIX has it, the two-digit years 69 to 99 are in the 1900s. */
const FIRST_SHORT_YEAR = 69;

/**
 * Gives each date's midnight in UTC, under the one order of day and month that suits them all.
 * `firstUse` maps each distinct date to the first cell that has it.
 */
export function parseDates(firstUse: Map<string, number>, cells: Cells): Map<string, number> {
  const dates = [...firstUse.keys()];
  const order = cells.reading.options.dateOrder ?? decideOrder(dates.filter(dependsOnOrder), firstUse, cells);
  return new Map(
    dates.map((date) => {
      const midnight = parseDate(date, order);
      if (!Number.isNaN(midnight)) return [date, midnight];
      const how = dependsOnOrder(date) ? ` when read ${ORDER_NAMES[order]}` : '';
      throw cells.error(firstUse.get(date)!, `is not a date in the calendar${how}`);
    }),
  );
}

function dependsOnOrder(date: string): boolean {
  return /^\d{1,2}[-/.] ?\d/.test(date);
}

function decideOrder(dates: string[], firstUse: Map<string, number>, cells: Cells): DateOrder {
  if (dates.length === 0) return 'ymd';
  const [first] = dates;
  let orders: DateOrder[] = /^\d\d-\d\d-\d\d$/.test(first) ? ['dmy', 'mdy', 'ymd'] : ['dmy', 'mdy'];
  let witness: string | undefined;
  for (const date of dates) {
    const fitting = orders.filter((order) => !Number.isNaN(parseDate(date, order)));
    if (fitting.length === 0) {
      const how = witness ? ` when read ${ORDER_NAMES[orders[0]]}, as ${quote(witness)} must be` : '';
      throw cells.error(firstUse.get(date)!, `is not a date in the calendar${how}`);
    }
    if (fitting.length < orders.length) witness = date;
    orders = fitting;
  }

  const [order] = orders;
  const differs = (date: string): boolean =>
    orders.some((other) => parseDate(date, other) !== parseDate(date, order));
  const doubtful = orders.length > 1 ? dates.find(differs) : undefined;
  // No country writes the month first with dots.
  if (doubtful && !dates.every((date) => date.includes('.'))) {
    const flags = orders.map((other) => `--date-order ${other} (${ORDER_NAMES[other]})`).join(' or ');
    throw cells.error(
      firstUse.get(doubtful)!,
      `is ambiguous, as day and month cannot be told apart: give ${flags}`,
    );
  }
  if (doubtful || !/\d{4}/.test(first)) {
    const example = doubtful ?? first;
    const iso = new Date(parseDate(example, order)).toISOString().slice(0, 10);
    cells.reading.note(
      `read ${quote(example)} as ${iso}; --date-order changes that`,
      cells.placeOf(firstUse.get(example)!),
    );
  }
  return order;
}

/** NaN for a date that is not in the calendar. */
export function parseDate(date: string, order: DateOrder): number {
  const [a, b, c] = date.match(/\d+/g)!;
  const monthName = /[a-z]{3,}/i.exec(date.replace(/(?<=\d)(st|nd|rd|th)/i, ''))?.[0];
  if (monthName) return midnight(b, monthNumber(monthName), +a);
  if (order === 'ymd' || a.length > 2) return c.length > 2 ? NaN : midnight(a, +b, +c);
  return order === 'dmy' ? midnight(c, +b, +a) : midnight(c, +a, +b);
}

function monthNumber(name: string): number {
  const months = luxon().Info.months('long', FIXED_LOCALE);
  return months.findIndex((month) => month.toLowerCase().startsWith(name.toLowerCase())) + 1;
}

function midnight(yearDigits: string, month: number, day: number): number {
  if (yearDigits.length !== 2 && yearDigits.length !== 4) return NaN;
  const century = yearDigits.length === 4 ? 0 : +yearDigits < FIRST_SHORT_YEAR ? 2000 : 1900;
  return luxon()
    .DateTime.fromObject({ year: century + +yearDigits, month, day }, FIXED_LOCALE)
    .toMillis();
}
