import { filledWidth, type Grid, isBlank, PREAMBLE_ROWS, type Row, WHITESPACE } from '../grid/grid';
import { quote } from '../reading';
import { clean, isValue } from '../values/text';
import { hasCommentMark } from './body';

/** What the lines `N:`, `R:` and `C:` at the top of a voyage file state. */
export interface Voyage {
  portCount?: number;
  height?: number;
  availableStacks?: number;
}

const STATEMENT = /^(N|R|C|seed) *[:=] *(\S*)$/i;
const FACTS: Record<string, keyof Voyage | undefined> = { N: 'portCount', R: 'height', C: 'availableStacks' };

export interface Preamble {
  voyage: Voyage;
  titles: Row[];
  rest: Row[];
}

/** Takes the titles, comments and statements off the top of a grid. */
export function splitPreamble({ rows, reading, delimiter }: Grid): Preamble {
  const voyage: Voyage = {};
  const titles: Row[] = [];
  let index = 0;
  // JSON has items, and no room for anything else.
  for (; index < rows.length && titles.length < PREAMBLE_ROWS && rows[index].item === undefined; index++) {
    const row = rows[index];
    const filled = row.cells.filter((cell) => !isBlank(cell));
    const statement = STATEMENT.exec(clean(filled.join(' ')));
    if (statement) {
      const [, name, value] = statement;
      const fact = FACTS[name.toUpperCase()];
      if (!fact) continue;
      if (!/^[1-9]\d{0,8}$/.test(value)) {
        throw reading.error(`${name} must be a positive whole number, not ${quote(value)}`, row);
      }
      voyage[fact] = Number(value);
    } else if (!delimiter || !isComment(row)) {
      if (index === rows.length - 1 || !isTitle(filled, rows[rows.length - 1], delimiter)) break;
      titles.push(row);
    }
  }
  return { voyage, titles, rest: rows.slice(index) };
}

function isComment({ cells }: Row): boolean {
  return hasCommentMark(cells) && cells.filter(isValue).length < 2;
}

/** One cell of text, a label with its value, or words that are too many to be a header. */
function isTitle(filled: string[], lastRow: Row, delimiter: string | undefined): boolean {
  if (isValue(filled[0])) return false;
  if (filled.length === 1) return /\p{L}{2}|[-=_*]{3}/u.test(filled[0]);
  if (filled[0].trim().endsWith(':') && filled.filter(isValue).length < 2) return true;
  return (
    delimiter === WHITESPACE &&
    !filled.some(isValue) &&
    lastRow.cells.every(isValue) &&
    filled.length > filledWidth(lastRow.cells) + 1
  );
}
