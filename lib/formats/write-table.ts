import { invalidInput } from '../core/errors';
import type { Coloring, FractionalColoring, Result, Stowage } from '../core/types';
import type { Table } from './types';
import { nameKey } from './values/text';
import { isNumber } from './values/numbers';

const FORMULA = /^(?:[\t\r]|\s*[=+\-@].)/s;

/** Yields the table with the answer beside its rows, as lines of CSV that each end in a newline. */
export function* writeTable(table: Table, result: Result): Generator<string, void, undefined> {
  const indexCount = result.certificate.weights.length;
  if (indexCount !== table.rows.length) {
    throw invalidInput(`the result is for ${indexCount} intervals, but the table has ${table.rows.length}`);
  }
  const rows =
    'colors' in result
      ? coloredRows(table, result)
      : 'stacks' in result
        ? stowedRows(table, result)
        : sharedRows(table, result);
  const needsQuotes = new RegExp(`["\\r\\n${table.delimiter}]`);
  const writeCell = (cell: string): string => {
    const text = FORMULA.test(cell) && !isNumber(cell.trim()) ? `'${cell}` : cell;
    return needsQuotes.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
  };
  for (const cells of rows) yield `${cells.map(writeCell).join(table.delimiter)}\n`;
}

function* coloredRows({ columns, rows }: Table, { colors }: Coloring): Generator<string[]> {
  yield withNewColumns(columns, 'color');
  for (const [index, cells] of rows.entries()) yield [...cells, String(colors[index])];
}

/** One row for each item and stack. Its count is what lies in that stack. */
function* stowedRows({ columns, rows, countColumn }: Table, { stacks }: Stowage): Generator<string[]> {
  yield countColumn === undefined
    ? withNewColumns(columns, 'count', 'stack')
    : withNewColumns(columns, 'stack');
  for (const [index, holders] of groupsOfEach(rows.length, stacks).entries()) {
    for (let first = 0, next = 0; first < holders.length; first = next) {
      while (holders[next] === holders[first]) next++;
      const count = String(next - first);
      const cells =
        countColumn === undefined ? [...rows[index], count] : rows[index].with(countColumn, count);
      yield [...cells, String(holders[first])];
    }
  }
}

/** One row for each interval and set that holds it. */
function* sharedRows({ columns, rows, delimiter }: Table, { sets }: FractionalColoring): Generator<string[]> {
  yield withNewColumns(columns, 'color', 'weight');
  // A spreadsheet that separates with semicolons expects decimal commas.
  const weights = sets.map(({ weight }) => String(weight).replace('.', delimiter === ';' ? ',' : '.'));
  for (const [index, holders] of groupsOfEach(
    rows.length,
    sets.map(({ members }) => members),
  ).entries()) {
    for (const set of holders) yield [...rows[index], String(set), weights[set]];
  }
}

/** For each index, the groups that hold it, in order and once for each time that they do. */
function groupsOfEach(indexCount: number, groups: readonly number[][]): number[][] {
  const holders = Array.from({ length: indexCount }, (): number[] => []);
  groups.forEach((members, group) => members.forEach((index) => holders[index].push(group)));
  return holders;
}

/** A vehicle may have a color of its own: ours is then `color_2`. */
function withNewColumns(columns: readonly string[], ...names: string[]): string[] {
  const taken = new Set(columns.map(nameKey));
  const unused = (name: string): string => {
    let candidate = name;
    for (let n = 2; taken.has(candidate); n++) candidate = `${name}_${n}`;
    return candidate;
  };
  return [...columns, ...names.map(unused)];
}
