import { quote } from '../reading';
import type { Grid } from '../grid/grid';
import type { Table, TableItem } from '../types';
import { Cells } from '../values/cells';
import { settleDecimalMark } from '../values/decimal-mark';
import { parseNumber } from '../values/numbers';
import { parseSizes } from '../values/sizes';
import { StackLists } from '../values/stack-lists';
import { ITEM_FIELDS, QUALIFIERS, STACK_NAMES } from '../vocabulary/items';
import { findColumn, namesOf, spareColumns } from './columns';
import { headerWords } from './header-words';
import type { Layout } from './layout';

type Field = keyof typeof ITEM_FIELDS;
export type ItemColumns = Pick<Table, `${Field}Column`>;

const METRES = /^met(re|er)s?$/;

/** Finds the further columns that the options ask for. */
export function chooseItemColumns(layout: Layout, { reading }: Grid): ItemColumns {
  const { sizes, stackNames } = reading.options;
  const fields = stackNames ? (Object.keys(ITEM_FIELDS) as Field[]) : sizes ? (['size'] as const) : [];
  const [header] = layout.headers;
  const choose = (field: Field): number | undefined => {
    const wanted = reading.options[`${field}Column`];
    if (wanted !== undefined)
      return wanted === false ? undefined : findColumn(wanted, layout.columns, header, reading);
    const found = spareColumns(layout, reading).filter(({ name }) => namesField(field, name));
    if (found.length <= 1) return found[0]?.index;
    const names = namesOf(found);
    throw reading.error(`any of ${names} could be ${quote(field)}: choose with --${field}-column`, header);
  };
  return Object.fromEntries(fields.map((field) => [`${field}Column`, choose(field)]));
}

export function namesField(field: Field, header: string): boolean {
  const words = headerWords(header).filter(
    (word) => !QUALIFIERS.has(word) && !METRES.test(word) && (field === 'size' || !STACK_NAMES.has(word)),
  );
  return words.length === 1 && ITEM_FIELDS[field].has(words[0]);
}

/** `layout.body` has one row for each interval. */
export function readItems(
  { starts, ends, counts }: Table['intervals'],
  { body, columns }: Layout,
  chosen: ItemColumns,
  { reading, delimiter }: Grid,
): TableItem[] {
  const all = body.map((_, i): TableItem => ({
    start: starts[i],
    end: ends[i],
    ...(counts && { count: counts[i] }),
  }));
  const items = all.filter(({ count }) => count !== 0);
  const rows = body.filter((_, i) => all[i].count !== 0);
  const fill = <F extends Field>(
    field: F,
    reader: (cells: Cells) => (index: number) => TableItem[F],
  ): void => {
    const column = chosen[`${field}Column`];
    if (column === undefined) return;
    const read = reader(new Cells(reading, rows, [column], columns));
    items.forEach((item, index) => {
      const value = read(index);
      if (value !== undefined) item[field] = value;
    });
  };

  fill('size', (cells) => {
    const sizes = parseSizes(cells, delimiter);
    return (index) => {
      if (!Number.isNaN(sizes[index])) return sizes[index];
      // A JSON record may leave its size out, as in the library. In a sheet it has been forgotten.
      if (rows[index].item === undefined) throw cells.error(index, 'is empty');
      return undefined;
    };
  });
  fill('penalty', (cells) => {
    const mark = settleDecimalMark(new Cells(reading, [], [], columns), cells, delimiter);
    return (index) => {
      if (cells.texts[index] === '') return undefined;
      const penalty = parseNumber(cells.texts[index], mark);
      if (Number.isSafeInteger(penalty) && penalty > 0) return penalty;
      throw cells.error(index, 'is not a whole number above 0');
    };
  });
  const lists = new StackLists(reading.options.stackNames ?? []);
  fill('allowed', (cells) => (index) => lists.allowed(cells, index));
  fill('pinned', (cells) => (index) => lists.pinned(cells, index));
  return all;
}
