import { isBlank } from '../grid/grid';
import { quote, type Reading } from '../reading';
import { clean } from '../values/text';
import { COUNT_FILLERS, COUNTED, COUNTS, FURTHER_COUNTS } from '../vocabulary/counts';
import { type Column, findColumn, namesOf, spareColumns } from './columns';
import type { Layout } from './layout';

export function chooseCount(layout: Layout, reading: Reading): number | undefined {
  const { columns, headers, start, end } = layout;
  const wanted = reading.options.countColumn;
  if (wanted === false) return undefined;
  if (wanted !== undefined) {
    const column = findColumn(wanted, columns, headers[0], reading);
    if (column === start || column === end)
      throw reading.error(`column ${quote(wanted)} cannot be both an end and the count`);
    return column;
  }
  const spare = spareColumns(layout, reading);
  const usual = spare.filter((column) => isNamed(column, COUNTS));
  const found =
    usual.length > 0
      ? usual
      : spare.filter(
          (column) =>
            isNamed(column, FURTHER_COUNTS) &&
            layout.body.every(({ cells }) => isCountOrLabel(cells, column.index, layout)),
        );
  if (found.length <= 1) return found[0]?.index;
  throw reading.error(`any of ${namesOf(found)} could be the count: choose with --count-column`, headers[0]);
}

function isNamed(column: Column, names: ReadonlySet<string>): boolean {
  const words = column.words.filter((word) => !COUNT_FILLERS.has(word));
  if (words.length === 2 && COUNTED.has(words[0])) words.shift();
  // "Anzahl Container", "aantal containers"
  else if (words.length === 2 && names === FURTHER_COUNTS && (COUNTED.has(words[1]) || names.has(words[1]))) {
    return COUNTS.has(words[0]) || names.has(words[0]);
  }
  return words.length === 1 && names.has(words[0]);
}

/** Rows of units and of sums are still in the body, and lack an end or have text in place of the number. */
function isCountOrLabel(cells: string[], column: number, { start, end, body }: Layout): boolean {
  if (/^\d+$/.test(clean(cells[column])) || isBlank(cells[start]) || isBlank(cells[end])) return true;
  return cells === body[0].cells && body.length > 1 && !/\d/.test(cells[column] ?? '');
}
