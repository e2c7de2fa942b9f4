import { checkRowCount, filledWidth, type Grid, type Row } from '../grid/grid';
import { isNumber } from '../values/numbers';
import { clean } from '../values/text';
import { labelledMatrix } from './labelled-matrix';
import type { Layout } from './layout';
import { amountIn } from './sums';
import { callNames, isZero, type Matrix, picked, sliced } from './matrix-cells';

/**
 * Lays out an origin-destination matrix as one row for each non-zero cell, or gives nothing if the rows are
 * not a matrix. `portCount` is the size that the file states.
 */
export function layoutMatrix(rows: Row[], grid: Grid, portCount?: number): Layout | undefined {
  const matrix =
    labelledMatrix(rows, grid) ?? squareMatrix(rows, grid, portCount) ?? summedMatrix(rows, grid);
  if (!matrix) return undefined;
  const { origins, destinations, route, isTransposed } = matrix;
  const body: Row[] = [];
  matrix.rows.forEach(({ cells, typed, merged, ...place }, i) => {
    if (filledWidth(cells) > destinations.length) {
      throw grid.reading.error(
        `this row has ${filledWidth(cells)} counts for ${destinations.length} ports`,
        place,
      );
    }
    cells.forEach((cell, j) => {
      if (isZero(cell)) return;
      const ends = isTransposed ? [destinations[j], origins[i]] : [origins[i], destinations[j]];
      const row: Row = { ...place, cells: [...ends, cell] };
      if (typed?.includes(j)) row.typed = [2];
      if (merged?.includes(j)) row.merged = [2];
      checkRowCount(body.push(row), grid.reading);
    });
  });
  const columns = ['origin', 'destination', 'count'];
  return { columns, body, start: 0, end: 1, count: 2, chords: false, headers: [], route, isMatrix: true };
}

/** Ports along the top, down the side or nowhere. Its zeros tell it from a list of intervals. */
function squareMatrix(all: Row[], { reading, delimiter }: Grid, portCount?: number): Matrix | undefined {
  const isLabel = (cell: string): boolean => !isNumber(clean(cell)) && !isZero(cell);
  const first = all[0].cells.slice(0, filledWidth(all[0].cells));
  const hasTop = first.every(isLabel) && all.length > 1;
  const hasSide = !hasTop && all.every(({ cells }) => isLabel(cells[0]));
  const rows = hasTop ? all.slice(1) : hasSide ? all.map((row) => sliced(row, 1)) : all;
  const size = portCount ?? rows.length;

  if (portCount === undefined) {
    const isSquare = size > 1 && (hasTop ? first.length : filledWidth(rows[0].cells)) === size;
    if (!isSquare || !rows.every(({ cells }, i) => cells.slice(0, i + 1).every(isZero))) return undefined;
  } else if (rows.length !== size) {
    throw reading.error(`the file states ${size} ports, but its matrix has ${rows.length} rows`);
  }
  const short = delimiter && rows.find(({ cells }) => cells.length < size);
  if (short) throw reading.error(`this row has ${short.cells.length} counts for ${size} ports`, short);

  const labels = hasTop ? first.map(clean) : hasSide ? all.map(({ cells }) => clean(cells[0])) : undefined;
  const route = reading.options.route ?? labels;
  if (!labels && route && route.length !== size) {
    throw reading.error(`the matrix has ${size} ports, but --route has ${route.length}`);
  }
  const ports = callNames(labels ?? route ?? rows.map((_, port) => String(port)));
  return { origins: ports, destinations: ports, rows, route };
}

/** A square matrix with a last row or column of sums, or both. */
function summedMatrix(all: Row[], grid: Grid): Matrix | undefined {
  const width = filledWidth(all[0].cells);
  if (width < 4 || Math.abs(all.length - width) > 2) return undefined;
  const isSum = (cells: string[]): boolean => {
    const amounts = cells.map((cell) => amountIn(cell) || 0);
    return amounts.reduce((sum, amount) => sum + amount) === 2 * amounts.at(-1)!;
  };
  const columns = [...Array(width).keys()];
  const rows = columns.every((j) => isSum(all.map(({ cells }) => cells[j]))) ? all.slice(0, -1) : all;
  const hasSumColumn = rows.every(({ cells }) => isSum(columns.map((j) => cells[j])));
  const matrix = squareMatrix(
    hasSumColumn ? rows.map((row) => picked(row, columns.slice(0, -1))) : rows,
    grid,
  );
  if (matrix)
    grid.reading.note(
      `skipped the last ${hasSumColumn ? (rows === all ? 'column' : 'row and column') : 'row'} as sums`,
    );
  return matrix;
}
