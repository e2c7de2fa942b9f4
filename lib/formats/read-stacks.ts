import { openContent } from './grid/content';
import { filledWidth, type Grid, isBlank, PREAMBLE_ROWS, type Row, WHITESPACE } from './grid/grid';
import { readText } from './grid/text';
import { checkReadOptions } from './read-options';
import { quote, quoteAll, Reading } from './reading';
import { hasCommentMark } from './table/body';
import { isTotalLabel } from './table/sums';
import { headerWords } from './table/header-words';
import type { NamedStack, ReadOptions } from './types';
import { Cells } from './values/cells';
import { parseSizes } from './values/sizes';
import { clean, isValue, nameKey } from './values/text';
import { CAPACITIES, QUALIFIERS, STACK_NAMES } from './vocabulary/items';

interface StackLayout {
  columns: string[];
  body: Row[];
  name?: number;
  capacity?: number;
}

const UNLIMITED = /^(-|unlimited|none|inf|infinity|∞)$/i;
const startsWithNumber = (cell: string | undefined): boolean => /^[-+]?[.,]?\d/.test(clean(cell));

/** Reads a table of names and capacities, in any format that `readTable` takes, as the `stacks` of `fit`. */
export function readStacks(
  content: Uint8Array | string,
  options: Pick<ReadOptions, 'name' | 'decimal' | 'encoding' | 'sheet'> = {},
): { stacks: NamedStack[]; account: string; notes: string[] } {
  checkReadOptions(options);
  const fileReading = new Reading(options);
  const opened = openContent(content, fileReading);
  const grid = typeof opened === 'string' ? readText(opened, fileReading) : opened;
  const { reading, delimiter } = grid;
  const { columns, body, name, capacity } = findLayout(grid);
  if (body.length === 0) throw reading.error('there are no stacks');
  const wide = delimiter && body.find(({ cells }) => filledWidth(cells) > columns.length);
  if (wide)
    throw reading.error(`this row has ${filledWidth(wide.cells)} cells for ${columns.length} columns`, wide);

  const cellsOf = (column: number): Cells => new Cells(reading, body, [column], columns);
  const names = name === undefined ? body.map((_, index) => String(index)) : readNames(cellsOf(name));
  const capacities = capacity === undefined ? [] : readCapacities(cellsOf(capacity), delimiter);
  const source = (column: number | undefined, otherwise: string): string =>
    column === undefined ? otherwise : `from ${quote(columns[column].trim())}`;
  return {
    stacks: names.map((text, i) => ({ name: text, ...(capacities[i] > 0 && { capacity: capacities[i] }) })),
    account:
      `Read ${reading.name}: ${body.length} ${body.length === 1 ? 'stack' : 'stacks'}; ` +
      `names ${source(name, 'counted from 0')}; capacities ${source(capacity, 'unlimited')}.`,
    notes: reading.notes,
  };
}

function findLayout({ rows: all, reading, delimiter }: Grid): StackLayout {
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
  return { columns, body, name, capacity: capacities[0] };
}

function isName(header: string): boolean {
  const words = headerWords(header);
  return words.length > 0 && words.every((word) => STACK_NAMES.has(word));
}

function isCapacity(header: string): boolean {
  const words = headerWords(header).filter((word) => !QUALIFIERS.has(word) && !STACK_NAMES.has(word));
  return words.length > 0 && words.every((word) => CAPACITIES.has(word));
}

function readNames(cells: Cells): string[] {
  const seen = new Set<string>();
  return cells.texts.map((text, index) => {
    const name = text || (cells.rowOf(index).item === undefined ? '' : String(index));
    if (name === '') throw cells.error(index, 'is empty');
    if (seen.has(nameKey(name))) throw cells.error(index, 'comes twice: give each stack its own name');
    seen.add(nameKey(name));
    return name;
  });
}

function readCapacities(cells: Cells, delimiter: string | undefined): number[] {
  const empty = cells.texts.indexOf('');
  if (empty >= 0) cells.reading.note('a stack with no capacity is unlimited', cells.placeOf(empty));
  cells.texts.forEach((text, index) => UNLIMITED.test(text) && (cells.texts[index] = ''));
  return parseSizes(cells, delimiter);
}
