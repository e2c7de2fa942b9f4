import { checkRowCount, filledWidth, type Grid, type Row, WHITESPACE } from '../grid/grid';
import { quote } from '../reading';
import { clean, nameKey } from '../values/text';
import { isNumber } from '../values/numbers';
import { TOTAL } from './body';
import type { Layout } from './layout';

interface Matrix {
  origins: string[];
  destinations: string[];
  /** The cells without their labels. */
  rows: Row[];
  route?: readonly string[];
}

const isZero = (cell: string | undefined): boolean => /^(0+([.,]0*)?(e[+-]?\d+)?|-|x|)$/i.test(clean(cell));

/**
 * Lays out an origin-destination matrix as one row for each non-zero cell, or gives nothing if the rows are
 * not a matrix. `portCount` is the size that the file states.
 */
export function layoutMatrix(rows: Row[], grid: Grid, portCount?: number): Layout | undefined {
  const matrix = labelledMatrix(rows, grid) ?? squareMatrix(rows, grid, portCount);
  if (!matrix) return undefined;
  const { origins, destinations, route } = matrix;
  const body: Row[] = [];
  matrix.rows.forEach((row, i) => {
    if (filledWidth(row.cells) > destinations.length) {
      throw grid.reading.error(
        `this row has ${filledWidth(row.cells)} counts for ${destinations.length} ports`,
        row,
      );
    }
    row.cells.forEach((cell, j) => {
      if (isZero(cell)) return;
      checkRowCount(body.push({ ...row, cells: [origins[i], destinations[j], cell] }), grid.reading);
    });
  });
  const columns = ['origin', 'destination', 'count'];
  return { columns, body, start: 0, end: 1, count: 2, chords: false, hasHeader: false, route };
}

/** Ports along the top and down the side. A pivot table leaves out the first destination and the last origin. */
function labelledMatrix([header, ...below]: Row[], { reading, delimiter }: Grid): Matrix | undefined {
  const isTotal = (label: string): boolean => TOTAL.test(clean(label)) || clean(label) === 'All';
  const rows = below.filter(({ cells }) => !isTotal(cells[0]));
  if (rows.length === 0) return undefined;
  const top = header.cells.slice(0, filledWidth(header.cells)).map(clean);
  const lacksCorner =
    nameKey(top[0]) === nameKey(rows[0].cells[0]) && filledWidth(rows[0].cells) === top.length + 1;
  if (isNumber(top[0]) && !(lacksCorner && rows.length === top.length)) return undefined;

  const destinations = lacksCorner ? top : top.slice(1);
  const hasTotals = destinations.length > 0 && isTotal(destinations[destinations.length - 1]);
  if (hasTotals) destinations.pop();
  if (destinations.length < 2 || (rows.length > destinations.length + 1 && !reading.options.route))
    return undefined;
  const origins = rows.map(({ cells }) => clean(cells[0]));
  const [originKeys, destinationKeys] = [origins, destinations].map((labels) => new Set(labels.map(nameKey)));
  const ports = new Set(reading.options.route?.map(nameKey));
  const onlyOrigins = origins.filter((origin) => !destinationKeys.has(nameKey(origin)));
  const sharesLabels = onlyOrigins.length < origins.length && onlyOrigins.length <= 1;
  const portsOnTop = [...destinationKeys].filter((key) => ports.has(key)).length;
  // With a route, "A,B,5" is a row of a list, and ",B,C" the top of a matrix.
  if (ports.size > 0 ? portsOnTop < 2 : !sharesLabels) return undefined;
  if (originKeys.size < origins.length || destinationKeys.size < destinations.length) {
    throw reading.error('the matrix names a port twice: give each call its own name', header);
  }

  const width = destinations.length + 1;
  const short = delimiter === WHITESPACE && rows.find(({ cells }) => cells.length < width);
  if (short)
    throw reading.error(`the row of ${quote(short.cells[0])} is short: write 0 in its empty cells`, short);
  const labels = [...onlyOrigins, ...destinations];
  return {
    origins,
    destinations,
    rows: rows.map((row) => ({ ...row, cells: row.cells.slice(1, hasTotals ? width : undefined) })),
    route: reading.options.route ?? (labels.every(isNumber) ? undefined : labels),
  };
}

/** Ports along the top, down the side or nowhere. Its zeros tell it from a list of intervals. */
function squareMatrix(all: Row[], { reading, delimiter }: Grid, portCount?: number): Matrix | undefined {
  const isLabel = (cell: string): boolean => !isNumber(clean(cell)) && !isZero(cell);
  const first = all[0].cells.slice(0, filledWidth(all[0].cells));
  const hasTop = first.every(isLabel) && all.length > 1;
  const hasSide = !hasTop && all.every(({ cells }) => isLabel(cells[0]));
  const rows = hasTop
    ? all.slice(1)
    : hasSide
      ? all.map((row) => ({ ...row, cells: row.cells.slice(1) }))
      : all;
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
  const ports = labels ?? route?.slice() ?? rows.map((_, port) => String(port));
  return { origins: ports, destinations: ports, rows, route };
}
