import type { CircleColoringError } from '../../core/errors';
import { filledWidth, type Grid, isBlank, PREAMBLE_ROWS, type Row } from '../grid/grid';
import { quote, quoteAll, type Reading } from '../reading';
import { areBareClocks, bareForm, passMidnight } from '../values/bare-clocks';
import { Route } from '../values/ports';
import { clean, isValue } from '../values/text';
import { looksLikeTime } from '../values/time-syntax';
import { chooseEnds } from './end-columns';
import { isColumnNumber } from './header';
import type { Layout } from './layout';

/** Lays out a table in which no row names a start and an end. `rows` has no titles or comments on top. */
export function layoutWithoutKnownHeader(rows: Row[], { reading }: Grid): Layout {
  const { startColumn, endColumn, route } = reading.options;
  const ports = route && new Route(route);
  const isEnd = (cell: string): boolean => (ports ? ports.has(cell) : isValue(cell));
  const [first] = rows;
  const endColumns = first.cells.flatMap((cell, column) => (isEnd(cell) ? [column] : []));

  if (isColumnNumber(startColumn) && isColumnNumber(endColumn)) {
    const hasHeader = ![startColumn, endColumn].some((number) => endColumns.includes(Number(number) - 1));
    const columns = hasHeader ? first.cells : first.cells.map((_, i) => `column ${i + 1}`);
    const body = rows.slice(Number(hasHeader));
    const ends = chooseEnds(columns, first, body, reading);
    if (!hasHeader) return named(rows, ends.start, ends.end, reading.options.chords === true, reading);
    return { ...ends, columns, body, headers: [first] };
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
  return named(
    rows,
    start,
    end,
    !ports?.repeatsPort && (ports !== undefined || !areTimes(rows, start, end, reading)),
    reading,
  );
}

/** A time is not a point on a circle: 22:00 to 06:00 is not the same as 06:00 to 22:00. */
function areTimes(rows: Row[], start: number, end: number, reading: Reading): boolean {
  if ([start, end].some((column) => looksLikeTime(clean(rows[0].cells[column])))) return true;
  if (reading.options.chords || !bareForm([clean(rows[0].cells[start])])) return false;
  const texts = rows.flatMap(({ cells }) => [clean(cells[start]), clean(cells[end])]);
  if (areBareClocks(texts, false) || reading.options.dayStarts) return true;
  if (areBareClocks(texts, true) && passMidnight(texts)) {
    reading.note('read the pairs as chords; if they are clock times that pass midnight, give --day-starts');
  }
  return false;
}

/** Many edge lists open with "n m", which nothing tells from an edge for certain. */
function mayStateSizes(rows: Row[]): boolean {
  const [vertexCount, edgeCount] = rows[0].cells.map(Number);
  const isEdge = ({ cells }: Row, index: number): boolean =>
    index === 0 || Math.max(+cells[0], +cells[1]) <= vertexCount;
  return edgeCount === rows.length - 1 && edgeCount > 1 && rows.every(isEdge);
}

/** Chords are named `u` and `v`, so that the output reads back as chords. */
function named(body: Row[], start: number, end: number, chords: boolean, { options }: Reading): Layout {
  const count = options.countColumn && isColumnNumber(options.countColumn) ? Number(options.countColumn) : 0;
  const width = Math.max(
    filledWidth(body[0].cells),
    start + 1,
    end + 1,
    Math.min(count, body[0].cells.length),
  );
  const columns = Array.from({ length: width }, (_, i) => (i === count - 1 ? 'count' : `column ${i + 1}`));
  [columns[start], columns[end]] = chords ? ['u', 'v'] : ['start', 'end'];
  return { columns, body, start, end, chords, headers: [] };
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
