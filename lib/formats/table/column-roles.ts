// What a column could be to a start or an end, by its header and its values.

import { CALENDAR_WORDS, OTHER_TIMES, PARTS } from '../vocabulary/ends';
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
  return (
    column.kind === 'clock' ||
    (column.kind === 'number' && isTimeNamed(column) && (column.isPlain || !!column.side))
  );
}

export function mayHoldDays(column: Column): boolean {
  const isAboutDays = (word: string): boolean =>
    PARTS.day.has(word) || PARTS.date.has(word) || CALENDAR_WORDS.has(word);
  return holdsDays(column) || column.kind === 'moment' || column.words.some(isAboutDays);
}
