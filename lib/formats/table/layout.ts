import type { Row } from '../grid/grid';

/** Where a grid's intervals are. All columns are indexes into `columns`. */
export interface Layout {
  columns: string[];
  body: Row[];
  start: number;
  end: number;
  count?: number;
  /** Whether the two ends may come in either order. */
  chords: boolean;
  /** The rows that name the columns: none, one or two. */
  headers: Row[];
  /** The order of the ports, where the table itself gives it. */
  route?: readonly string[];
  isMatrix?: boolean;
  /** The further columns that hold a part of the starts, and of the ends. */
  parts?: [EndParts, EndParts];
}

export interface EndParts {
  /** A date, a weekday or a day's number. */
  day?: number;
  /** A number of days to add. */
  offset?: number;
  minute?: number;
}
