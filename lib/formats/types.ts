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
  name?: string | undefined;
  /** A header, or a column's number from 1. */
  startColumn?: string | undefined;
  endColumn?: string | undefined;
  /** `false` makes each row one unit, whatever the headers say. */
  countColumn?: string | false | undefined;
  /** The same for the columns that `sizes` and `stackNames` ask for. `false` reads none. */
  sizeColumn?: string | false | undefined;
  penaltyColumn?: string | false | undefined;
  allowedColumn?: string | false | undefined;
  pinnedColumn?: string | false | undefined;
  /** Columns that play no part, whatever they look like. They still pass through to the output. */
  ignoreColumn?: readonly string[] | undefined;
  /** The ports in the order of the calls. Their positions are 0, 1, 2 and so on. */
  route?: readonly string[] | undefined;
  /** Takes a row's two ends in either order. */
  chords?: boolean | undefined;
  /** The file is the circle graph itself. */
  graph?: boolean | undefined;
  /** The file is a graph, and these are its vertices in the order of the spine. */
  spine?: readonly string[] | undefined;
  /** A time such as `04:00`. A clock time before it lies after midnight, on the next day. */
  dayStarts?: string | undefined;
  dateOrder?: DateOrder | undefined;
  decimal?: DecimalMark | undefined;
  /** The IANA zone of the times without an offset, in a file where others have one. */
  timeZone?: string | undefined;
  /** For text without a byte-order mark. Default: UTF-8, else Windows-1252. */
  encoding?: string | undefined;
  /** The name of a workbook's sheet. */
  sheet?: string | undefined;
  /**
   * Reads the counts as `stow` does: a row whose count is 0 is kept, with placeholders for its ends, and a
   * column that only may be the count is an error. Library only, like the next two.
   */
  keepZeroCounts?: boolean | undefined;
  /** Reads the sizes into `items`, for `stow` with a capacity. */
  sizes?: boolean | undefined;
  /** The stacks' names, in order. Reads sizes, penalties, allowed stacks and pins into `items`, for `fit`. */
  stackNames?: readonly string[] | undefined;
}

/** A row as `fit` takes it. Stacks are indexes into `stackNames`. */
export interface TableItem {
  start: number;
  end: number;
  count?: number;
  size?: number;
  penalty?: number;
  allowed?: number[];
  pinned?: number;
}

export interface NamedStack {
  name: string;
  capacity?: number;
}

/** A file's rows and the intervals that they stand for. Row `i` is interval `i`. */
export interface Table {
  /** The argument for `color`, `stow`, `fractionalColor` and `verify`. */
  intervals: { starts: Float64Array; ends: Float64Array; counts?: Float64Array };
  /** With `sizes` or `stackNames`, the argument for `fit`, or for `stow` with a capacity. */
  items?: TableItem[];
  columns: string[];
  /** The cells as the file has them, one for each column. */
  rows: string[][];
  /** Indexes into `columns`. */
  startColumn: number;
  endColumn: number;
  countColumn?: number;
  sizeColumn?: number;
  penaltyColumn?: number;
  allowedColumn?: number;
  pinnedColumn?: number;
  /** The line of the file, or the row of the sheet, that each row comes from. */
  lines?: number[];
  /** What stands before a line's number in a message, such as `depot.csv, line`. */
  lineLabel?: string;
  /**
   * What the positions are, for a picture: the file's own numbers, milliseconds since 1970 in UTC, or
   * stand-ins for ports, clock times or values too fine for a double, which this function names.
   */
  axis: Axis;
  /** What the ends are. Times and clock times are in milliseconds. */
  kind?: 'number' | 'time' | 'clock' | 'port' | 'ranked';
  /** How many milliseconds each end was written ahead of UTC, if any end has an offset. */
  offsets?: { starts: Float64Array; ends: Float64Array };
  /** As decided or given. */
  decimal?: DecimalMark;
  dateOrder?: DateOrder;
  /** The separator to write the rows back with. */
  delimiter: string;
  /** The stack height and the ship's number of stacks, where the file states them. */
  height?: number;
  availableStacks?: number;
  /** One line that says how the file was read. */
  account?: string;
  /** What the reader assumed or skipped. Show these to the user. */
  notes: string[];
}
