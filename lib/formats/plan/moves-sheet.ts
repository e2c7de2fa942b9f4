// A crane's moves as rows, and back.
import { Calls } from '../../core/restow/calls';
import type { Move } from '../../core/restow/types';
import { openContent } from '../grid/content';
import type { Row } from '../grid/grid';
import { readText } from '../grid/text';
import { quote, Reading } from '../reading';
import type { ReadOptions, Table } from '../types';
import { clean, nameKey } from '../values/text';
import { cellsFor, type Sheet, type SheetRow, withNewColumns } from './sheet';

/** They follow the input's columns. `call` and `item` number the moments and the rows, whose text may repeat. */
const COLUMNS = ['call', 'at', 'action', 'stack', 'position', 'item'];

export function movesSheet(
  table: Table,
  moves: readonly Move[],
  name: (moment: number) => string,
  numberFrom: number = 0,
): Sheet {
  const calls = new Calls(table.intervals, 'disjoint');
  function* rows(): Generator<SheetRow> {
    for (const { at, action, stack, position, item } of moves) {
      const [call, ...place] = [calls.at(at, false), stack, position, item].map(
        (number) => number + numberFrom,
      );
      yield { item, cells: [...cellsFor(table, item, 1), call, name(at), action, ...place] };
    }
  }
  return { columns: withNewColumns(table, ...COLUMNS), rows: rows() };
}

/** Nothing if the file is not a table of moves. The first move is onto the floor, so it tells where numbers begin. */
export function readMoves(content: Uint8Array, table: Table, options: ReadOptions): Move[] | undefined {
  const fileReading = new Reading(options);
  const opened = openContent(content, fileReading);
  const { rows, reading } = typeof opened === 'string' ? readText(opened, fileReading) : opened;
  const headers = withNewColumns(table, ...COLUMNS).slice(-COLUMNS.length);
  const [call, , action, stack, position, item] = headers.map((header) =>
    (rows[0]?.cells ?? []).findIndex((cell) => nameKey(cell) === nameKey(header)),
  );
  if ([call, action, stack, position, item].includes(-1)) return undefined;

  const numberIn = (row: Row, column: number): number => {
    const text = clean(row.cells[column]);
    if (/^\d+$/.test(text)) return Number(text);
    throw reading.error(`${quote(text)} is not a whole number`, { ...row, column: rows[0].cells[column] });
  };
  const { moments } = new Calls(table.intervals, 'disjoint');
  const first = rows.length > 1 ? Math.min(numberIn(rows[1], position), numberIn(rows[1], call)) : 0;
  return rows.slice(1).map((row) => ({
    at: moments[numberIn(row, call) - first],
    action: clean(row.cells[action]) as Move['action'],
    item: numberIn(row, item) - first,
    stack: numberIn(row, stack) - first,
    position: numberIn(row, position) - first,
  }));
}
