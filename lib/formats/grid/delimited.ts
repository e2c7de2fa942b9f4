import { LIMITS } from '../../core/limits';
import { papaparse } from '../libraries';
import type { Reading } from '../reading';
import { checkCellCount, type Row, RowCollector, WHITESPACE } from './grid';

/** Splits text whose lines end in LF or CRLF. With `lenient`, a broken quote is not an error. */
export function splitRows(text: string, delimiter: string, reading: Reading, lenient = false): Row[] {
  const collector = new RowCollector(reading);
  if (delimiter === WHITESPACE) splitOnWhitespace(text, collector, reading);
  else splitOnDelimiter(text, delimiter, collector, reading, lenient);
  return collector.rows;
}

function splitOnDelimiter(
  original: string,
  delimiter: string,
  collector: RowCollector,
  reading: Reading,
  lenient: boolean,
): void {
  if (original.length > LIMITS.cells) checkCellCount(occurrences(original, delimiter), reading);
  const text = withoutSpacesBeforeQuotes(original, delimiter);
  let line = 1;
  let nextBreak = text.indexOf('\n');
  papaparse().parse<string[]>(text, {
    delimiter,
    newline: '\n',
    // The fast mode splits the whole text into lines first, before any limit is checked.
    fastMode: false,
    step({ data: cells, errors, meta }) {
      if (errors.length > 0 && !lenient) {
        throw reading.error('a quoted cell is not closed, or has text after its closing quote', { line });
      }
      const last = cells.length - 1;
      if (cells[last].endsWith('\r')) cells[last] = cells[last].slice(0, -1);
      // An array that was grown by pushing has spare room for 16 more cells; its copy has none.
      collector.add({ line, cells: cells.slice() });
      for (; nextBreak >= 0 && nextBreak < meta.cursor; line++) nextBreak = text.indexOf('\n', nextBreak + 1);
    },
  });
}

/** People type `a, "b, c"`, but to a CSV parser a quote after a space is plain text. */
function withoutSpacesBeforeQuotes(text: string, delimiter: string): string {
  if (!text.includes(`${delimiter} "`)) return text;
  return text.replace(new RegExp(`("[^"]*")|([${delimiter}]) +(?=")`, 'g'), '$1$2');
}

const WORD_OR_COMMENT = /(#|\/\/|^\s*%)|"([^"]*)"(?!\S)|\S+/g;

function splitOnWhitespace(text: string, collector: RowCollector, reading: Reading): void {
  for (let line = 1, start = 0; start < text.length; line++) {
    const lineBreak = text.indexOf('\n', start);
    const end = lineBreak < 0 ? text.length : lineBreak;
    const content = text.slice(start, end);
    const cells: string[] = [];
    WORD_OR_COMMENT.lastIndex = 0;
    for (let match; (match = WORD_OR_COMMENT.exec(content)) && !match[1];) {
      checkCellCount(cells.push(match[2] ?? match[0]), reading);
    }
    collector.add({ line, cells: cells.slice() });
    start = end + 1;
  }
}

function occurrences(text: string, character: string): number {
  let count = 0;
  for (let at = text.indexOf(character); at >= 0; at = text.indexOf(character, at + 1)) count++;
  return count;
}
