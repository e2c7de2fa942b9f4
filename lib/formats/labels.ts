import type { Table } from './types';
import { isValue } from './values/text';

const LABEL_HEADER = /^(id|name|label)$/i;
const UNIT_HEADER =
  /^(vehicle|tram|bus|train|unit|car|wagon|fleet|container|fahrzeug|wagen|zug|v[eé]hicule|rame|veh[ií]culo)[ _.-]*(id|name|no|nr|number|nummer)?\.?$/i;

/** The column that names the rows: by its header, or else the first other column of text. */
export function labelColumnOf(table: Table): number | undefined {
  const { columns, rows } = table;
  const read = [table.startColumn, table.endColumn, table.countColumn];
  const others = [...columns.keys()].filter(
    (column) => !read.includes(column) && rows.some((cells) => cells[column].trim()),
  );
  return (
    others.find((other) => LABEL_HEADER.test(columns[other].trim())) ??
    others.find((other) => UNIT_HEADER.test(columns[other].trim())) ??
    others.find((other) => !isValue(rows[0][other])) ??
    others[0]
  );
}

export function labelsOf(table: Table): string[] | undefined {
  const column = labelColumnOf(table);
  return column === undefined ? undefined : table.rows.map((cells) => cells[column].trim());
}
