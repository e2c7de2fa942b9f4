import { invalidInput } from '../core/errors';
import { readIntervals } from '../core/intervals/validate';
import type { Coloring, Intervals } from '../core/types';
import type { Axis } from '../formats/types';
import { formatPosition } from './axis';
import { checkPictureSize } from './page';

export interface PictureOptions {
  /** Opens the title. The count and its bound follow it. */
  title?: string;
  /** One name for each interval. */
  labels?: readonly string[];
  /** Default `'time'` when the intervals hold dates, else `'number'`. */
  axis?: Axis;
  /** The number of the first color or stack. Default 0. */
  numberFrom?: number;
}

export interface Span {
  start: number;
  end: number;
  label: string;
}

/** The intervals in the one form that the pictures draw from. */
export interface Scene {
  spans: Span[];
  /** Every distinct endpoint, in order. */
  positions: number[];
  axis: Axis;
}

export function toScene(intervals: Intervals, options: PictureOptions): Scene {
  const { starts, ends } = readIntervals(intervals);
  checkPictureSize(starts.length);
  const [first] = Array.isArray(intervals) ? intervals : [];
  return {
    spans: Array.from(starts, (start, i) => ({
      start,
      end: ends[i],
      label: String(options.labels?.[i] ?? ''),
    })),
    positions: [...new Set([...starts, ...ends])].sort((a, b) => a - b),
    axis: options.axis ?? (first?.start instanceof Date ? 'time' : 'number'),
  };
}

export function describeSpan({ axis }: Scene, { start, end, label }: Span): string {
  const range = `${formatPosition(axis, start)} to ${formatPosition(axis, end)}`;
  return label ? `${label}: ${range}` : range;
}

export function spansAt({ spans }: Scene, indexes: readonly number[]): Span[] {
  return indexes.map((index) => {
    if (spans[index]) return spans[index];
    throw invalidInput(`the result names interval ${index}, but there are ${spans.length} intervals`);
  });
}

/** The intervals of each color, in loading order. */
export function colorClasses({ spans }: Scene, { colors, colorCount }: Coloring): Span[][] {
  if (colors.length !== spans.length || colorCount > spans.length) {
    throw invalidInput(
      `the result colors ${colors.length} intervals with ${colorCount} colors, but there are ${spans.length} intervals`,
    );
  }
  const classes = Array.from({ length: colorCount }, (): Span[] => []);
  colors.forEach((color, index) => {
    if (!classes[color]) throw invalidInput(`colors[${index}] is ${color}, but colorCount is ${colorCount}`);
    classes[color].push(spans[index]);
  });
  return classes.map((members) => members.sort((a, b) => a.start - b.start || b.end - a.end));
}
