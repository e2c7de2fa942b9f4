import type { CircleColoringError } from '../../core/errors';
import type { Row } from '../grid/grid';
import { type Place, quote, type Reading } from '../reading';
import { clean } from './text';

/**
 * The cleaned cells of some columns, row by row. They are read together, so that one decision about their form
 * holds for all.
 */
export class Cells {
  readonly texts: string[];

  constructor(
    readonly reading: Reading,
    readonly rows: readonly Row[],
    readonly columns: readonly number[],
    private readonly names: readonly string[],
  ) {
    const width = columns.length;
    this.texts = new Array<string>(rows.length * width);
    for (let index = 0; index < this.texts.length; index++) {
      this.texts[index] = clean(this.rowOf(index).cells[columns[index % width]]);
    }
  }

  rowOf(index: number): Row {
    return this.rows[Math.floor(index / this.columns.length)];
  }

  nameOf(index: number): string {
    return this.names[this.columnOf(index)].trim();
  }

  placeOf(index: number): Place {
    const { line, item } = this.rowOf(index);
    return { line, item, column: this.nameOf(index) || this.columnOf(index) + 1 };
  }

  /** Whether the file itself says that this is a number. */
  isTyped(index: number): boolean {
    return this.rowOf(index).typed?.includes(this.columnOf(index)) ?? false;
  }

  /** The cell as the file has it, whatever has been done to `texts`. */
  written(index: number): string {
    return clean(this.rowOf(index).cells[this.columnOf(index)]);
  }

  /** Names the cell's line, column and value, which `problem` continues. */
  error(index: number, problem: string): CircleColoringError {
    const name = this.nameOf(index) || `column ${this.columnOf(index) + 1}`;
    const value = this.written(index);
    return this.reading.error(`${name} ${value && `${quote(value)} `}${problem}`, this.placeOf(index));
  }

  private columnOf(index: number): number {
    return this.columns[index % this.columns.length];
  }
}
