import { filledWidth, type Grid, isBlank, PREAMBLE_ROWS, type Row, WHITESPACE } from '../grid/grid';
import { quote, quoteAll } from '../reading';
import { clean, isValue } from '../values/text';
import { COUNTED, COUNTS } from '../vocabulary/counts';
import { CAPACITIES, QUALIFIERS, STACK_NAMES } from '../vocabulary/items';
import { hasCommentMark, isUnitOrBlank } from './body';
import { headerWords } from './header-words';
import { isTotalLabel } from './sums';

export interface StackLayout {
  columns: string[];
  body: Row[];
  name?: number;
  capacity?: number;
}

const startsWithNumber = (cell: string | undefined): boolean => /^[-+]?[.,]?\d/.test(clean(cell));

/** Finds the rows of a table of stacks, and its columns of names and capacities. */
export function layoutStacks({ rows: all, reading, delimiter }: Grid): StackLayout {
  const rows = all.filter(
    ({ cells }) => !hasCommentMark(cells) || cells.slice(1).some((cell) => !isBlank(cell)),
  );
  const top = rows.slice(0, PREAMBLE_ROWS);
  const firstData = top.findIndex(
    ({ cells }) => cells.some(startsWithNumber) && filledWidth(cells) >= filledWidth(top.at(-1)!.cells),
  );
  const heads = (firstData < 0 ? top : top.slice(0, firstData)).filter(({ cells }) => !cells.some(isValue));
  const score = ({ cells }: Row): number => Number(cells.some(isName)) + Number(cells.some(isCapacity));
  const header = heads.find((row) => score(row) === 2) ?? heads.find((row) => score(row) === 1);
  const body = rows.slice(header ? rows.indexOf(header) + 1 : 0);
  if (body.length > 1 && isTotalLabel(body.at(-1)!.cells[0]))
    reading.note('skipped a row of totals', body.pop());

  if (header && body.length > 1 && header.cells.length > 1 && body[0].cells.every(isUnitOrBlank))
    reading.note('skipped a row of units', body.shift());

  if (!header) {
    const width = body.length > 0 ? filledWidth(body[0].cells) : 2;
    if (width === 2 && (firstData === 0 || body.length === 0))
      return { columns: ['name', 'capacity'], body, name: 0, capacity: 1 };
    throw reading.error('found no header: name the columns "name" and "capacity"', body[0]);
  }
  const columns = header.cells;
  // A list of names alone has no separator, so its spaces are part of the names.
  if (delimiter === WHITESPACE && columns.length === 1)
    for (const row of body) row.cells = [row.cells.join(' ')];
  const matching = (test: (cell: string, column: number) => boolean): number[] =>
    columns.flatMap((cell, column) => (test(cell, column) ? [column] : []));
  const named = matching(isCapacity);
  const labels = matching(isName);
  const name =
    labels.find((column) => /^(name|naam|nom)/i.test(columns[column].trim())) ??
    labels[0] ??
    matching((cell) => !isCapacity(cell))[0];
  const numeric = matching(
    (_, column) =>
      column !== name &&
      !labels.includes(column) &&
      body.some(({ cells }) => startsWithNumber(cells[column])),
  );
  const literal = named.filter((column) => headerWords(columns[column]).includes('capacity'));
  if (literal.length === 1 && named.length > 1)
    reading.note(`took ${quote(columns[literal[0]].trim())} as the capacity, and no other column`);
  const capacities = literal.length === 1 ? literal : named;
  if (capacities.length > 1 || (capacities.length === 0 && numeric.length > 0)) {
    const rivals = quoteAll(
      (capacities.length > 1 ? capacities : numeric).map((column) => columns[column].trim()),
    );
    throw reading.error(`the capacity could be in ${rivals}: name its column "capacity"`, header);
  }
  const [count] = matching(
    (cell, column) =>
      isCount(cell) &&
      column !== name &&
      column !== capacities[0] &&
      body.some(({ cells }) => !/^1?$/.test(clean(cells[column]))),
  );
  if (count !== undefined) {
    const column = columns[count].trim();
    throw reading.error(
      `${quote(column)} may say how many such stacks there are: give each stack its own row, and drop this column`,
      { line: header.line, column },
    );
  }
  return { columns, body, name, capacity: capacities[0] };
}

function isName(header: string): boolean {
  const words = headerWords(header);
  return words.length > 0 && words.every((word) => STACK_NAMES.has(word));
}

/** "Count" may count stacks, but "Containers" counts what is in one. */
function isCount(header: string): boolean {
  const words = headerWords(header).filter((word) => !STACK_NAMES.has(word));
  return words.length === 1 && COUNTS.has(words[0]) && !COUNTED.has(words[0]);
}

function isCapacity(header: string): boolean {
  const words = headerWords(header).filter((word) => !QUALIFIERS.has(word) && !STACK_NAMES.has(word));
  return words.length > 0 && words.every((word) => CAPACITIES.has(word));
}
