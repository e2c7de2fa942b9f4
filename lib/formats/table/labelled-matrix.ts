import { filledWidth, type Grid, isBlank, type Row, WHITESPACE } from '../grid/grid';
import { quote, type Reading } from '../reading';
import { isNumber } from '../values/numbers';
import { Route } from '../values/ports';
import { clean, nameKey } from '../values/text';
import { readHeading } from './header-words';
import { callNames, isZero, type Matrix, sliced } from './matrix-cells';
import { withoutSums } from './matrix-sums';
import { isTotalLabel } from './sums';

/** A pivot table has its filters and the names of its fields above the ports. */
const MOST_CAPTIONS = 10;
/** Rows and columns of sums, and the first or last port, have their label on one side only. */
const MOST_LONE_LABELS = 3;

export const isCaption = ({ cells }: Row): boolean =>
  cells.filter((cell) => !isBlank(cell) && !isTotalLabel(cell)).length <= 2;

/** Ports along the top and down the side. A pivot table leaves out the first destination and the last origin. */
export function labelledMatrix(all: Row[], grid: Grid): Matrix | undefined {
  const margin = all.reduce(
    (least, { cells }) =>
      Math.min(
        least,
        cells.findIndex((cell) => !isBlank(cell)),
      ),
    Infinity,
  );
  const rows = margin > 0 ? all.map((row) => sliced(row, margin)) : all;
  for (let top = 0; top < Math.min(MOST_CAPTIONS, rows.length - 1); top++) {
    const matrix = matrixUnder(rows, top, grid);
    if (matrix || !isCaption(rows[top])) return matrix;
  }
  return undefined;
}

function matrixUnder(all: Row[], index: number, { reading, delimiter }: Grid): Matrix | undefined {
  const header = all[index];
  const route = reading.options.route && new Route(reading.options.route);
  const top = header.cells.slice(0, filledWidth(header.cells)).map(clean);
  const rowCount = all.length - index - 1;
  const first = all[index + 1].cells;
  const lacksCorner = nameKey(top[0]) === nameKey(first[0]) && filledWidth(first) === top.length + 1;
  if (isNumber(top[0]) && !(lacksCorner && rowCount === top.length)) return undefined;
  const labels = lacksCorner ? top : top.slice(1);
  // With a route, "A,B,5" is a row of a list, and ",B,C" the top of a matrix.
  if (
    route
      ? labels.filter((label) => route.has(label)).length < 2
      : rowCount > labels.length + MOST_LONE_LABELS
  )
    return undefined;

  const below = all.slice(index + 1);
  const side = below.map(({ cells }) => clean(cells[0]));
  const [onTop, atSide] = [labels, side].map((names) => new Set(names.filter(Boolean).map(nameKey)));
  const isPort = (label: string): boolean =>
    route ? route.has(label) : onTop.has(nameKey(label)) && atSide.has(nameKey(label));
  if (
    labels.length < 2 ||
    (!side.some(isPort) && (!route || side.every((label) => isZero(label) || isNumber(label))))
  )
    return undefined;
  // A column of sums may have no label, or have it in the row above.
  if (
    below.every(({ cells }) => filledWidth(cells) <= labels.length + 2) &&
    below.filter(({ cells }) => filledWidth(cells) === labels.length + 2).length > 1
  )
    labels.push('');
  const faulty = below.find(
    ({ cells }) =>
      filledWidth(cells) > labels.length + 1 || (delimiter === WHITESPACE && cells.length <= labels.length),
  );

  // Sums on both sides may have one label, so the last of each is in doubt even then.
  const isSurePort = (label: string): boolean =>
    isPort(label) &&
    (route !== undefined ||
      label !== labels.at(-1) ||
      label !== side.at(-1) ||
      below.at(-1)!.cells.slice(1).every(isZero));
  const matrix = withoutSums(
    { origins: side, destinations: labels, rows: below.map((row) => sliced(row, 1)) },
    isSurePort,
    reading,
  );
  const onlyOrigins = matrix.origins.filter((origin) => !onTop.has(nameKey(origin)));
  if (!route && (onlyOrigins.length > 1 || matrix.destinations.length < 2 || matrix.rows.length === 0))
    return undefined;
  if (faulty) {
    const width = filledWidth(faulty.cells) - 1;
    if (width > labels.length)
      throw reading.error(`this row has ${width} counts for ${labels.length} ports`, faulty);
    throw reading.error(`the row of ${quote(faulty.cells[0])} is short: write 0 in its empty cells`, faulty);
  }

  const isTransposed = saysTransposed(all.slice(0, index + 1)) && !runsForward(matrix, route);
  const [from, to] = isTransposed
    ? [matrix.destinations, matrix.origins]
    : [matrix.origins, matrix.destinations];
  const ports = [...from.filter((label) => !to.some((other) => nameKey(other) === nameKey(label))), ...to];
  if (!route && index > 0) requireOrder(matrix, ports, header, reading);
  return {
    ...numberCalls(matrix, header, reading),
    isTransposed,
    route: route?.ports ?? (ports.every(isNumber) ? undefined : ports),
  };
}

/** Whether the corner names the ports down the side as the destinations, as "POD" and "To \ From" do. */
function saysTransposed(rows: Row[]): boolean {
  const corner = rows.at(-1)!.cells[0] || (rows.at(-2)?.cells[0] ?? '');
  return readHeading(corner.split(/[/\\|]/)[0]).side === 'end';
}

function runsForward({ origins, destinations, rows }: Matrix, given: Route | undefined): boolean {
  const route = given ?? new Route(destinations);
  const isForward = (i: number, j: number): boolean =>
    !(route.calls(origins[i])[0] >= route.calls(destinations[j])[0]);
  return (
    !route.repeatsPort &&
    rows.every(({ cells }, i) => cells.every((cell, j) => isZero(cell) || isForward(i, j)))
  );
}

/** A pivot table sorts its labels, so their order is the route's only if cargo links each port to the next. */
function requireOrder(
  { origins, destinations, rows }: Matrix,
  ports: string[],
  header: Row,
  reading: Reading,
): void {
  const isSorted = destinations.every((label, j) => j === 0 || nameKey(destinations[j - 1]) < nameKey(label));
  const isLinked = (port: string, call: number): boolean =>
    call === 0 || !isZero(rows[origins.indexOf(ports[call - 1])]?.cells[destinations.indexOf(port)]);
  if (!isSorted || ports.every(isNumber) || ports.every(isLinked)) return;
  throw reading.error(
    'the ports of this pivot table are in alphabetical order: give the order of the calls with --route',
    header,
  );
}

/** Where both sides list the same calls, a port may come twice. */
function numberCalls(matrix: Matrix, header: Row, reading: Reading): Matrix {
  const [origins, destinations] = [matrix.origins, matrix.destinations].map((labels) => labels.map(nameKey));
  if (origins.join('\n') === destinations.join('\n')) {
    return { ...matrix, origins: callNames(matrix.origins), destinations: callNames(matrix.destinations) };
  }
  if ([origins, destinations].every((keys) => new Set(keys).size === keys.length)) return matrix;
  throw reading.error(
    'the matrix names a port twice: list the same calls along the top and down the side',
    header,
  );
}
