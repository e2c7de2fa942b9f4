import { limitExceeded } from '../core/errors';
import { LIMITS } from '../core/limits';
import type { Model } from '../solvers/addon';

export interface Size {
  columns: number;
  rows: number;
  nonzeros: number;
}

/** Refuses a model from its size, or from any count that is part of its size. */
export function requireFits(name: string, entries: number): void {
  if (entries > LIMITS.modelEntries) {
    throw limitExceeded(
      `model ${name} would have at least ${entries} rows, columns and nonzeros; the limit is ${LIMITS.modelEntries}`,
    );
  }
}

export function entriesOf({ columns, rows, nonzeros }: Size): number {
  return columns + rows + nonzeros;
}

/** Fills a model row by row, in buffers that are allocated once. Columns begin as 0 <= x < Infinity, at no cost. */
export class ModelBuilder {
  readonly model: Model;
  row = 0;
  entry = 0;
  /** The next unused column, for rows that bring slacks of their own. */
  slack = 0;

  constructor(name: string, size: Size) {
    requireFits(name, entriesOf(size));
    this.model = {
      maximize: false,
      costs: new Float64Array(size.columns),
      columnLower: new Float64Array(size.columns),
      columnUpper: new Float64Array(size.columns).fill(Infinity),
      integer: new Uint8Array(size.columns),
      rowLower: new Float64Array(size.rows),
      rowUpper: new Float64Array(size.rows),
      offsets: new Int32Array(size.rows + 1),
      indexes: new Int32Array(size.nonzeros),
      values: new Float64Array(size.nonzeros),
    };
  }

  /** Makes the columns from `from` up to `to` 0-1 variables, or with `relax` only bounds them. */
  makeBinary(from: number, to: number, relax: boolean = false): void {
    this.model.columnUpper.fill(1, from, to);
    if (!relax) this.model.integer.fill(1, from, to);
  }

  add(column: number, value: number): void {
    this.model.indexes[this.entry] = column;
    this.model.values[this.entry++] = value;
  }

  endRow(lower: number, upper: number): void {
    this.model.rowLower[this.row] = lower;
    this.model.rowUpper[this.row++] = upper;
    this.model.offsets[this.row] = this.entry;
  }

  finish(): Model {
    const { rowLower, indexes } = this.model;
    // Typed arrays drop writes past their end, so a miscount would otherwise pass in silence.
    if (this.row !== rowLower.length || this.entry !== indexes.length)
      throw new Error('the model was miscounted');
    return this.model;
  }
}

/** A model whose whole solutions are colorings. */
export interface ColoringModel {
  model: Model;
  /** The color of each of the diagram's intervals. */
  decode(values: Float64Array): Int32Array;
}

/** A model of the paper. */
export interface Symbolic {
  model: Model;
  /** The paper's symbol for each column. `numberOf` gives what to call an interval of the diagram, or the root. */
  columnNames(numberOf: (i: number) => number): string[];
}
