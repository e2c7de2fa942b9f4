import { type PlainResult, resultSheet } from './plan/result-sheet';
import type { WriteOptions } from './plan/sheet';
import type { Table } from './types';
import { writeCsv } from './write-csv';

/** Yields the table with the answer beside its rows, as lines of CSV that each end in a newline. */
export function* writeTable(
  table: Table,
  result: PlainResult,
  options: WriteOptions = {},
): Generator<string, void, undefined> {
  yield* writeCsv(resultSheet(table, result, options), table.delimiter);
}
