import { luxon } from '../libraries';
import { quote } from '../reading';
import type { Cells } from './cells';
import { parseDates } from './dates';
import { splitTime } from './time-syntax';

const DAY_MS = 86_400_000;
const FINER_DIGITS = 15;

export interface Times {
  /** Milliseconds since 1970 in UTC, or without dates since midnight. A time with no offset counts as UTC. */
  values: Float64Array;
  hasDates: boolean;
  hasFinerDigits: boolean;
}

export function parseTimes(cells: Cells): Times {
  const { texts } = cells;
  const values = new Float64Array(texts.length);
  const hasOffset = new Uint8Array(texts.length);
  const hasDates = Boolean(splitTime(texts[0])?.date);
  let hasFinerDigits = false;

  // Files have few distinct dates, so the calendar is asked about each only once.
  const firstUse = new Map<string, number>();
  const cellWithSameDate = new Int32Array(texts.length);
  texts.forEach((text, index) => {
    const parts = splitTime(text);
    // Without a date, timetables count on past 24:00.
    if (!parts || Number.isNaN(parts.clock) || (parts.date && parts.clock > DAY_MS)) {
      throw cells.error(index, 'is not a date or time, such as 2026-03-13 19:10');
    }
    if (Boolean(parts.date) !== hasDates) {
      throw cells.error(
        index,
        `has ${hasDates ? 'no' : 'a'} date, unlike ${quote(texts[0])}: give every time one`,
      );
    }
    let first = firstUse.get(parts.date);
    if (first === undefined) firstUse.set(parts.date, (first = index));
    cellWithSameDate[index] = first;
    values[index] = parts.clock - (parts.offset ?? 0);
    hasOffset[index] = Number(parts.offset !== undefined);
    hasFinerDigits ||= parts.finer !== '';
  });

  if (hasDates) {
    const midnights = new Float64Array(texts.length);
    for (const [date, midnight] of parseDates(firstUse, cells)) midnights[firstUse.get(date)!] = midnight;
    cellWithSameDate.forEach((first, index) => (values[index] += midnights[first]));
  }
  if (hasOffset.includes(0) && hasOffset.includes(1)) moveLocalTimesToUtc(values, hasOffset, hasDates, cells);
  return { values, hasDates, hasFinerDigits };
}

/** Orders the times within one millisecond. */
export function finerDigits(text: string): bigint {
  return BigInt(splitTime(text)!.finer.padEnd(FINER_DIGITS, '0'));
}

function moveLocalTimesToUtc(
  values: Float64Array,
  hasOffset: Uint8Array,
  hasDates: boolean,
  cells: Cells,
): void {
  const { timeZone } = cells.reading.options;
  if (!timeZone || !hasDates) {
    const fix = hasDates ? 'name its zone with --time-zone, such as UTC or Europe/Berlin' : 'give it one';
    throw cells.error(
      hasOffset.indexOf(0),
      `has no offset, unlike ${quote(cells.texts[hasOffset.indexOf(1)])}: ${fix}`,
    );
  }
  const { DateTime } = luxon();
  values.forEach((value, index) => {
    if (hasOffset[index]) return;
    const local = DateTime.fromMillis(value, { zone: 'utc' }).setZone(timeZone, { keepLocalTime: true });
    if (local.getPossibleOffsets().length > 1) {
      throw cells.error(index, `comes twice in ${timeZone}, as the clocks go back: give it an offset`);
    }
    values[index] = local.toMillis();
  });
}
