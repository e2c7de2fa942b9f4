import type { CircleColoringError } from '../../core/errors';
import { filledWidth, type Grid, isBlank, PREAMBLE_ROWS, type Row } from '../grid/grid';
import { quote, quoteAll, type Reading } from '../reading';
import { clean, isValue, nameKey } from '../values/text';
import { looksLikeTime } from '../values/time-syntax';
import { chooseCount, chooseEnds } from './columns';
import { isColumnNumber } from './header';
import type { Layout } from './layout';

/** Lays out a table in which no row names a start and an end. `rows` has no titles or comments on top. */
export function layoutWithoutKnownHeader(rows: Row[], { reading }: Grid): Layout {
  const { startColumn, endColumn, route } = reading.options;
  const ports = new Set(route?.map(nameKey));
  const isEnd = (cell: string): boolean => (route ? ports.has(nameKey(cell)) : isValue(cell));
  const [first] = rows;
  const endColumns = first.cells.flatMap((cell, column) => (isEnd(cell) ? [column] : []));

  if (isColumnNumber(startColumn) && isColumnNumber(endColumn)) {
    const hasHeader = ![startColumn, endColumn].some((number) => endColumns.includes(Number(number) - 1));
    const header = hasHeader ? first : { ...first, cells: first.cells.map((_, i) => `column ${i + 1}`) };
    const ends = chooseEnds(header, reading);
    const count = chooseCount(header, [ends.start, ends.end], reading);
    if (!hasHeader) return named(rows, ends.start, ends.end, count, reading.options.chords === true);
    return { ...ends, count, columns: header.cells, body: rows.slice(1), hasHeader };
  }

  const isPair = filledWidth(first.cells) === 2 && endColumns.length > 0;
  if (startColumn !== undefined || endColumn !== undefined || (!isPair && endColumns.length !== 2)) {
    throw noEndsError(rows, endColumns.length, reading);
  }
  if (isPair && mayStateSizes(rows)) {
    reading.note(
      'read this line as an edge; if it gives the numbers of vertices and edges, remove it',
      first,
    );
  }
  const [start, end] = isPair ? [0, 1] : endColumns;
  const count = chooseCount({ ...first, cells: first.cells.map(() => '') }, [start, end], reading);
  // A time is not a point on a circle: 22:00 to 06:00 is not the same as 06:00 to 22:00.
  return named(rows, start, end, count, !looksLikeTime(clean(first.cells[start])));
}

/** Many edge lists open with "n m", which nothing tells from an edge for certain. */
function mayStateSizes(rows: Row[]): boolean {
  const [vertexCount, edgeCount] = rows[0].cells.map(Number);
  const isEdge = ({ cells }: Row, index: number): boolean =>
    index === 0 || Math.max(+cells[0], +cells[1]) <= vertexCount;
  return edgeCount === rows.length - 1 && edgeCount > 1 && rows.every(isEdge);
}

/** Chords are named `u` and `v`, so that the output reads back as chords. */
function named(body: Row[], start: number, end: number, count: number | undefined, chords: boolean): Layout {
  const width = Math.max(filledWidth(body[0].cells), start + 1, end + 1, (count ?? 0) + 1);
  const columns = Array.from({ length: width }, (_, i) => `column ${i + 1}`);
  [columns[start], columns[end]] = chords ? ['u', 'v'] : ['start', 'end'];
  if (count !== undefined) columns[count] = 'count';
  return { columns, body, start, end, count, chords, hasHeader: false };
}

function noEndsError(rows: Row[], valueCount: number, reading: Reading): CircleColoringError {
  const { startColumn, endColumn, route } = reading.options;
  const [first] = rows;
  // Below any titles, the likely header is the first row that is as wide as the data.
  const top = rows.slice(0, PREAMBLE_ROWS);
  const width = filledWidth(top[top.length - 1].cells);
  const isFirstAtFault = valueCount > 2 || filledWidth(first.cells) === 1;
  const header = isFirstAtFault ? first : top.find(({ cells }) => filledWidth(cells) >= width)!;
  const cells = quoteAll(header.cells.filter((cell) => !isBlank(cell)));

  const wanted = [startColumn, endColumn].flatMap((name) => (name === undefined ? [] : quote(name)));
  if (wanted.length > 0) {
    const ends = [...wanted, 'the other end'].slice(0, 2).join(' and ');
    return reading.error(`found no header with ${ends} among ${cells}`, header);
  }
  if (valueCount === 1 && filledWidth(first.cells) === 1) {
    return reading.error(`${cells} is one value, but an interval has two ends`, first);
  }
  if (valueCount > 2) {
    const message =
      `there is no header to say which of ${cells} are the ends: give their numbers, as in ` +
      '--start-column 1 --end-column 2 --count-column 3. ' +
      '(A matrix must be square, with only zeros on and below its diagonal.)';
    return reading.error(message, first);
  }
  const advice = 'name them with --start-column and --end-column';
  const orPorts = route ? '' : ', or if these are ports, give their order with --route';
  return reading.error(`found no start and end columns among ${cells}: ${advice}${orPorts}`, header);
}
