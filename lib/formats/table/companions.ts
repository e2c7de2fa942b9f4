import { isBlank, type Row } from '../grid/grid';
import { Cells } from '../values/cells';
import { clean } from '../values/text';
import { splitTime } from '../values/time-syntax';
import type { Companions } from '../values/times';
import { NIGHT_DATES } from '../vocabulary/ends';
import { fillDown } from './fill-down';
import { readHeading } from './header-words';
import type { Layout } from './layout';

/** Gathers the cells that hold the days of the ends. A column of minutes is added to the ends' own texts. */
export function companionsOf({ parts, columns }: Layout, ends: Cells): Companions {
  if (!parts || ends.rows.length === 0) return {};
  const { reading } = ends;
  const rows = ends.rows as Row[];
  ends.texts.forEach((text, index) => {
    const { minute } = parts[index % 2];
    if (minute !== undefined)
      ends.texts[index] = `${text}:${clean(ends.rowOf(index).cells[minute]).padStart(2, '0')}`;
  });
  const [startOffsets, endOffsets] = parts.map(({ offset }) =>
    offset === undefined ? undefined : new Cells(reading, rows, [offset], columns),
  );
  const offsets: Companions['offsets'] = startOffsets || endOffsets ? [startOffsets, endOffsets] : undefined;
  if (parts.every(({ day }) => day === undefined)) return { offsets };

  const [start, end] = parts.map(
    ({ day }, side) => day ?? (splitTime(ends.texts[side])?.date ? ends.columns[side] : undefined),
  );
  const [first, second] = [start ?? end!, end ?? start!];
  // Beside a start that has its day, an empty one could also mean the same day.
  const areInStep = rows.every(({ cells }) => isBlank(cells[first]) || !isBlank(cells[second]));
  if (first !== second && areInStep) fillDown(rows, second, columns[second], reading);
  fillDown(rows, first, columns[first], reading);
  const days = new Cells(reading, rows, [first, second], columns);
  if (first !== second) return { offsets, days };
  const namesNights = readHeading(columns[first]).words.some((word) => NIGHT_DATES.has(word));
  return {
    offsets,
    days,
    dayOf: start === undefined ? 'end' : end === undefined ? 'start' : namesNights ? 'night' : 'row',
  };
}
