import { parse } from 'node:path';
import { invalidInput } from '../../errors';
import { bpseqRow, readBpseq } from './bpseq';
import { ctRow, readCt } from './ct';
import { readDotBracket } from './dot-bracket';
import { type Line, nonBlankLines, plain } from './lines';
import type { RnaStructure } from './structure';

export interface ReadRnaOptions {
  /** The file's name, for errors and for structures that have no name of their own. */
  file?: string;
}

/** Reads every structure in a BPSEQ, CT or dot-bracket file. The content decides the format. */
export function readRna(content: string, options: ReadRnaOptions = {}): RnaStructure[] {
  const file = plain(options.file ?? 'input');
  const lines = nonBlankLines(content, file);
  const structures = readerFor(lines)(lines);
  if (structures.length === 0) throw invalidInput(`${file} holds no RNA structure`);
  return structures.map((structure) => ({ ...structure, name: structure.name || parse(file).name }));
}

/** The majority of rows decides, because a header or a damaged row can look like a row of the other format. */
function readerFor(lines: readonly Line[]): (lines: readonly Line[]) => RnaStructure[] {
  const ctRows = lines.reduce((count, line) => count + (ctRow(line) ? 1 : 0), 0);
  const bpseqRows = lines.reduce((count, line) => count + (bpseqRow(line) ? 1 : 0), 0);
  if (ctRows + bpseqRows === 0) return readDotBracket;
  return ctRows >= bpseqRows ? readCt : readBpseq;
}
