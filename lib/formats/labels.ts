import type { Table } from './types';
import { clean, isValue } from './values/text';
import { looksLikeTime } from './values/time-syntax';

const LABEL_HEADER = /^(id|name|label)$/i;
const UNIT_HEADER =
  /^(vehicle|tram|bus|train|unit|car|wagon|fleet|container|fahrzeug|wagen|zug|v[eé]hicule|rame|veh[ií]culo)[ _.-]*(id|name|no|nr|number|nummer)?\.?$/i;

/** The column that names the rows: by its header, or else the first other column of text. */
export function labelColumnOf(table: Table): number | undefined {
  const { columns, rows } = table;
  const read = [
    table.startColumn,
    table.endColumn,
    table.countColumn,
    table.sizeColumn,
    table.penaltyColumn,
    table.allowedColumn,
    table.pinnedColumn,
  ];
  const others = [...columns.keys()].filter(
    (column) => !read.includes(column) && rows.some((cells) => cells[column].trim()),
  );
  return (
    others.find((other) => LABEL_HEADER.test(columns[other].trim())) ??
    others.find((other) => UNIT_HEADER.test(columns[other].trim())) ??
    others.find((other) => !isValue(rows[0][other])) ??
    others.find((other) => !looksLikeTime(clean(rows[0][other])))
  );
}

export function labelsOf(table: Table): string[] | undefined {
  const column = labelColumnOf(table);
  return column === undefined ? undefined : table.rows.map((cells) => cells[column].trim());
}

/** What a message calls each row: its name, or else its line. */
export function rowNamer(table: Table): (item: number) => string {
  const column = labelColumnOf(table);
  return (item) => (column === undefined ? '' : table.rows[item][column].trim()) || lineOf(table, item);
}

/** Such as "line 4", or in a workbook "row 4". */
export function lineOf({ lines, lineLabel = 'line' }: Table, item: number): string {
  return lines ? `${lineLabel.split(' ').at(-1)} ${lines[item]}` : `item ${item}`;
}

/** Where the ends are times, the stacks are likely a depot's. */
export function stackNoun({ kind }: Table): 'track' | 'stack' {
  return kind === 'time' || kind === 'clock' ? 'track' : 'stack';
}
