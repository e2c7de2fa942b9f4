import { parse } from 'node:path';
import { invalidInput } from '../../core/errors';
import { LIMITS } from '../../core/limits';
import { decodeText } from '../decode';
import { checkReadOptions } from '../read-options';
import { Reading } from '../reading';
import type { ReadOptions } from '../types';
import { bpseqRow, readBpseq } from './bpseq';
import { ctRow, readCt } from './ct';
import { readDotBracket } from './dot-bracket';
import { type Line, nonBlankLines, plain } from './lines';
import type { RnaStructure } from './structure';

/** `name` is the file's: it opens each error, and names the structures that have no name of their own. */
export type ReadRnaOptions = Pick<ReadOptions, 'name' | 'encoding'>;

/** Reads every structure in a BPSEQ, CT or dot-bracket file. The content decides the format. */
export function readRna(content: Uint8Array | string, options: ReadRnaOptions = {}): RnaStructure[] {
  checkReadOptions(options);
  const reading = new Reading(options);
  const lines = nonBlankLines(toText(content, reading), reading);
  const structures = readerFor(lines)(lines);
  if (structures.length === 0) throw reading.error('there is no RNA structure in it');
  const fallback = plain(parse(reading.name).name);
  return structures.map((structure) => ({ ...structure, name: structure.name || fallback }));
}

function toText(content: Uint8Array | string, reading: Reading): string {
  if (typeof content !== 'string' && !ArrayBuffer.isView(content)) {
    throw invalidInput("the file's content must be a string, a Buffer or a Uint8Array");
  }
  if (content.length > LIMITS.fileBytes)
    throw reading.tooLarge(`larger than ${LIMITS.fileBytes / 2 ** 20} MiB`);
  if (typeof content === 'string') return content;
  return decodeText(Buffer.from(content.buffer, content.byteOffset, content.byteLength), reading);
}

/** The majority of rows decides, because a header or a damaged row can look like a row of the other format. */
function readerFor(lines: readonly Line[]): (lines: readonly Line[]) => RnaStructure[] {
  const ctRows = lines.reduce((count, line) => count + (ctRow(line) ? 1 : 0), 0);
  const bpseqRows = lines.reduce((count, line) => count + (bpseqRow(line) ? 1 : 0), 0);
  if (ctRows + bpseqRows === 0) return readDotBracket;
  return ctRows >= bpseqRows ? readCt : readBpseq;
}
