import type { Reading } from '../reading';
import { isNumber } from '../values/numbers';
import { clean, nameKey } from '../values/text';
import * as vocabulary from '../vocabulary/counts';
import { type Column, flagValue, namesOf, spareColumns } from './columns';
import { headerWords } from './header-words';
import type { Layout } from './layout';

/** More vehicles than this rarely come and go together. */
const FEW = 20;
const WHOLE = /^\d{1,3}([.,' ]?\d{3})?([.,]0+)?$/;
/** As in "3 x 40HC". */
const TIMES_SIZE = /^\d+ ?[x×*] ?(20|40|45)/i;

const allDiffer = (texts: string[]): boolean => new Set(texts).size === texts.length;

/** Where counts bear on the answer and no column is plainly the count, one that may be is not passed over. */
export function refuseDoubtfulCounts(
  layout: Layout,
  used: readonly (number | undefined)[],
  reading: Reading,
): void {
  const { keepZeroCounts, countColumn, route } = reading.options;
  if (!keepZeroCounts || layout.count !== undefined || countColumn === false) return;
  const { body, columns, start, end, headers } = layout;
  const spare = spareColumns(layout, reading).filter(({ index }) => !used.includes(index));
  const textsOf = ({ index }: Column): string[] => body.map(({ cells }) => clean(cells[index]));
  const listsUnits = spare.some((column) => namesUnits(column) && allDiffer(textsOf(column)));
  // With one row for each pair of ports, a column of numbers under any name is likely the count.
  const listsPairs =
    !listsUnits &&
    route !== undefined &&
    allDiffer(body.map(({ cells }) => `${nameKey(cells[start])}\n${nameKey(cells[end])}`));

  const doubtful = spare.filter((column) => {
    if (column.sample.length > 0 && column.sample.every((text) => TIMES_SIZE.test(text)))
      return column.sample.some((text) => parseInt(text) !== 1);
    const sign = signOfCount(column);
    if (sign === 'against' || (sign === 'none' && !listsPairs) || column.kind !== 'number') return false;
    const texts = textsOf(column).filter(isNumber);
    // In a list of containers, TEU is each one's size.
    const isSingle = (text: string): boolean => text === '1' || (listsUnits && text === '2');
    if (texts.every(isSingle)) return false;
    return (
      sign === 'word' ||
      (texts.every((text) => WHOLE.test(text)) && !identifiesRows(column, texts, route !== undefined))
    );
  });
  if (doubtful.length === 0) return;
  const [first] = doubtful;
  const advice =
    doubtful.length > 1
      ? 'choose with --count-column, or add them up in one column'
      : `give --count-column ${flagValue(first, columns)}`;
  throw reading.error(
    `${namesOf(doubtful)} may hold the number of units in each row: ${advice}. If each row is one unit, give --no-count-column`,
    {
      line: (headers[0] ?? body[0]).line,
      column: first.name,
    },
  );
}

function namesUnits({ words: [first, ...rest], kind }: Column): boolean {
  return (
    vocabulary.UNIT_NAMES.has(first) &&
    rest.every((word) => /^(id|no|nr|number)$/.test(word)) &&
    kind === 'text'
  );
}

/** "TEU" has a word of counting. "No." and "Number of reefers" have a hint, but may also number the rows. */
function signOfCount({ name, side, part }: Column): 'word' | 'hint' | 'none' | 'against' {
  const {
    COUNTS,
    FURTHER_COUNTS,
    DOUBTFUL_COUNTS,
    BOX_SIZE,
    COUNT_FILLERS,
    VAGUE_COUNTS,
    OTHER_MEASURES,
    LABELS,
  } = vocabulary;
  const words = headerWords(name.replace(/[([]/, ' '));
  const has = (...sets: ReadonlySet<string>[]): boolean =>
    words.some((word) => sets.some((set) => set.has(word)));
  if (has(OTHER_MEASURES)) return 'against';
  if (has(COUNTS, FURTHER_COUNTS, DOUBTFUL_COUNTS) || words.some((word) => BOX_SIZE.test(word)))
    return 'word';
  if (has(LABELS) || side || part) return 'against';
  return has(VAGUE_COUNTS) || COUNT_FILLERS.has(words[0]) || name.startsWith('#') ? 'hint' : 'none';
}

/** Numbers that all differ, or a header such as "Bill no.". The counts of cargo may all differ too, but hardly run on. */
function identifiesRows({ index, words }: Column, texts: string[], isCargo: boolean): boolean {
  if (words.length > 1 && /^(no|nr|num|number)$/.test(words.at(-1)!)) return true;
  if (index === 0 || (!isCargo && texts.some((text) => Number(text) > FEW))) return allDiffer(texts);
  return texts.length > 3 && texts.every((text, row) => Number(text) === Number(texts[0]) + row);
}
