import type { DecimalMark } from '../types';
import type { Cells } from './cells';
import { isNumberWith } from './numbers';

const MARKED = /[.,]/;

/** Decides once for the whole file whether 1,5 or 1.5 is one and a half. */
export function decideDecimalMark(ends: Cells, counts: Cells, delimiter: string | undefined): DecimalMark {
  if (ends.reading.options.decimal) return ends.reading.options.decimal;
  const witness = ends.texts.find(showsItsMark) ?? counts.texts.find(showsItsMark);
  if (witness) return isNumberWith('point', witness) ? 'point' : 'comma';

  // What is left is like 1,250 or 1.250: three decimals, or a thousands separator.
  const [end, count] = [ends, counts].map(({ texts }) => texts.findIndex(isAmbiguous));
  if (end < 0 && count < 0) return 'point';
  const [cells, index] = end >= 0 ? [ends, end] : [counts, count];
  const asDecimal = cells.texts[index].includes('.') ? 'point' : 'comma';
  const asThousands = asDecimal === 'point' ? 'comma' : 'point';

  const isUsual = asDecimal === 'point' ? delimiter !== ';' && delimiter !== '\t' : delimiter === ';';
  const keepsOrder = count < 0 && ends.texts.every((text) => isAmbiguous(text) || text === '0');
  if (isUsual || keepsOrder) return asDecimal;
  // Counts are whole, but some programs write the count 2 as 2.000.
  const isGrouped = (text: string): boolean => isAmbiguous(text) && !text.endsWith('.000');
  if (end < 0 && counts.texts.some(isGrouped)) return asThousands;
  throw cells.error(
    index,
    'may have decimals or a thousands separator: give --decimal point or --decimal comma',
  );
}

function showsItsMark(text: string): boolean {
  return MARKED.test(text) && isNumberWith('point', text) !== isNumberWith('comma', text);
}

function isAmbiguous(text: string): boolean {
  return MARKED.test(text) && isNumberWith('point', text) && isNumberWith('comma', text);
}
