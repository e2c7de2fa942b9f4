// Free-format MPS. Columns are named x0, x1, ... and rows r0, r1, ... by their indexes in the model.
import { groupBy } from '../core/arrays';
import type { Model } from '../solvers/addon';

function rowKind(lower: number, upper: number): string {
  if (lower === upper) return 'E';
  if (lower > -Infinity) return 'G';
  return upper < Infinity ? 'L' : 'N';
}

/** A data line. Padding to the fixed format's fields keeps readers that guess the format on the right track. */
function line(kind: string, first: string, second: string = '', value: number | string = ''): string {
  return `${` ${kind.padEnd(2)} ${first.padEnd(8)}  ${second.padEnd(8)}  ${value}`.trimEnd()}\n`;
}

function* columnLines({ costs, integer, offsets, indexes, values }: Model): Generator<string> {
  const rowOf = new Int32Array(indexes.length);
  for (let row = 0; row + 1 < offsets.length; row++) rowOf.fill(row, offsets[row], offsets[row + 1]);
  const byColumn = groupBy(indexes, costs.length);
  const marker = (kind: string): string => line('', 'MARKER', "'MARKER'", `${' '.repeat(15)}'${kind}'`);
  for (let column = 0; column < costs.length; column++) {
    const [from, to] = [byColumn.offsets[column], byColumn.offsets[column + 1]];
    if (integer[column] && !integer[column - 1]) yield marker('INTORG');
    // A column exists only if some line names it.
    if (costs[column] !== 0 || from === to) yield line('', `x${column}`, 'cost', costs[column]);
    for (const at of byColumn.items.subarray(from, to))
      yield line('', `x${column}`, `r${rowOf[at]}`, values[at]);
    if (integer[column] && !integer[column + 1]) yield marker('INTEND');
  }
}

function* boundLines({ columnLower, columnUpper, integer }: Model): Generator<string> {
  for (let column = 0; column < integer.length; column++) {
    const [lower, upper, name] = [columnLower[column], columnUpper[column], `x${column}`];
    if (lower === -Infinity) yield line(upper === Infinity ? 'FR' : 'MI', 'BOUND', name);
    else if (lower !== 0) yield line('LO', 'BOUND', name, lower);
    if (upper < Infinity) yield line('UP', 'BOUND', name, upper);
    // Some readers take an integer column without an upper bound as 0-1.
    else if (integer[column] && lower > -Infinity) yield line('PL', 'BOUND', name);
  }
}

function* allLines(model: Model, name: string): Generator<string> {
  const { rowLower, rowUpper } = model;
  yield `NAME          ${name}\n${model.maximize ? 'OBJSENSE\n    MAX\n' : ''}ROWS\n${line('N', 'cost')}`;
  for (let row = 0; row < rowLower.length; row++)
    yield line(rowKind(rowLower[row], rowUpper[row]), `r${row}`);
  yield 'COLUMNS\n';
  yield* columnLines(model);
  yield 'RHS\n';
  const ranges: string[] = [];
  for (let row = 0; row < rowLower.length; row++) {
    const side = rowLower[row] > -Infinity ? rowLower[row] : rowUpper[row];
    const width = rowUpper[row] - rowLower[row];
    if (side !== 0 && side < Infinity) yield line('', 'RHS', `r${row}`, side);
    if (width > 0 && width < Infinity) ranges.push(line('', 'RANGE', `r${row}`, width));
  }
  if (ranges.length > 0) yield* ['RANGES\n', ...ranges];
  yield 'BOUNDS\n';
  yield* boundLines(model);
  yield 'ENDATA\n';
}

/** The text of an MPS file, in pieces: a large model's would not fit in one string. */
export function* mpsChunks(model: Model & { name?: string }): Generator<string> {
  let chunk = '';
  for (const text of allLines(model, model.name ?? 'MODEL')) {
    chunk += text;
    if (chunk.length < 2 ** 16) continue;
    yield chunk;
    chunk = '';
  }
  yield chunk;
}

export function toMps(model: Model & { name?: string }): string {
  return [...mpsChunks(model)].join('');
}
