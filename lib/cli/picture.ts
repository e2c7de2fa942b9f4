import { basename } from 'node:path';
import type { PlainResult } from '../formats/plan/result-sheet';
import type { Table } from '../formats/types';
import {
  drawChordDiagram,
  drawFractionalColoring,
  drawStowage,
  drawTimeline,
  pictureOptionsOf,
} from '../pictures';
import type { PictureOptions } from '../pictures';

export { drawFit } from '../pictures';
export { checkPictureSize } from '../pictures/page';

export interface PictureFlags {
  picture?: 'chords' | 'timeline' | 'legs';
  numberFrom?: number;
  capacity?: number;
}

/** The file's own names and times. */
export function optionsFor(table: Table, file: string, { numberFrom }: PictureFlags): PictureOptions {
  return { ...pictureOptionsOf(table), title: file === '-' ? undefined : basename(file), numberFrom };
}

/** By default, a coloring of plain numbers gets chords and any other a timeline. */
export function drawPicture(
  { intervals, items, axis }: Table,
  result: PlainResult,
  options: PictureOptions,
  { picture, capacity }: PictureFlags,
): string {
  if ('stacks' in result) {
    return drawStowage(items ?? intervals, result, {
      ...options,
      capacity,
      view: picture === 'chords' ? undefined : picture,
    });
  }
  if ('sets' in result) return drawFractionalColoring(intervals, result, options);
  const asChords = picture ? picture === 'chords' : axis === 'number';
  return (asChords ? drawChordDiagram : drawTimeline)(intervals, result, options);
}
