import { LIMITS } from '../../core/limits';
import type { Row } from '../grid/grid';
import { quote, type Reading } from '../reading';
import type { DecimalMark, Table } from '../types';
import { clean } from '../values/text';
import { Cells } from '../values/cells';
import { settleDecimalMark } from '../values/decimal-mark';
import { parseNumber } from '../values/numbers';
import { parsePositions, type Positions } from '../values/positions';
import type { Layout } from './layout';
import { endReader } from './split-dates';

const ZERO = /^[+-]?0+([.,]0*)?(e[+-]?\d+)?$/i;

/** Reads the values of a table whose layout is known. */
export function readIntervals(
  layout: Layout,
  reading: Reading,
  delimiter: string | undefined,
): Pick<Table, 'intervals' | 'rows' | 'axis' | 'kind' | 'decimal'> {
  const { body, start, end, count } = layout;
  // A row of no units is an empty row, whatever its ends say.
  const isEmpty = ({ cells }: Row): boolean => count !== undefined && ZERO.test(clean(cells[count]));
  const rows = body.filter((row) => !isEmpty(row));
  const endCells = new Cells(reading, rows, [start, end], layout.columns);
  [start, end].forEach((column, side) => {
    const read = endReader({ ...layout, body: rows }, column, reading);
    rows.forEach((row, i) => (endCells.texts[2 * i + side] = read(row)));
  });
  const countCells = count === undefined ? undefined : new Cells(reading, rows, [count], layout.columns);

  const mark = settleDecimalMark(endCells, countCells, delimiter);
  const counts = countCells && parseCounts(countCells, mark, layout.hasHeader);
  const positions = parsePositions(endCells, mark, layout.route ?? reading.options.route);
  const chords = layout.chords || reading.options.chords === true;
  const intervals = { ...pairUp(positions, endCells, chords), ...(counts && { counts }) };
  const axis = {
    axis: axisOf(positions, endCells.texts),
    kind: positions.ranked ? ('ranked' as const) : positions.kind,
    decimal: mark,
  };

  if (rows.length < body.length && reading.options.keepZeroCounts) {
    return {
      ...axis,
      rows: body.map(({ cells }) => cells),
      intervals: withPlaceholders(intervals, body.map(isEmpty)),
    };
  }
  if (rows.length < body.length) {
    reading.note(
      `skipped each row whose count is 0 (${body.length - rows.length} in all)`,
      body.find(isEmpty),
    );
  }
  layout.body = rows;
  return { ...axis, rows: rows.map(({ cells }) => cells), intervals };
}

function axisOf({ kind, ranked, values }: Positions, texts: string[]): Table['axis'] {
  if (!ranked && (kind === 'number' || kind === 'time')) return kind;
  let names: Map<number, string> | undefined;
  return (position) => (names ??= new Map(texts.map((text, i) => [values[i], text]))).get(position) ?? '';
}

const REVERSAL_ADVICE: Record<Positions['kind'], string> = {
  number: 'If the ends may come in either order, give --chords',
  time: 'Check its date, or name the columns with --start-column and --end-column',
  clock: 'If it runs past midnight, add dates to the times, so that each end has its own',
  port: 'Give the ports in the order of the calls with --route',
};

function pairUp({ values, kind }: Positions, cells: Cells, chords: boolean): Table['intervals'] {
  const starts = new Float64Array(values.length / 2);
  const ends = new Float64Array(values.length / 2);
  for (let i = 0; i < starts.length; i++) {
    const [start, end] = [values[2 * i], values[2 * i + 1]];
    if (start === end) throw cells.error(2 * i + 1, 'equals the start: an interval needs two different ends');
    if (start > end && !chords) {
      throw cells.error(
        2 * i + 1,
        `is before the start ${quote(cells.texts[2 * i])}. ${REVERSAL_ADVICE[kind]}`,
      );
    }
    starts[i] = Math.min(start, end);
    ends[i] = Math.max(start, end);
  }
  return { starts, ends };
}

function parseCounts(cells: Cells, mark: DecimalMark, foundByHeader: boolean): Float64Array {
  const advice = foundByHeader ? '. If this is not the count, give --count-column or --no-count-column' : '';
  return new Float64Array(cells.texts.length).map((_, index) => {
    const count = parseNumber(cells.texts[index], mark);
    if (Number.isSafeInteger(count) && count >= 0) return count;
    if (count > Number.MAX_SAFE_INTEGER)
      throw cells.error(index, `is far over the limit of ${LIMITS.intervals} units`);
    const problem = cells.texts[index] ? 'is not a whole number of 0 or more' : 'is empty';
    throw cells.error(index, problem + advice);
  });
}

/** Each empty row borrows the ends of the first real one, so that it is valid and widens no picture. */
function withPlaceholders(
  { starts, ends, counts }: Table['intervals'],
  isEmpty: boolean[],
): Table['intervals'] {
  const spread = (values: Float64Array, placeholder: number): Float64Array => {
    let next = 0;
    return Float64Array.from(isEmpty, (empty) => (empty ? placeholder : values[next++]));
  };
  return {
    starts: spread(starts, starts[0] ?? 0),
    ends: spread(ends, ends[0] ?? 1),
    counts: spread(counts!, 0),
  };
}
