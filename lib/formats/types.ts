/**
 * How positions are written: as numbers, as milliseconds since 1970 shown in UTC, or by a function, such as
 * one that names ports. The function is called with the intervals' own endpoints only.
 */
export type Axis = 'number' | 'time' | ((position: number) => string);

export type DateOrder = 'dmy' | 'mdy' | 'ymd';
export type DecimalMark = 'point' | 'comma';

/** Each option has a flag of the same name on the command. Errors suggest the flag. */
export interface ReadOptions {
  /** Names the file in messages. The format is found from the content. */
  name?: string;
  /** A header, or a column's number from 1. */
  startColumn?: string;
  endColumn?: string;
  /** `false` makes each row one unit, whatever the headers say. */
  countColumn?: string | false;
  /** The ports in the order of the calls. Their positions are 0, 1, 2 and so on. */
  route?: readonly string[];
  /** Takes a row's two ends in either order. */
  chords?: boolean;
  dateOrder?: DateOrder;
  decimal?: DecimalMark;
  /** The IANA zone of the times without an offset, in a file where others have one. */
  timeZone?: string;
  /** For text without a byte-order mark. Default: UTF-8, else Windows-1252. */
  encoding?: string;
  /** The name of a workbook's sheet. */
  sheet?: string;
  /** Keeps the rows whose count is 0, as `stow` does. Their ends are placeholders. Library only. */
  keepZeroCounts?: boolean;
}

/** A file's rows and the intervals that they stand for. Row `i` is interval `i`. */
export interface Table {
  /** The argument for `color`, `stow`, `fractionalColor` and `verify`. */
  intervals: { starts: Float64Array; ends: Float64Array; counts?: Float64Array };
  columns: string[];
  /** The cells as the file has them, one for each column. */
  rows: string[][];
  /** Indexes into `columns`. */
  startColumn: number;
  endColumn: number;
  countColumn?: number;
  /**
   * What the positions are, for a picture: the file's own numbers, milliseconds since 1970 in UTC, or
   * stand-ins for ports, clock times or values too fine for a double, which this function names.
   */
  axis: Axis;
  /** The separator to write the rows back with. */
  delimiter: string;
  /** The stack height and the ship's number of stacks, where the file states them. */
  height?: number;
  availableStacks?: number;
  /** What the reader assumed or skipped. Show these to the user. */
  notes: string[];
}
