import { quote } from '../reading';
import type { DateOrder } from '../types';
import { monthNumber } from '../vocabulary/calendar';
import type { Cells } from './cells';
import { monthName } from './time-syntax';

const ORDER_NAMES = { dmy: 'day first', mdy: 'month first', ymd: 'year first' };
/** Stands in for a year that is not written. */
const SOME_YEAR = '2001';
const SOME_LEAP_YEAR = '2004';
/** As POSIX has it, the two-digit years 69 to 99 are in the 1900s. */
const FIRST_SHORT_YEAR = 69;

/**
 * Gives each date's midnight in UTC, under the one order of day and month that suits them all.
 * `firstUse` maps each distinct date to the first cell that has it.
 */
export function parseDates(
  firstUse: Map<string, number>,
  cells: Cells,
): { midnights: Map<string, number>; order: DateOrder } {
  const dates = [...firstUse.keys()];
  const order = cells.reading.options.dateOrder ?? decideOrder(dates.filter(dependsOnOrder), firstUse, cells);
  const isMissing = (date: string): boolean => Number.isNaN(parseDate(date, order, SOME_YEAR));
  const year = dates.some((date) => !hasYear(date) && isMissing(date)) ? SOME_LEAP_YEAR : SOME_YEAR;
  const midnights = new Map<string, number>();
  for (const date of dates) {
    const midnight = parseDate(date, order, year);
    if (Number.isNaN(midnight)) {
      const how = dependsOnOrder(date) ? ` when read ${ORDER_NAMES[order]}` : '';
      throw cells.error(firstUse.get(date)!, `is not a date in the calendar${how}`);
    }
    midnights.set(date, midnight);
  }
  return { midnights, order };
}

export function hasYear(date: string): boolean {
  return date.match(/\d+/g)!.length === (monthName(date) ? 2 : 3);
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
  if (doubtful || (hasYear(first) && !/\d{4}/.test(first))) {
    const example = doubtful ?? first;
    const iso = new Date(parseDate(example, order)).toISOString().slice(hasYear(example) ? 0 : 5, 10);
    cells.reading.note(
      `read ${quote(example)} as ${iso}; --date-order changes that`,
      cells.placeOf(firstUse.get(example)!),
    );
  }
  return order;
}

/** NaN for a date that is not in the calendar. */
export function parseDate(date: string, order: DateOrder, year: string = SOME_LEAP_YEAR): number {
  const [a, b = year, c = year] = date.match(/\d+/g)!;
  const month = monthName(date);
  if (month) return midnight(b, monthNumber(month), +a);
  if (order === 'ymd' || a.length > 2) return c.length > 2 ? NaN : midnight(a, +b, +c);
  return order === 'dmy' ? midnight(c, +b, +a) : midnight(c, +a, +b);
}

function midnight(yearDigits: string, month: number, day: number): number {
  if (yearDigits.length !== 2 && yearDigits.length !== 4) return NaN;
  const century = yearDigits.length === 4 ? 0 : +yearDigits < FIRST_SHORT_YEAR ? 2000 : 1900;
  const date = new Date(0);
  date.setUTCFullYear(century + +yearDigits, month - 1, day);
  return date.getUTCMonth() === month - 1 && date.getUTCDate() === day ? date.getTime() : NaN;
}
