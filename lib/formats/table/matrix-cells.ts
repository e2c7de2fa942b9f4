import type { Row } from '../grid/grid';
import { Route } from '../values/ports';
import { clean } from '../values/text';

export interface Matrix {
  /** The labels down the side, and along the top. */
  origins: string[];
  destinations: string[];
  /** The cells without their labels. */
  rows: Row[];
  route?: readonly string[];
  /** Whether the origins are along the top after all. */
  isTransposed?: boolean;
}

export const isZero = (cell: string | undefined): boolean =>
  /^(0+([.,]0*)?(e[+-]?\d+)?|-|—|\.|x|)$/i.test(clean(cell));

/** The row with these of its columns only. */
export function picked(row: Row, columns: readonly number[]): Row {
  const moved = (old: number[] | undefined): number[] | undefined =>
    old?.map((column) => columns.indexOf(column));
  return {
    ...row,
    cells: columns.map((column) => row.cells[column] ?? ''),
    typed: moved(row.typed),
    merged: moved(row.merged),
  };
}

export function sliced(row: Row, first: number): Row {
  return picked(row, [...row.cells.keys()].slice(first));
}

/** In a matrix, a label's place says which call at its port it is. */
export function callNames(ports: readonly string[]): string[] {
  const route = new Route(ports);
  return ports.map((_, call) => route.nameOf(call));
}
