import type { Reading } from '../reading';
import { findHeader } from '../table/header';
import { isValue } from '../values/text';
import { splitRows } from './delimited';
import { type Grid, isBlank, PREAMBLE_ROWS, type Row, WHITESPACE } from './grid';
import { readJson } from './json';

/** In order of preference: a comma is the likeliest to be part of a value. */
const DELIMITERS = ['\t', ';', ',', '|', WHITESPACE];
const SAMPLE_LENGTH = 200_000;

const SEP_LINE = /^"?sep=([\t;,|:])"?[\t;,]*\r?(?=\n|$)/i;
const OPENING_FENCE = /^(\s*)```\w*\r?(?=\n)/;
const JSON_OPENING = /^(?:\{\s*["}/']|\[\s*(?:[[\]{"/]|[-\d][^\]]*,|$))/;

/** `hasPairs` says that a row is expected to hold two values, which then shows what separates its cells. */
export function readText(original: string, reading: Reading, hasPairs = true): Grid {
  // Lines are emptied, never removed, so that messages count them as an editor does.
  const text = withoutCodeFence(original.replace(/\r(?!\n)/g, '\n'));
  const sample = sampleOf(text);
  if (JSON_OPENING.test(sample.replace(/^[ \t]*\/\/.*|^\/\*[^]*?\*\//gm, '').trimStart())) {
    return readJson(text, reading);
  }
  const declared = SEP_LINE.exec(text)?.[1];
  const delimiter =
    declared ??
    (hasPairs
      ? undefined
      : DELIMITERS.find((one) => sample.includes(one, sample.lastIndexOf('\n')) && one !== WHITESPACE)) ??
    findDelimiter(sample, reading);
  return {
    reading,
    delimiter,
    rows: splitRows(declared ? text.replace(SEP_LINE, '') : text, delimiter, reading),
  };
}

/** The first lines that are not blank. Of a long run of comments, only the last could be a header. */
function sampleOf(text: string): string {
  const lines = text
    .slice(0, SAMPLE_LENGTH)
    .split('\n')
    .filter((line) => !isBlank(line));
  const first = Math.max(lines.findIndex((line) => !/^[#%]/.test(line)) - 1, 0);
  return lines.slice(first, first + 2 * PREAMBLE_ROWS).join('\n');
}

/** Text copied from a chat or a README may still have its Markdown fence. */
function withoutCodeFence(text: string): string {
  if (!OPENING_FENCE.test(text) || !text.trimEnd().endsWith('\n```')) return text;
  return text.trimEnd().slice(0, -3).replace(OPENING_FENCE, '$1');
}

/** Takes the delimiter that reveals a header, or else the one that yields the most rows of values. */
function findDelimiter(sample: string, reading: Reading): string {
  let best = { delimiter: WHITESPACE, score: -1 };
  for (const delimiter of DELIMITERS) {
    if (delimiter !== WHITESPACE && !sample.includes(delimiter)) continue;
    const rows = splitRows(sample, delimiter, reading, true);
    // Split into words, a title such as "From May to June" would pass for a header.
    const mayHaveHeader = delimiter !== WHITESPACE || best.score < 0;
    if (mayHaveHeader && findHeader(rows, reading.options) !== undefined) return delimiter;
    const score = rows.reduce((sum, row) => sum + likeness(row, delimiter), 0);
    if (score > best.score) best = { delimiter, score };
  }
  return best.delimiter;
}

/** How much a row looks like an interval. Any text has words, so those alone count for little. */
function likeness({ cells }: Row, delimiter: string): number {
  const filled = cells.filter((cell) => !isBlank(cell));
  if (filled.length < 2 || filled[0].startsWith('#')) return 0;
  const values = filled.filter(isValue).length;
  if (values === filled.length) return 4;
  if (delimiter === WHITESPACE && filled.some((cell) => cell.includes(';'))) return 0.1;
  if (values >= 2) return delimiter === WHITESPACE ? 2 : 3;
  return delimiter === WHITESPACE ? 0.1 : 1;
}
