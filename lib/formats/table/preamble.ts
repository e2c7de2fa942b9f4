import { filledWidth, type Grid, isBlank, PREAMBLE_ROWS, type Row, WHITESPACE } from '../grid/grid';
import { quote } from '../reading';
import { clean, isValue } from '../values/cell';

/** What the lines `N:`, `R:` and `C:` at the top of a voyage file state. */
export interface Voyage {
  portCount?: number;
  height?: number;
  availableStacks?: number;
}

const STATEMENT = /^(N|R|C|seed) *[:=] *(\S*)$/i;
const FACTS: Record<string, keyof Voyage | undefined> = { N: 'portCount', R: 'height', C: 'availableStacks' };

/** Takes the titles, comments and statements off the top of `rows`. */
export function splitPreamble(rows: Row[], { reading, delimiter }: Grid): { voyage: Voyage; rest: Row[] } {
  const voyage: Voyage = {};
  let index = 0;
  for (let titles = 0; index < rows.length && titles < PREAMBLE_ROWS; index++) {
    const row = rows[index];
    const filled = row.cells.filter((cell) => !isBlank(cell));
    const statement = STATEMENT.exec(clean(filled.join(' ')));
    if (statement) {
      const fact = FACTS[statement[1].toUpperCase()];
      if (!fact) continue;
      if (!/^[1-9]\d{0,8}$/.test(statement[2])) {
        throw reading.error(
          `${statement[1]} must be a positive whole number, not ${quote(statement[2])}`,
          row,
        );
      }
      voyage[fact] = Number(statement[2]);
    } else if (!delimiter || !isComment(row)) {
      if (!isTitle(filled, rows[rows.length - 1], delimiter) || index === rows.length - 1) break;
      titles++;
    }
  }
  return { voyage, rest: rows.slice(index) };
}

function isComment({ cells }: Row): boolean {
  return (
    /^\s*(#|\/\/)/.test(cells[0]) && cells.filter(isValue).length < 2 && !/^#(N\/A|\S+[!?])$/.test(cells[0])
  );
}

/** One cell of text, a label with its value, or words that are too many or too few to be a header. */
function isTitle(filled: string[], lastRow: Row, delimiter: string | undefined): boolean {
  if (isValue(filled[0])) return false;
  if (filled.length === 1) return !/^\s*[-+]?\d\S*\s+[-+]?\d\S*\s*$/.test(filled[0]);
  if (filled[0].trim().endsWith(':') && filled.filter(isValue).length < 2) return true;
  return (
    delimiter === WHITESPACE &&
    !filled.some(isValue) &&
    lastRow.cells.every(isValue) &&
    filled.length > filledWidth(lastRow.cells) + 1
  );
}
