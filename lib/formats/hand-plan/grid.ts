import { openContent } from '../grid/content';
import { splitRows } from '../grid/delimited';
import { type Grid, PREAMBLE_ROWS, WHITESPACE } from '../grid/grid';
import { readText } from '../grid/text';
import type { Reading } from '../reading';

export function readPlanGrid(content: Uint8Array, reading: Reading): Grid {
  const text = openContent(content, reading);
  if (typeof text !== 'string') return text;
  const grid = readText(text, reading);
  if (grid.delimiter !== WHITESPACE) return grid;
  // Names and tracks alone hold too few values to show the separator, and "Tram 7" looks like two cells.
  const lines = text.split('\n', PREAMBLE_ROWS).filter((line) => line.trim());
  const delimiter = [...'\t;,|'].find(
    (mark) => 2 * lines.filter((line) => line.includes(mark)).length > lines.length,
  );
  return delimiter ? { reading, delimiter, rows: splitRows(text, delimiter, reading) } : grid;
}
