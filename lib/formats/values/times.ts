import { quote } from '../reading';
import type { DateOrder } from '../types';
import { DUMMY_DATE } from '../vocabulary/times';
import { respellBareClocks } from './bare-clocks';
import type { Cells } from './cells';
import { dayOffset, type Days, parseDays } from './days';
import { type Clocks, placeInOneDay, placeInOwnDays } from './night';
import { DAY_MS, splitTime } from './time-syntax';
import { placeInOneWeek } from './week';
import { moveToUtc } from './zones';

const FINER_DIGITS = 15;

/** The cells of other columns that belong to each start and each end. */
export interface Companions {
  days?: Cells;
  /** Set where a row has one day for both its ends. */
  dayOf?: 'start' | 'end' | 'row' | 'night';
  /** The days to add to the starts, and to the ends. */
  offsets?: [Cells | undefined, Cells | undefined];
}

export interface Times {
  /** Milliseconds since 1970 in UTC, or without dates since the first midnight. A time with no offset counts as UTC. */
  values: Float64Array;
  days?: Days['kind'];
  order?: DateOrder;
  /** Milliseconds ahead of UTC, if any time has an offset. */
  ahead?: Float64Array;
  hasFinerDigits: boolean;
}

/** `inOrder` says that each start comes before its end, so that one that does not has passed midnight. */
export function parseTimes(cells: Cells, companions: Companions, inOrder: boolean): Times {
  const { ownDays, ahead, hasFinerDigits, ...clocks } = splitAll(cells, companions);
  const { values } = clocks;
  addOffsets(clocks, companions);
  const days = ownDays
    ? parseDays(ownDays, cells)
    : companions.days && parseDays(companions.days.texts, companions.days);

  if (inOrder && !days) placeInOneDay(clocks);
  else if (inOrder && days && !ownDays && companions.dayOf)
    placeInOwnDays(clocks, days.midnights, companions.dayOf);
  else if (cells.reading.options.dayStarts)
    cells.reading.note('--day-starts plays no part, as each time has its day');
  days?.midnights.forEach((midnight, index) => (values[index] += midnight));
  if (inOrder && days?.kind === 'weekdays') placeInOneWeek(values, days.midnights, cells);
  if (ahead) moveToUtc(values, ahead, days?.kind === 'dates', cells);
  return { values, days: days?.kind, order: days?.order, ahead, hasFinerDigits };
}

/** Orders the times within one millisecond. */
export function finerDigits(text: string): bigint {
  return BigInt((splitTime(text)?.finer ?? '').padEnd(FINER_DIGITS, '0'));
}

interface Split extends Clocks {
  /** The date, weekday or day's number in each cell, if they have one. */
  ownDays?: string[];
  /** NaN for a time with no offset. */
  ahead?: Float64Array;
  hasFinerDigits: boolean;
}

function splitAll(cells: Cells, { days }: Companions): Split {
  const { texts } = cells;
  respellBareClocks(cells);
  const split: Split = {
    cells,
    values: new Float64Array(texts.length),
    marked: new Uint8Array(texts.length),
    hasFinerDigits: false,
  };
  const own: string[] = [];
  texts.forEach((text, index) => {
    // Beside a time in two columns, the other end may be whole in one, or be a date alone.
    const isWhole = days?.columns[index % 2] === cells.columns[index % 2];
    const parts = splitTime(days && !isWhole ? text.replace(DUMMY_DATE, '') : text);
    // Without a date, timetables count on past 24:00.
    if (!parts || Number.isNaN(parts.clock) || (parts.date && parts.clock > DAY_MS)) {
      throw cells.error(index, 'is not a date or time, such as 2026-03-13 19:10');
    }
    const day = parts.date || parts.label;
    if (days && day) days.texts[index] = day;
    // Rows that follow one another often share a day, and then one string will do.
    else if (day) own.push(day === own.at(-2) ? own.at(-2)! : day);
    if (own.length !== 0 && own.length !== index + 1) {
      const what = parts.date || splitTime(texts[0])!.date ? 'date' : 'day';
      throw cells.error(
        index,
        `has ${day ? 'a' : 'no'} ${what}, unlike ${quote(cells.written(0))}: give every time one`,
      );
    }
    split.values[index] = parts.clock + (parts.days ?? 0) * DAY_MS;
    split.marked[index] = Number(parts.days !== undefined || parts.clock > DAY_MS);
    if (parts.offset !== undefined)
      (split.ahead ??= new Float64Array(texts.length).fill(NaN))[index] = parts.offset;
    split.hasFinerDigits ||= parts.finer !== '';
  });
  return own.length > 0 ? { ...split, ownDays: own } : split;
}

function addOffsets({ values, marked }: Clocks, { offsets }: Companions): void {
  offsets?.forEach((cells, side) =>
    cells?.texts.forEach((text, row) => {
      const days = dayOffset(text);
      if (Number.isNaN(days)) throw cells.error(row, 'is not a number of days');
      values[2 * row + side] += days * DAY_MS;
      // With a column for each end, even a 0 is a statement.
      if (days !== 0 || offsets[0]) marked[2 * row + side] = 1;
    }),
  );
}
