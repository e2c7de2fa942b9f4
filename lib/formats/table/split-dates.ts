import type { Row } from '../grid/grid';
import { quote, type Reading } from '../reading';
import { clean, isValue } from '../values/text';
import { splitTime } from '../values/time-syntax';
import { dateHalfOf } from './columns';
import { headerWords } from './header-words';
import type { Layout } from './layout';

const ROW_DATE = /^(service |operating )?(date|day|datum|tag)$/;
const DAY_WORDS = /^(date|day|weekday|datum|tag)$/;

/** Gives the text of a row's start or end. Where the date has a column of its own, it is put in front. */
export function endReader(layout: Layout, column: number, reading: Reading): (row: Row) => string {
  const dateColumn = findDateColumn(layout, column, reading);
  if (dateColumn === undefined) return ({ cells }) => clean(cells[column]);
  return ({ cells }) => {
    const time = clean(cells[column]);
    const date = clean(cells[dateColumn]).replace(/[T ]00:00(:00)?$/, '');
    return time && `${date} ${time}`.trim();
  };
}

function findDateColumn(
  { columns, body, start }: Layout,
  column: number,
  reading: Reading,
): number | undefined {
  if (body.length === 0) return undefined;
  const first = body[0].cells;
  const isDate = (cell: string): boolean => Boolean(splitTime(clean(cell))?.date);
  if (isDate(first[column])) return undefined;
  const half = dateHalfOf(column, columns);
  if (half !== undefined) return half;

  // Beside bare clock times, ignoring a column of days would fold all the days onto one.
  const days = [...columns.keys()].filter(
    (other) =>
      (isDate(first[other]) || headerWords(columns[other]).some((word) => DAY_WORDS.test(word))) &&
      body.some(({ cells }) => clean(cells[other]) !== clean(first[other])),
  );
  if (days.length === 0) return undefined;
  const [day] = days;
  const [timeName, dayName] = [quote(columns[column].trim()), quote(columns[day].trim())];
  const isPlainlyNamed = ROW_DATE.test(headerWords(columns[day]).join(' '));
  if (!splitTime(clean(first[column]))) {
    // Numbers may be hours of the day, or have nothing to do with it.
    if (isPlainlyNamed && column === start && isValue(first[column])) {
      reading.note(`${dayName} plays no part: all rows are on one line, by ${timeName} alone`);
    }
    return undefined;
  }
  if (days.length > 1 || !isDate(first[day]) || !isPlainlyNamed) {
    throw reading.error(
      `${timeName} has no dates, but ${dayName} differs between rows: put the dates in ${timeName}, or in a column named "date"`,
    );
  }
  reading.note(`took the dates of ${timeName} from ${dayName}`);
  return day;
}
