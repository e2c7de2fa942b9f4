// Splits the text of an edge list, an adjacency list or a matrix into rows of names.
import { splitRows } from '../grid/delimited';
import { filledWidth, type Row, WHITESPACE } from '../grid/grid';
import type { Reading } from '../reading';
import { clean } from '../values/text';
import { contentLines, firstLines, plainName } from './lines';

const DELIMITERS = ['\t', ';', ',', '|'];
const CONNECTOR = /^(?:-{1,2}>?|<->)$/;
const TUPLE = /[({]\s*['"]?([^,(){}'"]+)['"]?\s*,\s*['"]?([^,(){}'"]+)['"]?\s*[)}]/g;

export function rowsOfText(content: string, reading: Reading): Row[] {
  // As Python, Sage and Mathematica print a list of edges.
  if (/^[[{]?\s*[({]/.test(firstLines(content, 1)[0]?.text ?? '')) {
    return [...contentLines(content)].flatMap(({ line, text }) => {
      if (/[^\s,[\]{}]/.test(text.replace(TUPLE, '')))
        throw reading.error('expected edges such as (1, 2)', { line });
      return [...text.matchAll(TUPLE)].map(([, a, b]) => ({ line, cells: [a, b] }));
    });
  }
  // Lines are emptied, never removed. NetworkX puts an edge's data in braces.
  const text = content
    .replace(/\r\n?/g, '\n')
    .replace(/^[ \t]*(?:[#%]|\/\/|sep=).*|[ \t,;]\{.*\}[ \t]*$|[ \t]#[ \t].*/gm, '')
    .replace(
      /^([^\s,;:]+)[ \t]*:(?=\s|$)(.*)/gm,
      (_, name, rest) => `${name}: ${rest.replace(/[,;[\]]/g, ' ')}`,
    );
  const sample = firstLines(text, 50).map((line) => line.text.replace(/;$/, ''));
  const delimiter = DELIMITERS.find(
    (mark) => 2 * sample.filter((line) => line.includes(mark)).length >= sample.length,
  );
  if (delimiter && delimiter !== '\t') return splitRows(text, delimiter, reading);
  // Tabs and spaces may be mixed, unless tabs let names hold spaces.
  const hasSpacedNames = delimiter && sample.every((line) => line.includes('\t') || !line.includes(' '));
  return splitRows(text.replace(/;[ \t]*$/gm, ''), hasSpacedNames ? '\t' : WHITESPACE, reading);
}

/** Trims the names, and takes out what stands between two of them, as in `a -- b` and `a-b`. */
export function tidy(rows: readonly Row[]): Row[] {
  const margin = rows.reduce(
    (least, { cells }) =>
      Math.min(
        least,
        cells.findIndex((cell) => cell.trim()),
      ),
    Infinity,
  );
  const trimmed = rows.map(({ line, cells }) => {
    const names = cells.slice(margin, filledWidth(cells)).map((cell) => plainName(clean(cell)));
    return { line, cells: CONNECTOR.test(names[1]) && names.length > 2 ? names.toSpliced(1, 1) : names };
  });
  if (trimmed.some(({ cells }) => cells.length > 1)) return trimmed;
  return trimmed.map(({ line, cells: [cell] }) => ({
    line,
    cells: /^[01]{3,}$/.test(cell) ? [...cell] : cell.split(/-{1,2}>?/),
  }));
}
