import { readAsGraph } from './graphs';
import { openContent } from './grid/content';
import { checkRowCount, type Grid, WHITESPACE } from './grid/grid';
import { readText } from './grid/text';
import { checkReadOptions } from './read-options';
import { quote, Reading } from './reading';
import { tidyBody } from './table/body';
import { layoutUnderHeader } from './table/columns';
import { findHeader } from './table/header';
import { layoutWithoutKnownHeader } from './table/headerless';
import { readIntervals } from './table/intervals';
import type { Layout } from './table/layout';
import { layoutMatrix } from './table/matrix';
import { splitPreamble, type Voyage } from './table/preamble';
import type { ReadOptions, Table } from './types';
import { chooseItemColumns, readItems } from './table/items';

/**
 * Reads intervals from the content of a CSV, TSV, text, JSON, JSON Lines or xlsx file.
 * Where the file could mean two things, the error names the line and the option that settles it.
 */
export function readTable(content: Uint8Array | string, options: ReadOptions = {}): Table {
  checkReadOptions(options);
  const fileReading = new Reading(options);
  const opened = openContent(content, fileReading);
  const graph = readAsGraph(opened, fileReading);
  if (graph) return graph;
  const grid = typeof opened === 'string' ? readText(opened, fileReading) : opened;
  const { reading, delimiter } = grid;
  const { layout, voyage } = findLayout(grid);
  layout.body = tidyBody(layout, grid);
  checkRowCount(layout.body.length, reading);
  if (layout.body.length === 0) reading.note('there are no intervals');
  const read = readIntervals(layout, reading, delimiter);
  const itemColumns = chooseItemColumns(layout, grid);
  return {
    ...read,
    ...itemColumns,
    ...((options.sizes || options.stackNames) && {
      items: readItems(read.intervals, layout, itemColumns, grid),
    }),
    lines: layout.body.map(({ line }) => line),
    lineLabel: reading.lineLabel,
    columns: layout.columns,
    startColumn: layout.start,
    endColumn: layout.end,
    countColumn: layout.count,
    delimiter: delimiter === undefined || delimiter === WHITESPACE ? ',' : delimiter,
    height: voyage.height ?? grid.height,
    availableStacks: voyage.availableStacks,
    notes: reading.notes,
  };
}

function findLayout(grid: Grid): { layout: Layout; voyage: Voyage } {
  const { reading, rows } = grid;
  const { voyage, titles, rest } = splitPreamble(grid);
  const headerIndex = findHeader(rows, reading.options);
  if (headerIndex !== undefined) return { voyage, layout: layoutUnderHeader(headerIndex, grid) };
  if (titles.length > 0)
    reading.note(`skipped the title ${quote(titles[0].cells.join(' ').trim())}`, titles[0]);
  if (rest.length === 0) {
    if (voyage.portCount) throw reading.error(`the file states ${voyage.portCount} ports, but has no matrix`);
    return {
      voyage,
      layout: { columns: ['start', 'end'], body: [], start: 0, end: 1, chords: false, hasHeader: false },
    };
  }
  const matrix = reading.options.startColumn ? undefined : layoutMatrix(rest, grid, voyage.portCount);
  return { voyage, layout: matrix ?? layoutWithoutKnownHeader(rest, grid) };
}
