import { basename } from 'node:path';
import { drawChordDiagram, drawFractionalColoring, drawStowage, drawTimeline } from '../pictures';
import type { PictureOptions } from '../pictures';
import type { Table } from '../formats/types';
import { isValue } from '../formats/values/text';
import type { Result } from '../core/types';

export const PICTURE_KINDS = ['chords', 'timeline'] as const;
export type PictureKind = (typeof PICTURE_KINDS)[number];

const LABEL_HEADER = /^(id|name|label)$/i;

/** Draws a result with the file's own names. By default, plain numbers get chords and the rest a timeline. */
export function drawPicture(table: Table, result: Result, file: string, kind?: PictureKind): string {
  const { intervals, axis } = table;
  const options: PictureOptions = {
    title: file === '-' ? undefined : basename(file),
    labels: labelsOf(table),
    axis,
  };
  if ('stacks' in result) return drawStowage(intervals, result, options);
  if ('sets' in result) return drawFractionalColoring(intervals, result, options);
  const asChords = kind ? kind === 'chords' : axis === 'number';
  return (asChords ? drawChordDiagram : drawTimeline)(intervals, result, options);
}

/** The column named id, name or label, or else the first other column of text. */
function labelsOf({ columns, rows, startColumn, endColumn, countColumn }: Table): string[] | undefined {
  const others = [...columns.keys()].filter(
    (column) =>
      ![startColumn, endColumn, countColumn].includes(column) && rows.some((cells) => cells[column].trim()),
  );
  const column =
    others.find((other) => LABEL_HEADER.test(columns[other].trim())) ??
    others.find((other) => !isValue(rows[0][other])) ??
    others[0];
  return column === undefined ? undefined : rows.map((cells) => cells[column].trim());
}
