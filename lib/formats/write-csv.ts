import type { Cell, Sheet } from './plan/sheet';
import { isNumber } from './values/numbers';

const FORMULA = /^(?:[\t\r]|\s*[=+\-@].)/s;

/** Yields lines that each end in a newline. */
export function* writeCsv({ columns, rows }: Sheet, delimiter: string): Generator<string, void, undefined> {
  const needsQuotes = new RegExp(`["\\r\\n${delimiter}]`);
  const writeCell = (cell: Cell): string => {
    // A spreadsheet that separates with semicolons expects decimal commas.
    if (typeof cell === 'number') return delimiter === ';' ? String(cell).replace('.', ',') : String(cell);
    const text = FORMULA.test(cell) && !isNumber(cell.trim()) ? `'${cell}` : cell;
    return needsQuotes.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
  };
  const line = (cells: readonly Cell[]): string => `${cells.map(writeCell).join(delimiter)}\n`;
  yield line(columns);
  for (const { cells } of rows) yield line(cells);
}
