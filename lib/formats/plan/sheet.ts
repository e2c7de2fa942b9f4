import type { Table } from '../types';
import { nameKey } from '../values/text';

/** A string is the user's text, or ours. A number is one that we worked out. */
export type Cell = string | number;

export interface SheetRow {
  /** The table's row whose cells this one begins with, if any. A workbook then gets their dates and numbers. */
  item?: number;
  cells: readonly Cell[];
}

/** An answer as rows, ready for any file format. */
export interface Sheet {
  columns: readonly string[];
  rows: Iterable<SheetRow>;
}

/** Each option has a flag of the same name on the command. */
export interface WriteOptions {
  /** Adds each unit's place in its stack, counted from the bottom or the closed end. */
  positions?: boolean | undefined;
  /** The number of the first color, stack and position. Default 0. */
  numberFrom?: number | undefined;
  /** `'stack'` lists stack by stack, in loading order. Default `'input'`. */
  sort?: 'input' | 'stack' | undefined;
}

/** A vehicle may have a color of its own: ours is then `color_2`. */
export function withNewColumns({ columns }: Table, ...names: string[]): string[] {
  const taken = new Set(columns.map(nameKey));
  const unused = (name: string): string => {
    let candidate = name;
    for (let n = 2; taken.has(candidate); n++) candidate = `${name}_${n}`;
    return candidate;
  };
  return [...columns, ...names.map(unused)];
}

/** A row's own cells, for `units` of its units. */
export function cellsFor({ rows, countColumn }: Table, item: number, units: number): Cell[] {
  const cells: Cell[] = rows[item];
  return countColumn === undefined ? cells : cells.with(countColumn, units);
}
