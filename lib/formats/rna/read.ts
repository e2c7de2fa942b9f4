import { parse } from 'node:path';
import { BOOLEAN, checkValue } from '../../core/intervals/options';
import { openContent } from '../grid/content';
import { checkReadOptions } from '../read-options';
import { Reading } from '../reading';
import type { ReadOptions } from '../types';
import { bpseqRow, readBpseq } from './bpseq';
import { ctRow, readCt } from './ct';
import { readDotBracket } from './dot-bracket';
import { isDssrReport, recordsOfReport } from './dssr';
import { type Line, nonBlankLines, plain } from './lines';
import { isStockholm, readStockholm } from './stockholm';
import type { RnaStructure } from './structure';
import { isStructureTable, readStructureTable } from './table';
import { isTrnascan, readTrnascan } from './trnascan';

/** `name` is the file's: it opens each error, and names the structures that have no name of their own. */
export interface ReadRnaOptions extends Pick<ReadOptions, 'name' | 'encoding'> {
  /** Whether consecutive lines of brackets are layers of one structure. By default their pairs decide. */
  layers?: boolean | undefined;
}

interface Format {
  name: string;
  fits(lines: readonly Line[]): boolean;
  read(lines: readonly Line[], layers?: boolean): RnaStructure[];
}

const countRows = (lines: readonly Line[], row: (line: Line) => unknown): number =>
  lines.reduce((count, line) => count + (row(line) ? 1 : 0), 0);

/** The first that fits is taken. A header or a damaged row of CT can look like BPSEQ, so there the majority decides. */
const FORMATS: Format[] = [
  { name: 'Stockholm format', fits: isStockholm, read: readStockholm },
  { name: 'the format of tRNAscan-SE', fits: isTrnascan, read: readTrnascan },
  { name: 'a report of DSSR', fits: isDssrReport, read: (lines) => readDotBracket(recordsOfReport(lines)) },
  { name: 'a table', fits: isStructureTable, read: readStructureTable },
  {
    name: 'CT format',
    fits: (lines) => countRows(lines, ctRow) >= Math.max(countRows(lines, bpseqRow), 1),
    read: readCt,
  },
  { name: 'BPSEQ format', fits: (lines) => lines.some(bpseqRow), read: readBpseq },
  { name: 'dot-bracket notation', fits: () => true, read: readDotBracket },
];

/** Reads every structure in a file. The content decides the format. */
export function readRna(content: Uint8Array | string, options: ReadRnaOptions = {}): RnaStructure[] {
  return readRnaFile(content, options).structures;
}

/** The same, with what to tell the user of the reading. */
export function readRnaFile(
  content: Uint8Array | string,
  options: ReadRnaOptions,
): { structures: RnaStructure[]; account: string; notes: string[] } {
  checkValue('options', options, {
    expected: 'an object',
    accepts: (value) => typeof value === 'object' && value !== null,
  });
  const { layers, ...readOptions } = options;
  if (layers !== undefined) checkValue('option layers', layers, BOOLEAN);
  checkReadOptions(readOptions);
  const reading = new Reading(readOptions);
  const text = openContent(content, reading);
  if (typeof text !== 'string') throw reading.error('this is a workbook: save it as CSV');

  const lines = nonBlankLines(text, reading);
  const format = FORMATS.find(({ fits }) => fits(lines))!;
  const structures = format.read(lines, layers);
  if (structures.length === 0) throw reading.error('there is no RNA structure in it');
  const fallback = plain(parse(reading.name).name);
  return {
    structures: structures.map((structure) => ({ ...structure, name: structure.name || fallback })),
    account: `Read ${reading.name}: ${structures.length} structure${structures.length > 1 ? 's' : ''} in ${format.name}.`,
    notes: reading.notes,
  };
}
