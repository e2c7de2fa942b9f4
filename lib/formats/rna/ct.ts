/** CT: a header of `length title`, then rows of `index base previous next partner number`. */
import { quote } from '../reading';
import { type BaseRow, checkNotRepeated, toStructure } from './base-rows';
import { errorAt, isComment, type Line, plain } from './lines';
import type { RnaStructure } from './structure';

const ROW = /^(\d+)\s+(\S+)\s+(\d+)\s+(\d+)\s+(\d+)(?:\s|$)/;
const HEADER = /^(\d+)(?:\s(.*))?$/s;
const ENERGY = /^(?:energy|dG) ?= ?\S+(?: \[initially [^\]]*\])?/i;

interface Block {
  header: Line;
  name: string;
  statedLength: number;
  rows: BaseRow[];
}

export function ctRow(line: Line): BaseRow | undefined {
  const fields = ROW.exec(line.text);
  if (!fields) return undefined;
  const [index, , previous, next, partner] = fields.slice(1).map(Number);
  return { line, index, base: fields[2], partner, startsStrand: previous === 0, endsStrand: next === 0 };
}

export function readCt(allLines: readonly Line[]): RnaStructure[] {
  const lines = allLines.filter((line) => !isComment(line));
  const rows = lines.map(ctRow);
  const blocks: Block[] = [];
  lines.forEach((line, i) => {
    const row = rows[i];
    const current = blocks.at(-1);
    // A header can look just like a row. What marks it is that base 1 follows, and no row is due.
    const rowIsDue = row && current && current.rows.length < (current.statedLength || Infinity);
    const isHeader = rows[i + 1]?.index === 1 && !rowIsDue;
    if (row && !isHeader) checkNotRepeated(row, current?.rows.at(-1));
    if (isHeader) blocks.push(openBlock(line));
    else if (row && current && (row.index !== 1 || current.rows.length === 0)) current.rows.push(row);
    else if (row) blocks.push({ header: line, name: '', statedLength: 0, rows: [row] });
    else if (current)
      throw errorAt(
        line,
        `expected a CT row of index, base, previous, next and partner, not ${quote(line.text)}`,
      );
  });
  return blocks.map(closeBlock);
}

function openBlock(header: Line): Block {
  const [, length = '0', title = ''] = HEADER.exec(header.text) ?? [
    undefined,
    '0',
    header.text.replace(/^>/, ''),
  ];
  return { header, name: plain(title).replace(ENERGY, '').trim(), statedLength: Number(length), rows: [] };
}

/** Too few rows mean that the file was cut short. Too many are common: RNA STRAND's headers miscount. */
function closeBlock({ header, name, statedLength, rows }: Block): RnaStructure {
  if (rows.length < statedLength && rows.at(-1)?.index === rows.length) {
    throw errorAt(header, `the header states ${statedLength} bases, but only ${rows.length} follow`);
  }
  return toStructure(name, rows);
}
