import { PREAMBLE_ROWS, type Row } from '../grid/grid';
import type { ReadOptions } from '../types';
import { isValue, nameKey } from '../values/text';
import { type Heading, readHeadings, type Side } from './header-words';

/** As in a spreadsheet. */
const MOST_COLUMNS = 16_384;

/**
 * Finds the row that names a start and an end. Export details such as "From:, 1 May, To:, 2 May" can look
 * like one, so it is the last such row above the data.
 */
export function findHeader(rows: readonly Row[], options: ReadOptions): number | undefined {
  let found: { index: number; columns: number[] } | undefined;
  const ports = new Set(options.route?.map(nameKey));
  // Of the comments on top, only the last may be a header, as in "# start,end".
  const first = Math.max(
    rows.findIndex(({ cells }) => !cells[0].startsWith('#') || cells.some(isValue)) - 1,
    0,
  );
  for (let index = first; index < Math.min(first + PREAMBLE_ROWS, rows.length); index++) {
    const { cells } = rows[index];
    if (found?.columns.some((column) => isValue(cells[column]))) break;
    // Vertices may be named u and v.
    if (ports.size > 0 && cells.filter((cell) => ports.has(nameKey(cell))).length >= 2) break;
    if (found && cells.join() === rows[found.index].cells.join()) break;
    if (cells.length > MOST_COLUMNS) continue;
    const headings = readHeadings(cells);
    const start = cells.findIndex((cell, i) => names(cell, headings[i], 'start', options.startColumn));
    const end = cells.findIndex((cell, i) => names(cell, headings[i], 'end', options.endColumn));
    const isNamed = (column: number, wanted?: string): boolean => column >= 0 || isColumnNumber(wanted);
    if (isNamed(start, options.startColumn) && isNamed(end, options.endColumn) && Math.max(start, end) >= 0) {
      found = { index, columns: [start, end] };
    }
  }
  return found?.index;
}

export function isColumnNumber(wanted: string | undefined): boolean {
  return wanted !== undefined && /^[1-9]\d{0,4}$/.test(wanted);
}

function names(cell: string, heading: Heading, side: Side, wanted: string | undefined): boolean {
  if (wanted === undefined || isColumnNumber(wanted)) return heading.side === side;
  return nameKey(cell) === nameKey(wanted);
}
