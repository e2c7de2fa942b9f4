import { LIMITS } from '../../core/limits';
import type { Place, Reading } from '../reading';

export interface Row extends Place {
  cells: string[];
  /** The columns in which a workbook or JSON holds a number that would mean something else as text, such as 1.125. */
  typed?: number[];
  /** The columns whose cell is merged with the one above, and repeats it. */
  merged?: number[];
}

/** What every format is first read into: rows of text, none of them blank. */
export interface Grid {
  reading: Reading;
  rows: Row[];
  /** Absent for JSON and xlsx, which mark their own cells. */
  delimiter?: string;
  height?: number;
}

/** Stands for any run of spaces and tabs. */
export const WHITESPACE = ' ';

/** How many rows may lie above the header. */
export const PREAMBLE_ROWS = 100;

export function isBlank(cell: string | undefined): boolean {
  return cell === undefined || cell.trim() === '';
}

/** The number of cells up to the last that is not blank. */
export function filledWidth(cells: readonly string[]): number {
  return cells.findLastIndex((cell) => !isBlank(cell)) + 1;
}

/** Gathers a grid's rows, within the limits. */
export class RowCollector {
  readonly rows: Row[] = [];
  private cellCount = 0;

  constructor(private readonly reading: Reading) {}

  add(row: Row): void {
    if (row.cells.every(isBlank)) return;
    this.cellCount += row.cells.length;
    checkCellCount(this.cellCount, this.reading);
    checkRowCount(this.rows.length - PREAMBLE_ROWS, this.reading);
    this.rows.push(row);
  }
}

export function checkRowCount(count: number, reading: Reading): void {
  if (count > LIMITS.intervals) throw reading.tooLarge(`more than ${LIMITS.intervals} intervals`);
}

export function checkCellCount(count: number, reading: Reading): void {
  if (count > LIMITS.cells) throw reading.tooLarge(`more than ${LIMITS.cells} cells; remove unused columns`);
}
