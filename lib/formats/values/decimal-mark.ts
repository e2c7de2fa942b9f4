import type { DecimalMark } from '../types';
import type { Cells } from './cells';
import { isNumberWith } from './numbers';

const MARKED = /[.,]/;

/**
 * Decides once whether 1,5 or 1.5 is one and a half, for cells that may have decimals and for whole ones.
 * Numbers that the file has typed are no evidence, and are respelled with the mark that is chosen.
 */
export function settleDecimalMark(ends: Cells, counts: Cells | undefined, delimiter?: string): DecimalMark {
  const mark = ends.reading.options.decimal ?? decide(ends, counts, delimiter);
  for (const cells of mark === 'comma' ? [ends, counts] : []) {
    cells?.texts.forEach((text, i) => cells.isTyped(i) && (cells.texts[i] = text.replace('.', ',')));
  }
  return mark;
}

function decide(ends: Cells, counts: Cells | undefined, delimiter: string | undefined): DecimalMark {
  const find = (cells: Cells | undefined, test: (text: string) => boolean): number =>
    cells?.texts.findIndex((text, index) => test(text) && !cells.isTyped(index)) ?? -1;
  const witness = ends.texts[find(ends, showsItsMark)] ?? counts?.texts[find(counts, showsItsMark)];
  if (witness) return isNumberWith('point', witness) ? 'point' : 'comma';

  // What is left is like 1,250 or 1.250: three decimals, or a thousands separator.
  const [end, count] = [find(ends, isAmbiguous), find(counts, isAmbiguous)];
  if (end < 0 && count < 0) return 'point';
  const [cells, index] = end >= 0 ? [ends, end] : [counts!, count];
  const asDecimal = cells.texts[index].includes('.') ? 'point' : 'comma';
  const asThousands = asDecimal === 'point' ? 'comma' : 'point';

  const isUsual = asDecimal === 'point' ? delimiter !== ';' && delimiter !== '\t' : delimiter === ';';
  const keepsOrder =
    count < 0 &&
    ends.columns.length === 2 &&
    ends.texts.every((text, i) => (isAmbiguous(text) && !ends.isTyped(i)) || text === '0');
  if (isUsual || keepsOrder) return asDecimal;
  // Counts are whole, but some programs write the count 2 as 2.000.
  const isGrouped = (text: string): boolean => isAmbiguous(text) && !text.endsWith('.000');
  if (end < 0 && find(counts, isGrouped) >= 0) return asThousands;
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
