import { type Grid, isBlank, type Row } from '../grid/grid';
import { clean, isValue, nameKey } from '../values/text';
import { readHeading, readHeadings } from './header-words';

/** The header at this index, with the row below or above it if the two name the columns together. */
export function joinHeaderRows(index: number, { rows, reading }: Grid): { names: string[]; headers: Row[] } {
  const [above, header, below] = [rows[index - 1], rows[index], rows[index + 1]];
  const ports = new Set(reading.options.route?.map(nameKey));
  const isText = (row: Row | undefined): row is Row =>
    row !== undefined &&
    row.item === undefined &&
    !row.cells.some((cell) => isValue(cell) || ports.has(nameKey(cell)));
  const ends = readHeadings(header.cells).flatMap(({ side }, column) => (side ? [column] : []));

  // "Arrival" over "Date" and "Time", or "Port of" over nothing.
  if (isText(below) && index + 2 < rows.length) {
    const own = (column: number): boolean => !isBlank(below.cells[column]) && !below.merged?.includes(column);
    const subheads = ends.filter(own).map((column) => below.cells[column]);
    const continues =
      subheads.length > 0
        ? subheads.every(isSubhead)
        : below.cells.some((cell, i) => own(i) && isBlank(header.cells[i]));
    if (continues) return { names: join(header, below), headers: [header, below] };
  }
  // "Qty" beside "Port", which stands over "Loading" and "Discharge".
  const hasGap = (cell: string, column: number): boolean =>
    !isBlank(cell) && isBlank(header.cells[column]) && !isBlank(below?.cells[column]);
  const repeats = new Set(ends.map((column) => nameKey(header.cells[column]))).size < ends.length;
  if (
    isText(above) &&
    above.line === header.line - 1 &&
    above.cells.filter((cell) => !isBlank(cell)).length > 1
  ) {
    if (repeats) return { names: join(above, header, true), headers: [above, header] };
    if (above.cells.some(hasGap)) {
      const names = Array.from({ length: Math.max(above.cells.length, header.cells.length) }, (_, column) =>
        isBlank(header.cells[column]) ? (above.cells[column] ?? '') : header.cells[column],
      );
      return { names, headers: [above, header] };
    }
  }
  return { names: header.cells, headers: [header] };
}

function isSubhead(cell: string): boolean {
  const { isPlain, words } = readHeading(cell);
  return isPlain && words.length > 0 && !/^[([]|^(m?s|us|ns|sec|min|utc|lt)$/i.test(clean(cell));
}

/** An empty cell on top lies under the heading to its left, which was merged or centered over both. */
function join(top: Row, bottom: Row, spansEnds = false): string[] {
  let heading = '';
  return Array.from({ length: Math.max(top.cells.length, bottom.cells.length) }, (_, column) => {
    const [upper, lower] = [clean(top.cells[column]), clean(bottom.cells[column])];
    const isSpanned = spansEnds ? readHeading(lower).side !== undefined : isSubhead(lower);
    if (upper || !isSpanned) heading = upper;
    const name = heading === lower ? lower : `${heading} ${lower}`.trim();
    if (lower === '' || upper === lower) heading = '';
    return name;
  });
}
