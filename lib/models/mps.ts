// Free-format MPS, in the part of it that GLPK, CBC and HiGHS all read alike. Rows are named r0, r1, ... by
// their indexes in the model, and columns x0, x1, ... unless it has names for them.
import { groupBy } from '../core/arrays';
import { invalidInput } from '../core/errors';
import { BOOLEAN, readOptions } from '../core/intervals/options';
import { describe } from '../core/intervals/validate';
import type { Model } from '../solvers/addon';

interface MpsModel extends Model {
  name?: string | undefined;
  columnNames?: readonly string[] | undefined;
}

export interface MpsOptions {
  /**
   * Write a maximization with an OBJSENSE section, which GLPK and CBC do not take. By default its costs are
   * negated instead, and so is the value that a solver reports.
   */
  objsense?: boolean | undefined;
}

function columnName({ columnNames }: MpsModel, column: number): string {
  return columnNames?.[column] ?? `x${column}`;
}

/** Refuses what a reader would take for another model. */
function checkWritable({ costs, columnNames, rowLower, rowUpper }: MpsModel): void {
  const row = rowLower.findIndex((lower, at) => lower > rowUpper[at]);
  if (row >= 0) throw invalidInput(`row ${row} has its lower bound above its upper, which MPS cannot say`);
  if (!columnNames) return;
  if (columnNames.length !== costs.length || new Set(columnNames).size !== costs.length)
    throw invalidInput(`columnNames must be ${costs.length} different names`);
  const index = columnNames.findIndex((name) => !/^[A-Za-z_][!-~]{0,99}$/.test(name));
  if (index >= 0) {
    const rule = 'must be up to 100 ASCII characters without spaces, and begin with a letter';
    throw invalidInput(`the column name at index ${index} ${rule}, got ${describe(columnNames[index])}`, {
      index,
    });
  }
}

function rowKind(lower: number, upper: number): string {
  if (lower === upper) return 'E';
  if (lower > -Infinity) return 'G';
  return upper < Infinity ? 'L' : 'N';
}

/** A data line. Padding to the fixed format's fields keeps readers that guess the format on the right track. */
function line(kind: string, first: string, second: string = '', value: number | string = ''): string {
  return `${` ${kind.padEnd(2)} ${first.padEnd(8)}  ${second.padEnd(8)}  ${value}`.trimEnd()}\n`;
}

function* columnLines(model: MpsModel, costSign: number): Generator<string> {
  const { costs, integer, offsets, indexes, values } = model;
  const rowOf = new Int32Array(indexes.length);
  for (let row = 0; row + 1 < offsets.length; row++) rowOf.fill(row, offsets[row], offsets[row + 1]);
  const byColumn = groupBy(indexes, costs.length);
  const marker = (kind: string): string => line('', 'MARKER', "'MARKER'", `${' '.repeat(15)}'${kind}'`);
  for (let column = 0; column < costs.length; column++) {
    const [from, to] = [byColumn.offsets[column], byColumn.offsets[column + 1]];
    const name = columnName(model, column);
    if (integer[column] && !integer[column - 1]) yield marker('INTORG');
    // A column exists only if some line names it.
    if (costs[column] !== 0 || from === to) yield line('', name, 'cost', costSign * costs[column]);
    for (const at of byColumn.items.subarray(from, to)) yield line('', name, `r${rowOf[at]}`, values[at]);
    if (integer[column] && !integer[column + 1]) yield marker('INTEND');
  }
}

function* boundLines(model: MpsModel): Generator<string> {
  const { columnLower, columnUpper, integer } = model;
  for (let column = 0; column < integer.length; column++) {
    const [lower, upper, name] = [columnLower[column], columnUpper[column], columnName(model, column)];
    if (lower === -Infinity) yield line(upper === Infinity ? 'FR' : 'MI', 'BOUND', name);
    // Some readers drop an unstated lower bound at a negative upper one.
    else if (lower !== 0 || upper < 0) yield line('LO', 'BOUND', name, lower);
    if (upper < Infinity) yield line('UP', 'BOUND', name, upper);
    // Some readers take an integer column without an upper bound as 0-1.
    else if (integer[column] && lower > -Infinity) yield line('PL', 'BOUND', name);
  }
}

function* allLines(model: MpsModel, objsense: boolean): Generator<string> {
  const { rowLower, rowUpper } = model;
  const isNegated = model.maximize && !objsense;
  if (isNegated)
    yield '* The model maximizes. Its costs are negated here, so its value is minus this minimum.\n';
  yield `NAME          ${model.name ?? 'MODEL'}\n`;
  if (model.maximize && objsense) yield 'OBJSENSE\n    MAX\n';
  yield `ROWS\n${line('N', 'cost')}`;
  for (let row = 0; row < rowLower.length; row++)
    yield line(rowKind(rowLower[row], rowUpper[row]), `r${row}`);
  yield 'COLUMNS\n';
  yield* columnLines(model, isNegated ? -1 : 1);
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
export function* mpsChunks(model: MpsModel, options?: MpsOptions): Generator<string> {
  const { objsense = false } = readOptions(options, { objsense: BOOLEAN });
  checkWritable(model);
  let chunk = '';
  for (const text of allLines(model, objsense)) {
    chunk += text;
    if (chunk.length < 2 ** 16) continue;
    yield chunk;
    chunk = '';
  }
  yield chunk;
}

export function toMps(model: MpsModel, options?: MpsOptions): string {
  return [...mpsChunks(model, options)].join('');
}
