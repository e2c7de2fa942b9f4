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
  hasHeader: boolean;
  headerLine?: number;
  /** The order of the ports, where the table itself gives it. */
  route?: readonly string[];
}
