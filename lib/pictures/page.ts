import { limitExceeded } from '../core/errors';
import { LIMITS } from '../core/limits';
import { formatCount } from './captions';
import { element, fit, FONT_SIZE, round, text, textWidth, tooltip } from './markup';
import { INK, MUTED, PAPER } from './palette';

/** The width that a section draws in, unless it states another. */
export const WIDTH = 912;
const MARGIN = 24;
const GAP = 14;

/** A band of the picture, drawn from its own top left corner. */
export interface Section {
  height: number;
  width?: number;
  shapes: string[];
}

export interface LegendEntry {
  label: string;
  color: string;
  /** Makes the sample a dashed line. */
  dashes?: string;
}

export function checkPictureSize(count: number, what = 'intervals'): void {
  if (count <= LIMITS.pictureShapes) return;
  throw limitExceeded(
    `a picture holds at most ${formatCount(LIMITS.pictureShapes)} ${what}, not ${formatCount(count)}`,
  );
}

/** A standalone document with the sections one below another. */
export function page(title: string, sections: readonly Section[]): string {
  let top = MARGIN;
  const bands = sections
    .filter((section) => section.height > 0)
    .map((section) => {
      const band = element('g', { transform: `translate(${MARGIN} ${top})` }, section.shapes);
      top += Math.ceil(section.height) + GAP;
      return band;
    });
  const widest = sections.reduce((most, { width = 0 }) => Math.max(most, width), WIDTH);
  const size = { width: widest + 2 * MARGIN, height: top - GAP + MARGIN };
  const root = {
    xmlns: 'http://www.w3.org/2000/svg',
    ...size,
    viewBox: `0 0 ${size.width} ${size.height}`,
    role: 'img',
    'font-family': 'Helvetica, Arial, sans-serif',
    'font-size': FONT_SIZE,
    fill: INK,
  };
  return `${element('svg', root, [tooltip(title), element('rect', { ...size, fill: PAPER }), ...bands])}\n`;
}

export function heading(title: string, explanation: string): Section {
  return {
    height: 38,
    shapes: [
      text(fit(title, WIDTH, 17), { y: 14, 'font-size': 17, 'font-weight': 'bold' }),
      text(explanation, { y: 34, fill: MUTED }),
    ],
  };
}

/** Keeps a long name from pushing the bound out of the title. */
export function titled(name: string | undefined, finding: string): string {
  return name ? `${fit(name, 300, 17)}: ${finding}` : finding;
}

export function note(content: string): Section {
  return { height: 14, shapes: [text(content, { y: 11, fill: MUTED })] };
}

export function subheading(content: string): Section {
  return {
    height: 18,
    shapes: [text(fit(content, WIDTH, 14), { y: 18, 'font-size': 14, 'font-weight': 'bold' })],
  };
}

export function legend(entries: readonly LegendEntry[]): Section {
  const shapes: string[] = [];
  let x = 0;
  let y = 0;
  for (const entry of entries) {
    const label = fit(entry.label, 220);
    const width = 17 + textWidth(label);
    if (x + width > WIDTH) [x, y] = [0, y + 20];
    shapes.push(
      entry.dashes
        ? element('path', {
            d: `M${round(x)} ${y + 6}h14`,
            stroke: entry.color,
            'stroke-width': 3,
            'stroke-dasharray': entry.dashes,
          })
        : element('rect', { x, y, width: 12, height: 12, rx: 2, fill: entry.color }),
      text(label, { x: x + 17, y: y + 10.5 }),
    );
    x += width + 14;
  }
  return { height: entries.length > 0 ? y + 12 : 0, shapes };
}
