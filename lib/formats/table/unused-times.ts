// A column that looks as if it bears on the times, and could change the answer, is used or is named in an error.

import { quote } from '../reading';
import { bareForm } from '../values/bare-clocks';
import { holdsClocks, holdsDays, mayHoldDays, holdsHalves, holdsZones, namedAsTimes } from './column-roles';
import type { Column } from './columns';
import type { SpareColumns } from './spare-columns';

/** A night's last minute, counted from the midnight before. */
const LAST_MINUTE = 2400;

/** Beside days, clock times matter only where two ends fall on one day. */
export function refuseUnusedClocks(spare: SpareColumns): void {
  const { ends, left } = spare;
  const clock = left.find(
    (column) => holdsClocks(column) && (column.side || !ends.every(holdsDays) || spare.varies(column)),
  );
  if (!clock) return;
  const days = ends.flatMap((end) => spare.textsOf(end));
  if (ends.every(holdsDays) && new Set(days).size === days.length) return;
  throw spare.error(
    clock,
    'holds times of day, which may belong to the starts or the ends: name it as in "Arrival time"',
  );
}

export function refuseUnusedShifts(spare: SpareColumns): void {
  if (!spare.ends.every(({ kind }) => kind === 'clock' || kind === 'moment')) return;
  const hasTwelveHours = !spare.ends.some(({ sample }) =>
    sample.some((text) => /(^| |T)(1[3-9]|2\d|00)[:h]/.test(text)),
  );
  const [first, ...others] = spare.left.filter(
    (column) => holdsZones(column) || (hasTwelveHours && holdsHalves(column)),
  );
  const differs = (column: Column): boolean => spare.varies(column) || column.sample[0] !== first.sample[0];
  // A time that ends in its own AM, PM or offset needs no more.
  if (
    !first ||
    ![first, ...others].some(differs) ||
    /(m\.?|z|[+-]\d\d:?\d\d)$/i.test(spare.ends[0].sample[0])
  )
    return;
  throw spare.error(
    first,
    'changes what the times mean: write it in their cells, as in 7:30 PM or 19:30+01:00',
  );
}

/** Beside clock times, leaving out a column of days would fold all the days onto one. */
export function refuseUnusedDays(spare: SpareColumns, used: Column[]): void {
  const hasDates = used.some(({ kind }) => kind === 'date');
  const bears = (column: Column): boolean =>
    hasDates ? holdsDays(column) && column.isPlain : mayHoldDays(column);
  const day = spare.left.find(
    (column) =>
      bears(column) &&
      (spare.varies(column, used) || (column.kind === 'day' && spare.textsOf(column).includes(''))),
  );
  if (!day) return;
  const problem = `differs between rows, and may say on which days the times in ${quote(spare.ends[0].name)} are`;
  throw spare.error(day, `${problem}: put a date, a weekday or a day's number in one column named "day"`);
}

/** Numbers may be the hours or minutes of a day, or have nothing to do with it. */
export function refuseDaysBesideNumbers(spare: SpareColumns): void {
  const { ends, left, reading } = spare;
  const isNamed = ({ kind, side, isPlain, part }: Column): boolean =>
    kind === 'weekday' || !!side || (isPlain && !!part);
  const day = left.find((column) => holdsDays(column) && isNamed(column) && spare.varies(column));
  if (!day || ends.some(holdsDays)) return;
  const name = quote(ends[0].name);
  const texts = ends.flatMap((end) => spare.textsOf(end));
  const mayBeMinutes =
    (namedAsTimes(ends) || /min/i.test(name) || day.kind === 'weekday') &&
    texts.every((text) => Number(text) <= LAST_MINUTE);
  if (day.side || bareForm(texts) === 'hours' || mayBeMinutes) {
    const isRedundant = bareForm(texts) !== 'hours' && followsStarts(day, spare);
    if (!isRedundant)
      throw spare.error(day, `differs between rows, so ${name} may be a time of day: write it as in 08:00`);
  }
  reading.note(`${quote(day.name)} plays no part: all rows are on one line, by ${name} alone`);
}

/** Whether, in the order of the starts, each day's rows come together, so that the numbers already count the days. */
function followsStarts(day: Column, spare: SpareColumns): boolean {
  const [starts, days] = [spare.textsOf(spare.ends[day.side === 'end' ? 1 : 0]), spare.textsOf(day)];
  const sorted = [...days.keys()]
    .sort((a, b) => Number(starts[a]) - Number(starts[b]))
    .map((row) => days[row]);
  return sorted.filter((text, i) => text !== sorted[i - 1]).length === new Set(days).size;
}
