import { invalidInput } from '../core/errors';
import { readIntervals } from '../core/intervals/validate';
import type { Coloring, Intervals } from '../core/types';
import { type Block, byLoadingOrder } from '../formats/plan/pile';
import type { Axis } from '../formats/types';
import { formatPosition, type SceneAxis } from './axis';
import { checkPictureSize } from './page';
import { timeAxis, type TimeZone } from './time-axis';

export interface PictureOptions {
  /** Opens the title. The count and its bound follow it. */
  title?: string | undefined;
  /** One name for each interval. */
  labels?: readonly string[] | undefined;
  /**
   * Default `'time'` when the intervals hold dates, else `'number'`. For milliseconds since midnight, `'clock'`
   * starts again at 24:00, and `'duration'` counts on.
   */
  axis?: Axis | 'clock' | 'duration' | undefined;
  /** The zone in which times are shown. Default: UTC. */
  timeZone?: TimeZone | undefined;
  /** With `'clock'`, the name of each day from position 0 on, such as "Fri". */
  dayNames?: readonly (string | undefined)[] | undefined;
  /** The number of the first color or stack. Default 0. */
  numberFrom?: number | undefined;
}

export interface Span {
  start: number;
  end: number;
  label: string;
  /** Where it is bound, if that is beyond its end. */
  goal?: number;
}

export interface Box {
  x: number;
  y: number;
  width: number;
  height: number;
}

/** The intervals in the one form that the pictures draw from. */
export interface Scene {
  spans: Span[];
  /** Every distinct endpoint, in order. */
  positions: number[];
  axis: SceneAxis;
  numberFrom: number;
  /** Shapes to draw over a block. A view of one leg says which. */
  decorate?(block: Block<Span>, box: Box, leg?: { from: number; to: number }): string[];
}

export function toScene(intervals: Intervals, options: PictureOptions): Scene {
  const { starts, ends } = readIntervals(intervals);
  checkPictureSize(starts.length);
  const [first] = Array.isArray(intervals) ? intervals : [];
  const axis = options.axis ?? (first?.start instanceof Date ? 'time' : 'number');
  return {
    spans: Array.from(starts, (start, i) => ({
      start,
      end: ends[i],
      label: String(options.labels?.[i] ?? ''),
    })),
    positions: [...new Set([...starts, ...ends])].sort((a, b) => a - b),
    axis:
      axis === 'number' || typeof axis === 'function'
        ? axis
        : timeAxis(axis, options.timeZone, options.dayNames),
    numberFrom: options.numberFrom ?? 0,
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
  return classes.map((members) => members.sort(byLoadingOrder));
}
