import { openContent } from './grid/content';
import { filledWidth } from './grid/grid';
import { readText } from './grid/text';
import { checkReadOptions } from './read-options';
import { quote, Reading } from './reading';
import { layoutStacks } from './table/stack-layout';
import type { NamedStack, ReadOptions } from './types';
import { Cells } from './values/cells';
import { parseSizes, unitOfSizes } from './values/sizes';
import { nameKey } from './values/text';

const UNLIMITED = /^(-|unlimited|none|inf|infinity|∞)$/i;

/** Reads a table of names and capacities, in any format that `readTable` takes, as the `stacks` of `fit`. */
export function readStacks(
  content: Uint8Array | string,
  options: Pick<ReadOptions, 'name' | 'decimal' | 'encoding' | 'sheet'> = {},
): { stacks: NamedStack[]; unit?: string; account: string; notes: string[] } {
  checkReadOptions(options);
  const fileReading = new Reading(options);
  const opened = openContent(content, fileReading);
  const grid = typeof opened === 'string' ? readText(opened, fileReading, false) : opened;
  const { reading, delimiter } = grid;
  const { columns, body, name, capacity } = layoutStacks(grid);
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
    unit: capacity === undefined ? undefined : unitOfSizes(columns[capacity], body[0].cells[capacity]),
    account:
      `Read ${reading.name}: ${body.length} ${body.length === 1 ? 'stack' : 'stacks'}; ` +
      `names ${source(name, 'counted from 0')}; capacities ${source(capacity, 'unlimited')}.`,
    notes: reading.notes,
  };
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
