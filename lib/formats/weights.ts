// The weights of a table's rows, for the heaviest independent set.
import { quote, quoteAll, Reading } from './reading';
import type { ReadOptions, Table } from './types';
import { isNumberWith, parseNumber } from './values/numbers';
import { clean, nameKey } from './values/text';

const WEIGHT = /^(?:weights?|gewicht|poids|peso)(?: ?[([].*[)\]])?$/;

/** The units of a row nest, so a row weighs its weight times its count. `columns` are the headers that were used. */
export function rowWeights(
  table: Table,
  wanted: string | false | undefined,
  options: Pick<ReadOptions, 'name' | 'decimal'>,
): { weights: number[]; columns: string[] } {
  const reading = new Reading(options);
  const column = wanted === false ? undefined : findColumn(table.columns, wanted, reading);
  const own = column === undefined ? undefined : readWeights(table, column, reading);
  return {
    weights: table.rows.map((_, row) => (own?.[row] ?? 1) * (table.intervals.counts?.[row] ?? 1)),
    columns: [column, table.countColumn].flatMap((used) => (used === undefined ? [] : table.columns[used])),
  };
}

function findColumn(
  columns: readonly string[],
  wanted: string | undefined,
  reading: Reading,
): number | undefined {
  const found = columns.findIndex((name) =>
    wanted ? nameKey(name) === nameKey(wanted) : WEIGHT.test(nameKey(name)),
  );
  if (found >= 0) return found;
  if (wanted === undefined) return undefined;
  if (Number(wanted) - 1 in columns) return Number(wanted) - 1;
  throw reading.error(`found no column ${quote(wanted)} among ${quoteAll(columns)}`);
}

function readWeights({ rows, columns, lines, delimiter }: Table, column: number, reading: Reading): number[] {
  const texts = rows.map((cells) => clean(cells[column]));
  const fits = (mark: 'point' | 'comma'): boolean => texts.every((text) => isNumberWith(mark, text));
  const usual = delimiter === ';' ? (['comma', 'point'] as const) : (['point', 'comma'] as const);
  const mark = reading.options.decimal ?? usual.find(fits) ?? usual[0];
  return texts.map((text, row) => {
    const weight = parseNumber(text, mark);
    if (Number.isFinite(weight)) return weight;
    const place = lines && { line: lines[row], column: columns[column] };
    throw reading.error(`${quote(text)} in the column ${quote(columns[column])} is not a number`, place);
  });
}
