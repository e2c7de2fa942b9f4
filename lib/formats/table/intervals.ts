import { LIMITS } from '../../core/limits';
import type { Grid, Row } from '../grid/grid';
import { quote } from '../reading';
import type { DecimalMark, Table } from '../types';
import { bareForm, passMidnight } from '../values/bare-clocks';
import { Cells } from '../values/cells';
import { settleDecimalMark } from '../values/decimal-mark';
import { parseNumber } from '../values/numbers';
import { Route } from '../values/ports';
import { parsePositions, type Positions } from '../values/positions';
import { clean } from '../values/text';
import { namedAsTimes } from './column-roles';
import { describeColumns } from './columns';
import { companionsOf } from './companions';
import type { Layout } from './layout';

const ZERO = /^[+-]?0+([.,]0*)?(e[+-]?\d+)?$/i;

type Values = Pick<Table, 'intervals' | 'axis' | 'kind' | 'offsets' | 'decimal' | 'dateOrder'>;

/** A row of no units is an empty row, whatever its ends say. */
export function hasNoUnits({ cells }: Row, { count }: Layout): boolean {
  return count !== undefined && ZERO.test(clean(cells[count]));
}

/** Reads the values of a table whose layout is known. `rows` are those of the body that have units. */
export function readIntervals(
  layout: Layout,
  rows: Row[],
  { reading, delimiter }: Grid,
): { values: Values; positions: Positions } {
  const { body, columns, start, end, count } = layout;
  const endCells = new Cells(reading, rows, [start, end], columns);
  const countCells = count === undefined ? undefined : new Cells(reading, rows, [count], columns);
  const mark = settleDecimalMark(endCells, countCells, delimiter);
  const counts = countCells && parseCounts(countCells, mark, layout);

  const ports = layout.route ?? reading.options.route;
  const route = ports && new Route(ports);
  const inOrder = !layout.chords && reading.options.chords !== true;
  const isTimes = namedAsTimes(describeColumns([columns[start], columns[end]], []));
  const positions = parsePositions(endCells, {
    ...companionsOf(layout, endCells),
    mark,
    route,
    inOrder,
    namedAsTimes: isTimes,
  });
  if (inOrder) requireOrder(positions, endCells, isTimes, layout);
  const { values, ahead, kind, ranked, order } = positions;
  const equal = values.findIndex((value, i) => i % 2 === 1 && value === values[i - 1]);
  if (equal >= 0) throw endCells.error(equal, 'equals the start: an interval needs two different ends');

  // Each empty row borrows the ends of the first real one, so that it is valid and widens no picture.
  const spread = (read: (row: number) => number, placeholder: number): Float64Array => {
    let next = 0;
    return new Float64Array(body.length).map((_, i) => (body[i] === rows[next] ? read(next++) : placeholder));
  };
  const perSide = (source: Float64Array): { starts: Float64Array; ends: Float64Array } => {
    const [starts, ends] = [0, 1].map((side) => {
      const read = (row: number): number =>
        source[2 * row + (values[2 * row] > values[2 * row + 1] ? 1 - side : side)];
      return spread(read, read(0) ?? side);
    });
    return { starts, ends };
  };
  return {
    positions,
    values: {
      intervals: { ...perSide(values), ...(counts && { counts: spread((row) => counts[row], 0) }) },
      axis: axisOf(positions, endCells, layout, route),
      kind: ranked ? 'ranked' : kind,
      offsets: ahead && perSide(ahead),
      decimal: mark,
      dateOrder: order,
    },
  };
}

function axisOf(
  { kind, ranked, values }: Positions,
  cells: Cells,
  { parts, start, end }: Layout,
  route?: Route,
): Table['axis'] {
  if (!ranked && (kind === 'number' || kind === 'time')) return kind;
  if (route?.repeatsPort) return (position) => (route.ports[position] ? route.nameOf(position) : '');
  const nameOf = (index: number): string => {
    const day = parts?.[index % 2].day;
    const isOwn = day !== undefined && day !== start && day !== end;
    return isOwn ? `${clean(cells.rowOf(index).cells[day])} ${cells.written(index)}` : cells.written(index);
  };
  let names: Map<number, string> | undefined;
  return (position) =>
    (names ??= new Map(Array.from(values, (value, i) => [value, nameOf(i)]))).get(position) ?? '';
}

function requireOrder(positions: Positions, cells: Cells, isTimes: boolean, layout: Layout): void {
  const { values } = positions;
  const reversed = values.findIndex((value, i) => i % 2 === 1 && value < values[i - 1]);
  if (reversed < 0) return;
  const allAre = values.length > 2 && values.every((value, i) => i % 2 === 0 || value < values[i - 1]);
  const swap = layout.isMatrix
    ? 'The rows must be the origins and the columns the destinations, and --route gives the order of the calls'
    : `Every row is so: if ${quote(cells.nameOf(1))} holds the starts, say so with --start-column and --end-column`;
  const advice = adviceOnOrder(positions, cells, isTimes, allAre ? swap : undefined);
  throw cells.error(reversed, `is before the start ${quote(cells.written(reversed - 1))}. ${advice}`);
}

function adviceOnOrder(
  { kind }: Positions,
  { texts }: Cells,
  isTimes: boolean,
  swap: string | undefined,
): string {
  if (kind === 'port') {
    return `Give the calls in their order with --route, and a port again each time that it is called at${swap ? `. ${swap}` : ''}`;
  }
  if (kind !== 'number') return swap ?? 'Check its day and its time';
  const asClocks = 'If these are clock times that pass midnight, write them as in 22:15 or give --day-starts';
  if (passMidnight(texts) && (isTimes || bareForm(texts) !== 'hours')) return asClocks;
  return swap ?? (isTimes ? 'Check the row' : 'If the ends may come in either order, give --chords');
}

function parseCounts(cells: Cells, mark: DecimalMark, { headers, count: column }: Layout): Float64Array {
  const advice =
    headers.length > 0 ? '. If this is not the count, give --count-column or --no-count-column' : '';
  return new Float64Array(cells.texts.length).map((_, index) => {
    if (cells.rowOf(index).merged?.includes(column!))
      throw cells.error(index, 'is merged over several rows: give each its own count');
    const count = parseNumber(cells.texts[index], mark);
    if (Number.isSafeInteger(count) && count >= 0) return count;
    if (count > Number.MAX_SAFE_INTEGER)
      throw cells.error(index, `is far over the limit of ${LIMITS.intervals} units`);
    const problem = cells.texts[index] ? 'is not a whole number of 0 or more' : 'is empty';
    throw cells.error(index, problem + advice);
  });
}
