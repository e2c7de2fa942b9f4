import { checkCellCount, filledWidth, type Grid, isBlank, type Row, WHITESPACE } from '../grid/grid';
import { quote } from '../reading';
import { clean, isValue } from '../values/text';
import type { Layout } from './layout';

export const TOTAL = /^((grand |sub)?totals?|sum|summe|gesamt):?$/i;
const COMMENT_MARK = /^\s*(#|\/\/)/;
const SPREADSHEET_ERROR = /^#(N\/A|[A-Z/0]+[!?])$|^#{3,}$/;
const UNIT =
  /^([([]\D*[)\]]|-?|[mnuµ]?s|sec(ond)?s?|min(ute)?s?|h|h(ou)?rs?|days?|[kcm]?m|utc|[ymdhs]{2,4}([-/.: ][ymdhs]{2,4})+)$/i;

/** Drops the rows that are not intervals, and gives each of the others one cell for each column. */
export function tidyBody(layout: Layout, grid: Grid): Row[] {
  const { columns, start, end, hasHeader } = layout;
  const { reading, delimiter } = grid;
  const repeatsHeader = ({ cells }: Row): boolean =>
    hasHeader && cells[end] === columns[end] && columns.every((name, i) => clean(name) === clean(cells[i]));
  const body = layout.body.filter((row) => !repeatsHeader(row) && !isComment(row, layout, grid));

  const hashed = delimiter && body.find(({ cells }) => cells[0].startsWith('#'));
  if (hashed)
    reading.note(
      `read ${quote(hashed.cells[0])} as data, not as a comment, since its row has both ends`,
      hashed,
    );
  if (hasHeader && body.length > 1 && isUnitsRow(body[0], layout))
    reading.note('skipped a row of units', body.shift());
  if (body.length > 1 && isTotalsRow(body, layout)) reading.note('skipped a row of totals', body.pop());

  checkCellCount(body.length * columns.length, reading);
  for (const row of body) {
    const { cells } = row;
    if (cells.length === columns.length) continue;
    // Without delimiters to hold their places, a missing cell would shift the others.
    const isShort =
      cells.length < columns.length && (delimiter === WHITESPACE || cells.length <= Math.max(start, end));
    if (filledWidth(cells) > columns.length || (isShort && delimiter)) {
      const model = hasHeader ? 'the header' : 'the first row';
      const advice = isShort || !delimiter ? '' : '; put quotes round a cell that holds the separator';
      const width = `${cells.length} ${cells.length === 1 ? 'cell' : 'cells'}`;
      throw reading.error(
        `${quote(cells.join(delimiter))} has ${width}, but ${model} has ${columns.length}${advice}`,
        row,
      );
    }
    row.cells = columns.map((_, column) => cells[column] ?? '');
  }
  return body;
}

export function isTotalLabel(cell: string): boolean {
  return TOTAL.test(clean(cell));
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

function isUnitsRow({ cells, item }: Row, { start, end, count, body }: Layout): boolean {
  const units = [start, end, count ?? end].map((column) => clean(cells[column]));
  const looksLikePorts = !isValue(body[1].cells[start]) && /^\w/.test(units[0]);
  return (
    item === undefined &&
    !looksLikePorts &&
    units.every((unit) => UNIT.test(unit)) &&
    units.some((unit) => unit.length > 0 && unit !== '-')
  );
}

/** The last row, if it is labelled as a total and its ends are missing or are the sums of their columns. */
function isTotalsRow(body: Row[], { start, end }: Layout): boolean {
  const { cells } = body[body.length - 1];
  if (!cells.some((cell) => TOTAL.test(clean(cell)))) return false;
  const numberIn = (cell: string): number => Number(clean(cell).replace(',', '.'));
  return [start, end].every((column) => {
    if (isBlank(cells[column]) || TOTAL.test(clean(cells[column]))) return true;
    const sum = body.slice(0, -1).reduce((total, row) => total + numberIn(row.cells[column]), 0);
    return Math.abs(sum - numberIn(cells[column])) <= 1e-9 * Math.abs(sum);
  });
}
