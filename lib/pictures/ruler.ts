// The axis of a timeline.
import { ticks } from './axis';
import { element, fit, text, textWidth } from './markup';
import { MUTED, RULE } from './palette';
import type { Scene } from './scene';

export type Scale = (position: number) => number;

export interface Ruler {
  /** The labels, in a band that begins at `top`. */
  labels(top: number): string[];
  lines(top: number, bottom: number): string[];
}

export const RULER_HEIGHT = 36;
const PIXELS_PER_TICK = 56;

export function linearScale(positions: readonly number[], left: number, right: number): Scale {
  const [first, last] = [positions[0], positions[positions.length - 1]];
  // The distance between two finite numbers can overflow; half of it cannot.
  const shrink = Number.isFinite(last - first) ? 1 : 0.5;
  const length = last * shrink - first * shrink;
  return (position) => left + ((position * shrink - first * shrink) / length) * (right - left);
}

/** Keeps each tick that has room beside the one before it. */
export function ruler(scene: Scene, x: Scale, width: number): Ruler {
  const lines: number[] = [];
  const captions: { content: string; center: number; row: number }[] = [];
  const taken = [-Infinity, -Infinity];
  const write = (content: string, at: number, row: number): boolean => {
    const half = textWidth(content) / 2;
    const center = Math.max(Math.min(at, width + 16 - half), half - 16);
    if (center - half < taken[row]) return false;
    taken[row] = center + half + 8;
    captions.push({ content, center, row });
    return true;
  };
  let written: string | undefined;
  for (const { position, label, detail } of ticks(
    scene.axis,
    scene.positions,
    Math.floor(width / PIXELS_PER_TICK),
  )) {
    if (!write(fit(label, 160), x(position), 1)) continue;
    lines.push(x(position));
    if (detail && detail !== written && write(detail, x(position), 0)) written = detail;
  }
  return {
    labels: (top) =>
      captions.map(({ content, center, row }) =>
        text(content, { x: center, y: top + 14 + 14 * row, 'text-anchor': 'middle', fill: MUTED }),
      ),
    lines: (y1, y2) => lines.map((at) => element('line', { x1: at, x2: at, y1, y2, stroke: RULE })),
  };
}
