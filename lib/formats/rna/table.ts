// A CSV or TSV file with one structure to a row, as RNAcofold and many data sets write it.
import { splitRows } from '../grid/delimited';
import { toStructures } from './dot-bracket';
import { errorAt, isComment, type Line, plain } from './lines';
import type { RnaStructure } from './structure';

const STRUCTURE = /^(?:(?:secondary|mfe|target)[ _]?)?(?:structure|struct)$|^(?:dot[ _-]?bracket|dbn|ss)$/i;
const SEQUENCE = /^seq(?:uence)?$/i;
const NAME = /^(?:seq[ _]?)?(?:id|name)$|^title$/i;

function headerOf(lines: readonly Line[]): { delimiter: string; columns: string[] } {
  const text = lines.find((line) => !isComment(line))?.text ?? '';
  const delimiter = /[\t;,]/.exec(text)?.[0] ?? ',';
  return { delimiter, columns: text.split(delimiter).map((cell) => cell.replaceAll('"', '').trim()) };
}

export function isStructureTable(lines: readonly Line[]): boolean {
  const { columns } = headerOf(lines);
  return (
    columns.length > 1 && !columns[0].startsWith('>') && columns.some((column) => STRUCTURE.test(column))
  );
}

export function readStructureTable(lines: readonly Line[]): RnaStructure[] {
  const { delimiter, columns } = headerOf(lines);
  const [structure, sequence, name] = [STRUCTURE, SEQUENCE, NAME].map((word) =>
    columns.findIndex((column) => word.test(column)),
  );
  const body = lines.filter((line) => !isComment(line)).slice(1);
  const rows = splitRows(body.map(({ text }) => text).join('\n'), delimiter, lines[0].reading, true);
  return toStructures(
    rows.map(({ cells, line: row }) => {
      const line = body[row - 1];
      const cell = (column: number): string => cells[column]?.trim() ?? '';
      if (!cell(structure)) throw errorAt(line, 'this row has no structure');
      return {
        title: plain(cell(name)),
        sequence: cell(sequence),
        parts: [{ symbols: cell(structure), line }],
      };
    }),
  );
}
