import { quote } from '../reading';
import { SIZE_UNITS } from '../vocabulary/items';
import type { Cells } from './cells';
import { settleDecimalMark } from './decimal-mark';
import { parseNumber } from './numbers';

const UNIT = /(?<=\d) ?(?:[a-z]{1,7}\.?|')$/i;

/** Reads lengths, weights or capacities, which may all carry one unit. An empty cell gives NaN. */
export function parseSizes(cells: Cells, delimiter: string | undefined): number[] {
  const { texts } = cells;
  let first: { unit: string; index: number } | undefined;
  texts.forEach((text, index) => {
    const unit = UNIT.exec(text)?.[0].trim().toLowerCase();
    if (!unit) return;
    first ??= { unit, index };
    if (unit !== first.unit) {
      throw cells.error(index, `has another unit than ${quote(cells.written(first.index))}: use one for all`);
    }
    texts[index] = text.replace(UNIT, '');
  });
  const mark = settleDecimalMark(cells, undefined, delimiter);
  return texts.map((text, index) => {
    if (text === '') return NaN;
    const size = parseNumber(text, mark);
    if (!(size > 0 && size < Infinity)) throw cells.error(index, 'is not a number above 0');
    if (Number(size.toFixed(3)) !== size) throw cells.error(index, 'has more than three decimals');
    return size;
  });
}

/** The symbol of the unit that a column's cell or else its header gives, as in "12 m", "Length (m)" or "length_m". */
export function unitOfSizes(header: string, cell: string = ''): string | undefined {
  const written = UNIT.exec(cell.trim())?.[0] ?? /[ _([]([a-z]+)\.?[)\]]?$/i.exec(header.trim())?.[1] ?? '';
  const [symbol] = SIZE_UNITS.find((words) => words.has(written.trim().toLowerCase())) ?? [];
  return symbol;
}
