import { checkCellCount, filledWidth, type Grid, isBlank, type Row, WHITESPACE } from '../grid/grid';
import { quote } from '../reading';
import { fold } from '../values/fold';
import { Route } from '../values/ports';
import { clean, isValue } from '../values/text';
import { COUNT_UNITS, END_UNITS, OTHER_UNITS } from '../vocabulary/rows';
import { fillDown } from './fill-down';
import { readHeading } from './header-words';
import type { Layout } from './layout';
import { findSumRows } from './sums';

const COMMENT_MARK = /^\s*(#|\/\/)/;
const SPREADSHEET_ERROR = /^#(N\/A|[A-Z/0]+[!?])$|^#{3,}$/;

/** Drops the rows that are not intervals, and gives each of the others one cell for each column. */
export function tidyBody(layout: Layout, grid: Grid): Row[] {
  const { columns, start, end, headers } = layout;
  const { reading, delimiter } = grid;
  const ports = layout.route ?? reading.options.route;
  const route = ports && new Route(ports);
  const isEnd = (cell: string | undefined): boolean =>
    route ? route.has(cell) : /^\s*\d/.test(cell ?? '') || isValue(cell);
  const repeatsHeader = ({ cells }: Row): boolean =>
    headers.some(
      (header) =>
        cells[end] === header.cells[end] &&
        columns.every((_, i) => clean(header.cells[i]) === clean(cells[i])),
    );
  let body = layout.body.filter((row) => !repeatsHeader(row) && !isComment(row, layout, grid));

  const hashed = delimiter && body.find(({ cells }) => cells[0].startsWith('#'));
  if (hashed)
    reading.note(
      `read ${quote(hashed.cells[0])} as data, not as a comment, since its row has both ends`,
      hashed,
    );
  if (headers.length > 0 && body.length > 1 && isUnitsRow(body[0], layout, isEnd))
    reading.note('skipped a row of units', body.shift());
  if (route) fillDown(body, start, columns[start], reading, ({ cells }) => isEnd(cells[end]));
  if (route) fillDown(body, end, columns[end], reading, ({ cells }) => end < start && isEnd(cells[start]));
  const sums = layout.isMatrix ? new Set<Row>() : findSumRows(body, layout, isEnd);
  if (sums.size > 0) {
    reading.note(
      `skipped ${sums.size === 1 ? 'a row' : `${sums.size} rows`} of totals`,
      body.find((row) => sums.has(row)),
    );
    body = body.filter((row) => !sums.has(row));
  }
  checkCellCount(body.length * columns.length, reading);
  giveFullWidth(body, layout, grid);
  return body;
}

function giveFullWidth(
  body: Row[],
  { columns, start, end, headers }: Layout,
  { reading, delimiter }: Grid,
): void {
  for (const row of body) {
    const { cells } = row;
    if (cells.length === columns.length) continue;
    // Without delimiters to hold their places, a missing cell would shift the others.
    const isShort =
      cells.length < columns.length && (delimiter === WHITESPACE || cells.length <= Math.max(start, end));
    if (filledWidth(cells) > columns.length || (isShort && delimiter)) {
      const model = headers.length > 0 ? 'the header' : 'the first row';
      const advice = isShort || !delimiter ? '' : '; put quotes round a cell that holds the separator';
      const width = `${cells.length} ${cells.length === 1 ? 'cell' : 'cells'}`;
      throw reading.error(
        `${quote(cells.join(delimiter))} has ${width}, but ${model} has ${columns.length}${advice}`,
        row,
      );
    }
    row.cells = columns.map((_, column) => cells[column] ?? '');
  }
}

export function hasCommentMark(cells: string[]): boolean {
  return COMMENT_MARK.test(cells[0]) && !(cells.length > 1 && SPREADSHEET_ERROR.test(cells[0]));
}

/** CSV has no comments of its own, and "#12" may be a vehicle's name: a row that has both its ends is data. */
function isComment({ cells }: Row, { start, end }: Layout, { delimiter }: Grid): boolean {
  if (!delimiter || !hasCommentMark(cells)) return false;
  if (isValue(cells[start]) && isValue(cells[end])) return false;
  const isProse = /^\s*(#+|\/\/)\s/.test(cells[0]);
  return isProse || start === 0 || end === 0 || isBlank(cells[start]) || isBlank(cells[end]);
}

export function isUnitOrBlank(cell: string): boolean {
  const text = fold(clean(cell));
  return text === '' || OTHER_UNITS.has(text) || COUNT_UNITS.has(text) || END_UNITS.test(text);
}

function isUnitsRow(
  { cells, item }: Row,
  { start, end, count, body }: Layout,
  isEnd: (cell: string) => boolean,
): boolean {
  if (item !== undefined || isEnd(cells[start]) || isEnd(cells[end])) return false;
  const [ends, counted] = [[start, end], count === undefined ? [] : [count]].map((columns) =>
    columns.map((column) => fold(clean(cells[column]))).filter((text) => text !== '' && text !== '-'),
  );
  if (counted.some((text) => COUNT_UNITS.has(text.replace(/[.()[\]]/g, '')))) return true;
  // Without a route, "s" and "m" may be vertices.
  const mayBeNames = !body.some((row) => isEnd(row.cells[start])) && /^\w$/.test(ends[0]);
  const isUnit = (text: string): boolean =>
    END_UNITS.test(text) || (readHeading(text).isPlain && /[a-z]/.test(text));
  if (ends.length + counted.length === 0) return cells.every(isUnitOrBlank);
  return !mayBeNames && ends.every(isUnit) && counted.every((text) => !isValue(text));
}
