// tRNAscan-SE: a title for each gene, some lines about it, and then `Seq:` and `Str:`.
import { withAnglesTurned } from './brackets';
import { toStructures } from './dot-bracket';
import { errorAt, type Line, plain } from './lines';
import type { DotBracketRecord } from './records';
import type { RnaStructure } from './structure';

const TITLE = /^(.+?)\s\(\d+-\d+\)\s+Length:/;
const SEQUENCE = /^Seq:\s+(\S+)$/;
const STRUCTURE = /^Str:\s+(\S+)$/;

export function isTrnascan(lines: readonly Line[]): boolean {
  return lines.some(({ text }) => STRUCTURE.test(text));
}

export function readTrnascan(lines: readonly Line[]): RnaStructure[] {
  const records: DotBracketRecord[] = [];
  let gene: { title: string; sequence: string; line: Line } | undefined;
  const checkClosed = (): void => {
    if (gene) throw errorAt(gene.line, 'this gene has no "Str:" line');
  };
  for (const line of lines) {
    const [title, sequence, symbols] = [TITLE, SEQUENCE, STRUCTURE].map(
      (pattern) => pattern.exec(line.text)?.[1],
    );
    if (title) {
      checkClosed();
      gene = { title: plain(title), sequence: '', line };
    } else if (sequence) gene = { title: '', line, ...gene, sequence };
    else if (symbols) {
      records.push({
        title: '',
        sequence: '',
        ...gene,
        parts: [{ symbols: withAnglesTurned(symbols), line }],
      });
      gene = undefined;
    }
  }
  checkClosed();
  return toStructures(records);
}
