import { quote } from '../reading';
import type { Cells } from './cells';
import { cutIn, findRow, longestGap, unroll } from './cycle';
import { DAY_MS, HOUR_MS, parseTimeOfDay } from './time-syntax';

/** A start and an end for each row, in turn, in milliseconds since the midnight of the row's day. */
export interface Clocks {
  cells: Cells;
  values: Float64Array;
  /** Whether each says which day it is on, as 29:40 and 05:40+1 do. */
  marked: Uint8Array;
}

const NOON = 12 * HOUR_MS;
/** A timetable's day begins at about this time. An arrival before it may belong to the evening before. */
const DAWN = 4 * HOUR_MS;
const ADVICE =
  'give --day-starts with the time at which the day begins, such as 12:00 for one night or 00:00 for calendar days';

/** Puts clock times with no days on one line. */
export function placeInOneDay(clocks: Clocks): void {
  if (cutAsTold(clocks)) return;
  const { cells, values, marked } = clocks;
  const wrapping = findRow(values, (start, end, i) => end < start && !marked[i + 1]);
  const early = findSmallHours(clocks);
  if (marked.includes(1)) {
    // Where a start has its day marked, the starts without a mark are on the first day.
    const marksStarts = findRow(values, (_, __, i) => marked[i] === 1) >= 0;
    const isDoubtful = early >= 0 && (!marksStarts || isOneNight(values));
    if (isDoubtful && isOneNight(values) && !marksStarts) return cutWhereEmpty(clocks, early);
    if (isDoubtful) throw cells.error(early, `may be on the first day or after its midnight: ${ADVICE}`);
    if (wrapping >= 0)
      cells.reading.note('took each end before its start as on the next day', cells.placeOf(wrapping));
    return unroll(values, DAY_MS, -Infinity, marked);
  }
  if (wrapping < 0) return;
  // 09:00 to 05:00 is more likely a slip, or a time that lacks its "pm".
  if (findRow(values, (start, end) => end < NOON && start >= NOON) < 0) {
    const problem = `is before the start ${quote(cells.written(wrapping))}, but no stay runs from an evening to a morning`;
    throw cells.error(wrapping + 1, `${problem}. If it is on the next day, add dates or give --day-starts`);
  }
  cutWhereEmpty(clocks, wrapping);
}

/** Where each row has one day, an end before its start is on the next. `dayOf` says what that day belongs to. */
export function placeInOwnDays(
  clocks: Clocks,
  midnights: Float64Array,
  dayOf: 'start' | 'end' | 'row' | 'night',
): void {
  const { cells, values, marked } = clocks;
  if (dayOf !== 'end' && cutAsTold(clocks)) return;
  const early = dayOf === 'row' || dayOf === 'night' ? findSmallHours(clocks) : -1;
  if (early >= 0) {
    const meaning = dayOf === 'night' ? dayOf : meaningOfDays(values, midnights);
    if (meaning === 'night') return cutWhereEmpty(clocks, early);
    if (!meaning)
      throw cells.error(early, `may be early on its row's day, or in the night that follows it: ${ADVICE}`);
  }
  const wrapping = findRow(values, (start, end, i) => end < start && !marked[i + 1]);
  if (wrapping < 0) return;
  cells.reading.note('a stay whose end is before its start passes midnight', cells.placeOf(wrapping));
  if (dayOf !== 'end') return unroll(values, DAY_MS, -Infinity, marked);
  for (let i = 0; i < values.length; i += 2) if (values[i + 1] < values[i]) values[i] -= DAY_MS;
}

/** Whether the days are the calendar's or name whole nights, as far as the order of the rows shows it. */
function meaningOfDays(values: Float64Array, midnights: Float64Array): 'calendar' | 'night' | undefined {
  const isSorted = (cut: number): boolean => {
    const moment = (i: number): number => midnights[i] + values[i] + (values[i] < cut ? DAY_MS : 0);
    return findRow(values, (_, __, i) => i > 0 && moment(i) < moment(i - 2)) < 0;
  };
  const evenings = new Set(midnights.filter((_, i) => i % 2 === 0 && values[i] >= NOON));
  const joinsEvening = (daysBack: number): boolean =>
    findRow(values, (start, _, i) => start < DAWN && !evenings.has(midnights[i] - daysBack * DAY_MS)) < 0;
  if (joinsEvening(1) && (isSorted(0) || !joinsEvening(0)) && !(isSorted(DAWN) && joinsEvening(0)))
    return 'calendar';
  return joinsEvening(0) && isSorted(DAWN) && !isSorted(0) ? 'night' : undefined;
}

/** A stay from before dawn to the morning, which would meet one that has come over midnight. */
function findSmallHours({ values, marked }: Clocks): number {
  let latest = 0;
  for (let i = 1; i < values.length; i += 2)
    latest = Math.max(latest, values[i] + (values[i] < values[i - 1] ? DAY_MS : 0));
  return findRow(
    values,
    (start, end, i) => !marked[i] && end < NOON && start < Math.min(DAWN, latest - DAY_MS),
  );
}

function isOneNight(values: Float64Array): boolean {
  return findRow(values, (start, end) => (start < NOON ? end > NOON : end > NOON + DAY_MS)) < 0;
}

function cutAsTold({ cells, values, marked }: Clocks): boolean {
  const { dayStarts } = cells.reading.options;
  if (dayStarts !== undefined) unroll(values, DAY_MS, parseTimeOfDay(dayStarts)!, marked);
  return dayStarts !== undefined;
}

function cutWhereEmpty({ cells, values, marked }: Clocks, witness: number): void {
  const gap = longestGap(values, DAY_MS);
  if (!gap) {
    const problem =
      'is in a night that passes midnight, but something is parked at every time of day, so the day has no place to be cut';
    throw cells.error(
      witness,
      `${problem}: add dates, or give --day-starts with the time at which the plan begins`,
    );
  }
  const cut = cutIn(gap, DAY_MS, NOON);
  unroll(values, DAY_MS, cut, marked);
  cells.reading.note(
    `read the times as one night, with the day cut at ${clockText(cut)}, as nothing is parked from ` +
      `${clockText(gap.from)} to ${clockText(gap.to)}; --day-starts names another time`,
  );
}

function clockText(milliseconds: number): string {
  return new Date(milliseconds).toISOString().slice(11, 16);
}
