import { invalidInput } from '../core/errors';
import { LIMITS } from '../core/limits';
import { decodeText } from './decode';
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
import { isZip, readXlsx } from './xlsx';

/**
 * Reads intervals from the content of a CSV, TSV, text, JSON, JSON Lines or xlsx file.
 * Where the file could mean two things, the error names the line and the option that settles it.
 */
export function readTable(content: Uint8Array | string, options: ReadOptions = {}): Table {
  checkReadOptions(options);
  const grid = readGrid(content, new Reading(options));
  const { reading, delimiter } = grid;
  const { layout, voyage } = findLayout(grid);
  layout.body = tidyBody(layout, grid);
  checkRowCount(layout.body.length, reading);
  if (layout.body.length === 0) reading.note('there are no intervals');
  return {
    ...readIntervals(layout, reading, delimiter),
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

function readGrid(content: Uint8Array | string, reading: Reading): Grid {
  if (typeof content !== 'string' && !ArrayBuffer.isView(content)) {
    throw invalidInput("the file's content must be a string, a Buffer or a Uint8Array");
  }
  if (content.length > LIMITS.fileBytes)
    throw reading.tooLarge(`larger than ${LIMITS.fileBytes / 2 ** 20} MiB`);
  if (typeof content === 'string') return readText(content.replace(/^\ufeff/, ''), reading);
  const bytes = Buffer.from(content.buffer, content.byteOffset, content.byteLength);
  return isZip(bytes) ? readXlsx(bytes, reading) : readText(decodeText(bytes, reading), reading);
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
