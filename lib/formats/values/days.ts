import { quote } from '../reading';
import type { DateOrder } from '../types';
import { isWeekday, weekdayReadings } from '../vocabulary/calendar';
import { NEXT_DAY, NO, NUMBERED_DAY, YES } from '../vocabulary/times';
import type { Cells } from './cells';
import { hasYear, parseDates } from './dates';
import { fold } from './fold';
import { DAY_MS, splitDate } from './time-syntax';

export interface Days {
  kind: 'dates' | 'dates without a year' | 'weekdays' | 'day numbers';
  /** For each cell, milliseconds since 1970, since Monday or since day 0. */
  midnights: Float64Array;
  order?: DateOrder;
}

const DAY_NUMBER = new RegExp(`^(?:([+-]?\\d{1,6})(?:[.,]0+)?|[djt] ?([+-] ?\\d\\d?)|${NUMBERED_DAY})$`);
const HALF_A_YEAR = 183 * DAY_MS;

/** NaN unless the text is like "2", "+1", "D+1" or "Day 2". */
export function dayNumber(text: string): number {
  const [, plain, marked, numbered] = DAY_NUMBER.exec(fold(text)) ?? [];
  return Number(plain ?? marked?.replace(' ', '') ?? numbered);
}

/** The same for a number of days to add, which may be left empty or be a yes or a no. */
export function dayOffset(text: string): number {
  return NO.test(fold(text))
    ? 0
    : YES.test(fold(text)) || NEXT_DAY.test(` ${fold(text)}`)
      ? 1
      : dayNumber(text);
}

/** Reads one day for each cell. They must be all dates, all weekdays or all numbers. */
export function parseDays(texts: readonly string[], cells: Cells): Days {
  // Files have few distinct days, so each is looked at only once.
  const firstUse = new Map<string, number>();
  texts.forEach((text, index) => firstUse.has(text) || firstUse.set(text, index));
  if (firstUse.has('')) throw cells.error(firstUse.get('')!, 'is empty');
  const read = isWeekday(texts[0]) ? weekdays : Number.isNaN(dayNumber(texts[0])) ? dates : numbers;
  const { midnightOf, ...days } = read(firstUse, cells);
  return {
    ...days,
    midnights: new Float64Array(texts.length).map((_, index) => midnightOf.get(texts[index])!),
  };
}

type Reader = (
  firstUse: Map<string, number>,
  cells: Cells,
) => Omit<Days, 'midnights'> & { midnightOf: Map<string, number> };

const numbers: Reader = (firstUse, cells) => {
  const midnightOf = new Map<string, number>();
  for (const [text, index] of firstUse) {
    if (Number.isNaN(dayNumber(text)))
      throw cells.error(index, `has no day's number, unlike ${quote(cells.written(0))}`);
    midnightOf.set(text, dayNumber(text) * DAY_MS);
  }
  return { kind: 'day numbers', midnightOf };
};

const weekdays: Reader = (firstUse, cells) => {
  const words = [...firstUse.keys()];
  const stranger = words.find((word) => !isWeekday(word));
  if (stranger)
    throw cells.error(firstUse.get(stranger)!, `is not on one weekday, unlike ${quote(cells.written(0))}`);
  const [days, ...others] = weekdayReadings(words);
  const gaps = (reading: number[]): string => reading.map((day) => (day - reading[0] + 7) % 7).join();
  if (!days || others.some((other) => gaps(other) !== gaps(days))) {
    throw cells.error(0, 'and the other weekdays are not plainly of one language: write them in full');
  }
  return { kind: 'weekdays', midnightOf: new Map(words.map((word, i) => [word, days[i] * DAY_MS])) };
};

const dates: Reader = (firstUse, cells) => {
  const dateOf = new Map<string, string>();
  const firstOfDate = new Map<string, number>();
  let withYears: boolean | undefined;
  for (const [text, index] of firstUse) {
    const date = splitDate(text)?.date;
    if (!date) throw cells.error(index, "is not a date, a weekday or a day's number");
    if (hasYear(date) !== (withYears ??= hasYear(date))) {
      throw cells.error(
        index,
        `has ${withYears ? 'no' : 'a'} year, unlike ${quote(cells.written(0))}: give every date one`,
      );
    }
    dateOf.set(text, date);
    if (!firstOfDate.has(date)) firstOfDate.set(date, index);
  }
  const { midnights, order } = parseDates(firstOfDate, cells);
  const all = [...midnights.values()];
  if (!withYears && all.some((midnight) => Math.abs(midnight - all[0]) > HALF_A_YEAR)) {
    throw cells.error(0, 'has no year, and the dates may pass New Year: add the years');
  }
  const midnightOf = new Map([...dateOf].map(([text, date]) => [text, midnights.get(date)!]));
  return { kind: withYears ? 'dates' : 'dates without a year', midnightOf, order };
};
