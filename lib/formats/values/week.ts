import type { Cells } from './cells';
import { findRow, longestGap, unroll } from './cycle';
import { DAY_MS } from './time-syntax';

const WEEK_MS = 7 * DAY_MS;
/** With fewer days than this, the order of the rows may be chance. */
const DAYS_THAT_SHOW_ORDER = 5;

/** Puts times since Monday on one line, where a stay passes Sunday's midnight. `midnights` are the cells' weekdays. */
export function placeInOneWeek(values: Float64Array, midnights: Float64Array, cells: Cells): void {
  // An end before its start on the same weekday is a slip, not a stay of a week.
  const isSlip = (start: number, end: number, i: number): boolean =>
    end < start && midnights[i] === midnights[i + 1];
  const wrapping = findRow(values, (start, end) => end < start || end > WEEK_MS);
  if (wrapping < 0 || findRow(values, isSlip) >= 0) return;

  const sinceFirst = (i: number): number => (midnights[i] - midnights[0] + WEEK_MS) % WEEK_MS;
  const isInOrder =
    findRow(values, (_, __, i) => i > 0 && sinceFirst(i) < sinceFirst(i - 2)) < 0 &&
    new Set(midnights.filter((_, i) => i % 2 === 0)).size >= DAYS_THAT_SHOW_ORDER;
  const gap = isInOrder ? undefined : longestGap(values, WEEK_MS);
  if (!isInOrder && !gap) {
    throw cells.error(
      wrapping,
      'is in a week in which something is always parked, so it has no first day: use dates or day numbers',
    );
  }
  unroll(values, WEEK_MS, gap ? gap.to % WEEK_MS : midnights[0]);
  const first = values.reduce((earliest, value, i) => (value < values[earliest] ? i : earliest), 0);
  cells.reading.note('read the weekdays as one week, which begins with this row', cells.placeOf(first));
}
