import { isBlank, type Row } from '../grid/grid';
import { fold } from '../values/fold';
import { parseNumber } from '../values/numbers';
import { clean } from '../values/text';
import { LONE_SUM_WORDS, SUM_WORDS } from '../vocabulary/rows';
import type { Layout } from './layout';

export function isTotalLabel(cell: string | undefined): boolean {
  const words = fold(clean(cell))
    .split(/[ .:()_*=-]+/)
    .filter(Boolean);
  return words.some((word) => SUM_WORDS.has(word)) || (words.length === 1 && LONE_SUM_WORDS.has(words[0]));
}

/** For comparing sums, before the file's decimal mark is known. A mark before three digits is taken to group them. */
export function amountIn(cell: string | undefined): number {
  const text = clean(cell);
  const [point, comma] = [parseNumber(text, 'point'), parseNumber(text, 'comma')];
  return Number.isNaN(point) || (comma > point && !text.endsWith('.000')) ? comma : point;
}

/**
 * The rows of a list that add up others. Such a row lacks an end, and either says that it is a sum or has the count
 * of a whole group. `isEnd` says whether a cell can be a start or an end.
 */
export function findSumRows(
  body: Row[],
  layout: Layout,
  isEnd: (cell: string | undefined) => boolean,
): Set<Row> {
  const { start, end } = layout;
  const isWhole = body.map(({ cells }) => isEnd(cells[start]) && isEnd(cells[end]));
  const sums = new Set<Row>();
  if (!isWhole.includes(true)) return sums;
  // Sums show in any column of numbers, also where it is not known to be the count.
  const numeric = body[isWhole.indexOf(true)].cells.findIndex(
    (cell, column) => column > Math.max(start, end) && !Number.isNaN(amountIn(cell)),
  );
  const count = layout.count ?? (numeric < 0 ? undefined : numeric);
  const amount = (index: number): number => (count === undefined ? NaN : amountIn(body[index].cells[count]));
  const addsUp = (index: number, step: 1 | -1, belongs: (row: Row) => boolean): number => {
    let [sum, rows] = [0, 0];
    for (let i = index + step; isWhole[i] && belongs(body[i]); i += step, rows++) sum += amount(i);
    return sum === amount(index) ? rows : 0;
  };

  const ofOneRow: Row[] = [];
  let total: number | undefined;
  body.forEach((row, index) => {
    const { cells } = row;
    const same = (columns: number[]) => (other: Row) =>
      columns.every((column) => other.cells[column] === cells[column]);
    if (isWhole[index]) {
      // The sum over the kinds of container between two ports.
      const mayClose = layout.count !== undefined && index > 0 && same([start, end])(body[index - 1]);
      if (mayClose && cells.some(isTotalLabel) && addsUp(index, -1, same([start, end])) > 0) sums.add(row);
      return;
    }
    const [kept, missing] = [true, false].map((wanted) =>
      [start, end].filter((column) => isEnd(cells[column]) === wanted),
    );
    const isOpen = missing.every((column) => isBlank(cells[column]) || isTotalLabel(cells[column]));
    const saysSo =
      kept.length === 0
        ? cells.some(isTotalLabel)
        : isOpen &&
          cells.some(
            (cell, column) => isTotalLabel(cell) && (missing.includes(column) || !clean(cell).includes(' ')),
          );
    if (saysSo) return void sums.add(row);
    // With both cells filled, a port is more likely misspelled.
    if (!missing.some((column) => isBlank(cells[column]))) return;
    const continues = (step: number): boolean =>
      kept.length > 0 && isWhole[index + step] && same(kept)(body[index + step]);
    total ??= body.reduce((sum, _, i) => (isWhole[i] && !sums.has(body[i]) ? sum + amount(i) : sum), 0);
    const isOutermost = kept.length === 0 && amount(index) === total;
    const rows = isOutermost
      ? body.length - 1
      : Math.max(
          continues(1) ? 0 : addsUp(index, -1, same(kept)),
          continues(-1) ? 0 : addsUp(index, 1, same(kept)),
        );
    if (rows > 1) sums.add(row);
    else if (rows === 1) ofOneRow.push(row);
  });
  // Two equal counts prove little, unless the other groups have their sums too.
  if (sums.size > 0) for (const row of ofOneRow) sums.add(row);
  if (sumsTheEnds(body, layout)) sums.add(body.at(-1)!);
  return sums;
}

/** Whether the last row has a sum's label, or alone has none, and holds the sums of the starts and of the ends. */
function sumsTheEnds(body: Row[], { start, end }: Layout): boolean {
  const { cells } = body.at(-1)!;
  const isUnnamed =
    body.length > 3 &&
    start > 0 &&
    end > 0 &&
    body.findIndex((row) => isBlank(row.cells[0])) === body.length - 1;
  if (body.length < 2 || !(isUnnamed || cells.some(isTotalLabel))) return false;
  const numberIn = (cell: string): number => Number(clean(cell).replace(',', '.'));
  return [start, end].every((column) => {
    if (isBlank(cells[column])) return !isUnnamed;
    const sum = body.slice(0, -1).reduce((total, row) => total + numberIn(row.cells[column]), 0);
    return Math.abs(sum - numberIn(cells[column])) <= 1e-9 * Math.abs(sum);
  });
}
