// What a column could be to a start or an end, by its header and its values.

import { areBareClocks } from '../values/bare-clocks';
import {
  CALENDAR_WORDS,
  DAY_FILLERS,
  FILLERS,
  JOINERS,
  NIGHTS,
  OTHER_TIMES,
  SURE_DAY_WORDS,
  TIME_ZONES,
} from '../vocabulary/ends';
import type { Column } from './columns';

export const isTimeNamed = ({ part }: Column): boolean => part === 'time' || part === 'hour';
const isDayNamed = ({ part }: Column): boolean => part === 'date' || part === 'day' || part === 'offset';

export function namedAsTimes(ends: readonly Column[]): boolean {
  return ends.every((end) => isTimeNamed(end) || end.families.some(({ holds }) => holds === 'times'));
}

export function holdsDayNumbers(column: Column): boolean {
  return (column.kind === 'number' || column.kind === 'day') && isDayNamed(column);
}

export function holdsDays(column: Column): boolean {
  return column.kind === 'date' || column.kind === 'weekday' || holdsDayNumbers(column);
}

export function holdsClocks(column: Column): boolean {
  if (column.words.some((word) => OTHER_TIMES.has(word))) return false;
  if (column.kind !== 'number') return column.kind === 'clock';
  if (isTimeNamed(column)) return column.isPlain || !!column.side;
  return namedAsTimes([column]) && !isDayNamed(column) && areBareClocks(column.sample, true);
}

/** Numbers such as 0540 or 19.10, which are clock times if one such column stands beside each date. */
export function mayHoldClocks(column: Column): boolean {
  const isClock = (text: string): boolean => /^(([01]\d|2[0-3])|\d|([01]?\d|2[0-3])[.,])[0-5]\d$/.test(text);
  return holdsClocks(column) || (column.kind === 'number' && !column.side && column.sample.every(isClock));
}

/** Cells such as "+1" or "next day", which are left empty for the same day. */
export function holdsDayMarks({ kind, sample, name, words }: Column): boolean {
  return (
    (kind === 'day' && !sample.some((text) => /^(?!.*\+).*\d/.test(text))) ||
    name === '+1' ||
    NIGHTS.test(words.join(' '))
  );
}

export function mayHoldDays(column: Column): boolean {
  const { kind, words, part, isPlain, side } = column;
  if (
    holdsDays(column) ||
    kind === 'moment' ||
    kind === 'day' ||
    words.some((word) => SURE_DAY_WORDS.has(word))
  )
    return true;
  const telling = words.filter((word) => !DAY_FILLERS.has(word) && !FILLERS.has(word) && !JOINERS.has(word));
  const isCalendar =
    words.some((word) => CALENDAR_WORDS.has(word)) &&
    telling.length <= 1 &&
    telling.every((word) => CALENDAR_WORDS.has(word));
  return (
    isCalendar ||
    (isDayNamed(column) &&
      (isPlain || !!side) &&
      (part !== 'date' || column.sample.some((text) => /^\d/.test(text))))
  );
}

export const holdsZones = ({ words }: Column): boolean => TIME_ZONES.test(words.join(' '));

export function holdsHalves({ words, sample }: Column): boolean {
  return !words.includes('shift') && sample.length > 0 && sample.every((text) => /^[ap]\.?m\.?$/i.test(text));
}
