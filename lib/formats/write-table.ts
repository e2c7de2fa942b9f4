import type { Fit } from '../core/fit/types';
import { type FitSetting, fitSheet } from './plan/fit-sheet';
import { type PlainResult, resultSheet } from './plan/result-sheet';
import type { Sheet, WriteOptions } from './plan/sheet';
import type { Table } from './types';
import { writeCsv } from './write-csv';
import { writeXlsx } from './write-xlsx';

/** A result of `fit` needs the options that `fit` was given, for its stacks' names and capacities. */
type Answer =
  | [result: PlainResult, options?: WriteOptions | undefined]
  | [result: Fit, options: FitSetting & WriteOptions];

/** Yields the table with the answer beside its rows, as lines of CSV that each end in a newline. */
export function* writeTable(table: Table, ...answer: Answer): Generator<string, void, undefined> {
  yield* writeCsv(sheetOf(table, answer), table.delimiter);
}

/** The same rows as the bytes of an xlsx file. */
export function writeWorkbook(table: Table, ...answer: Answer): Uint8Array {
  return writeXlsx(sheetOf(table, answer), table);
}

function sheetOf(table: Table, [result, options = {}]: Answer): Sheet {
  return 'leftOut' in result
    ? fitSheet(table, result, options as FitSetting)
    : resultSheet(table, result, options);
}
