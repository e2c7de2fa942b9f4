/** BPSEQ: any header lines, then rows of `index base partner`. */
import { quote } from '../reading';
import { type BaseRow, checkNotRepeated, toStructure } from './base-rows';
import { errorAt, isComment, type Line, plain } from './lines';
import type { RnaStructure } from './structure';

const ROW = /^(\d+)\s+(\S+)\s+(\d+)$/;
const NAME = /^(?:>|#?\s*(?:file)?name:)(.+)/i;

export function bpseqRow(line: Line): BaseRow | undefined {
  const fields = ROW.exec(line.text);
  return fields ? { line, index: Number(fields[1]), base: fields[2], partner: Number(fields[3]) } : undefined;
}

export function readBpseq(lines: readonly Line[]): RnaStructure[] {
  const blocks: { name: string; rows: BaseRow[] }[] = [];
  let header: Line[] = [];
  for (const line of lines) {
    const row = bpseqRow(line);
    if (!row) {
      if (/^\d+\s+\S(\s|$)/.test(line.text) || (blocks.length > 0 && /^\d/.test(line.text)))
        throw notARow(line);
      header.push(line);
      continue;
    }
    const current = blocks.at(-1);
    checkNotRepeated(row, current?.rows.at(-1));
    if (current && row.index !== 1) {
      checkOnlyComments(header);
      current.rows.push(row);
    } else {
      blocks.push({ name: nameIn(header), rows: [row] });
    }
    header = [];
  }
  checkOnlyComments(header);
  return blocks.map(({ name, rows }) => toStructure(name, rows));
}

function nameIn(header: readonly Line[]): string {
  return plain(header.map((line) => NAME.exec(line.text)?.[1]).find(Boolean) ?? '');
}

/** Text that heads no structure may be a damaged row, so it cannot be skipped. */
function checkOnlyComments(lines: readonly Line[]): void {
  const stray = lines.find((line) => !isComment(line));
  if (stray) throw notARow(stray);
}

function notARow(line: Line): Error {
  return errorAt(line, `expected a BPSEQ row of index, base and partner, not ${quote(line.text)}`);
}
