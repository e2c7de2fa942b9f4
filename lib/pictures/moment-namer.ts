import type { Table } from '../formats/types';
import { formatPosition } from './axis';
import { pictureOptionsOf } from './table-options';
import { timeAxis } from './time-axis';

/** Writes a start or an end of the table as its port, its time or its number. */
export function momentNamer(table: Table): (moment: number) => string {
  const { axis = 'number', timeZone, dayNames } = pictureOptionsOf(table);
  const written = axis === 'number' || typeof axis === 'function' ? axis : timeAxis(axis, timeZone, dayNames);
  const names = new Map<number, string>();
  return (moment) => names.get(moment) ?? names.set(moment, formatPosition(written, moment)).get(moment)!;
}
