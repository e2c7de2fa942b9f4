import { readAsGraph } from './graphs';
import { openContent } from './grid/content';
import { checkRowCount, type Grid, WHITESPACE } from './grid/grid';
import { readText } from './grid/text';
import { checkReadOptions } from './read-options';
import { Reading } from './reading';
import { accountOf } from './table/account';
import { tidyBody } from './table/body';
import { refuseDoubtfulCounts } from './table/doubtful-counts';
import { findLayout } from './table/find-layout';
import { hasNoUnits, readIntervals } from './table/intervals';
import { chooseItemColumns, readItems } from './table/items';
import { withTimeColumns } from './table/time-columns';
import type { ReadOptions, Table } from './types';

/**
 * Reads intervals from the content of a CSV, TSV, text, JSON, JSON Lines or xlsx file.
 * Where the file could mean two things, the error names the line and the option that settles it.
 */
export function readTable(content: Uint8Array | string, options: ReadOptions = {}): Table {
  checkReadOptions(options);
  const reading = new Reading(options);
  const opened = openContent(content, reading);
  return (
    readAsGraph(opened, reading) ?? readGrid(typeof opened === 'string' ? readText(opened, reading) : opened)
  );
}

function readGrid(grid: Grid): Table {
  const { reading, delimiter } = grid;
  const { keepZeroCounts, sizes, stackNames } = reading.options;
  const { layout: found, voyage } = findLayout(grid);
  const body = tidyBody(found, grid);
  checkRowCount(body.length, reading);
  if (body.length === 0) reading.note('there are no intervals');
  const filled = body.filter((row) => !hasNoUnits(row, found));
  if (filled.length < body.length && !keepZeroCounts) {
    const first = body.find((row) => hasNoUnits(row, found));
    reading.note(`skipped each row whose count is 0 (${body.length - filled.length} in all)`, first);
  }

  const layout = {
    ...withTimeColumns({ ...found, body: filled }, reading),
    body: keepZeroCounts ? body : filled,
  };
  const { values, positions } = readIntervals(layout, filled, grid);
  const itemColumns = chooseItemColumns(layout, grid);
  refuseDoubtfulCounts(layout, Object.values(itemColumns), reading);
  return {
    ...values,
    ...itemColumns,
    ...((sizes || stackNames) && { items: readItems(values.intervals, layout, itemColumns, grid) }),
    columns: layout.columns,
    rows: layout.body.map(({ cells }) => cells),
    startColumn: layout.start,
    endColumn: layout.end,
    countColumn: layout.count,
    lines: layout.body.map(({ line }) => line),
    lineLabel: reading.lineLabel,
    delimiter: delimiter === undefined || delimiter === WHITESPACE ? ',' : delimiter,
    height: voyage.height ?? grid.height,
    availableStacks: voyage.availableStacks,
    account: accountOf(layout, positions, itemColumns, reading),
    notes: reading.notes,
  };
}
