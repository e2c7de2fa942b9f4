import type { Block, Pile } from '../formats/plan/pile';
import { element, fitName, text, textWidth, tooltip } from './markup';
import { INK, inkOn } from './palette';
import type { Scale } from './ruler';
import { type Box, describeSpan, type Scene, type Span } from './scene';

/** What all the bars of a chart share. */
export interface BarStyle {
  scene: Scene;
  x: Scale;
  /** Writes a position at the end of a bar. */
  brief(position: number): string;
  tierHeight: number;
  left: number;
  right: number;
}

/** The words on one bar. */
interface Words {
  name: string;
  start: string;
  end: string;
}

export const LABELLED_HEIGHT = 14;
/** A bar this tall can have its times under its name. */
export const TWO_LINE_HEIGHT = 29;
const FONT = 11;
const PADDING = 5;

/** The width of a bar that can hold its name and both its times. */
export function roomFor(block: Block<Span>, brief: BarStyle['brief'], lines: 1 | 2): number {
  return widthOf(wordsOf(block, brief), lines);
}

/** One lane's bars. Words that a short bar cannot hold go beside it, where no other bar is in the way. */
export function bars(
  style: BarStyle,
  { blocks, height }: Pile<Span>,
  floor: number,
  color: string,
): string[] {
  const { scene, x, tierHeight } = style;
  const gap = Math.min(2, tierHeight / 5);
  const nextArrivals = nextArrivalsOf(blocks, height);
  /** For each tier, how far to the right bars and words reach so far. */
  const reach = new Float64Array(height).fill(style.left);
  return blocks.flatMap((block, index) => {
    const { span, tier, units } = block;
    const box = {
      x: x(span.start) + 0.5,
      y: floor - (tier + units) * tierHeight + gap / 2,
      width: Math.max(x(span.end) - x(span.start) - 1, 0.5),
      height: units * tierHeight - gap,
    };
    const bar = element('rect', { ...box, rx: gap }, [tooltip(countOf(block) + describeSpan(scene, span))]);
    const next = nextArrivals[index];
    const free = {
      from: reach.subarray(tier, tier + units).reduce((a, b) => Math.max(a, b)),
      to: next === Infinity ? style.right : x(next),
    };
    const words = wordsOf(block, style.brief);
    const isLabelled = units * tierHeight >= LABELLED_HEIGHT;
    const { shapes, right } = isLabelled
      ? lettering(words, box, free, color)
      : { shapes: [], right: x(span.end) };
    reach.fill(right, tier, tier + units);
    return [bar, ...shapes, ...(scene.decorate?.(block, box) ?? [])];
  });
}

function lettering(
  words: Words,
  box: Box,
  free: { from: number; to: number },
  color: string,
): { shapes: string[]; right: number } {
  const { name, start, end } = words;
  const right = box.x + box.width;
  const line = { y: box.y + box.height / 2 + 4, 'font-size': FONT };
  const inside = (content: string, x: number, more = {}): string[] =>
    content ? [text(content, { ...line, x, fill: inkOn(color), ...more })] : [];
  const named = (content: string): string[] =>
    inside(content, box.x + box.width / 2, { 'text-anchor': 'middle', 'font-weight': 'bold' });
  if (widthOf(words, 1) <= box.width) {
    const times = [
      ...inside(start, box.x + PADDING),
      ...inside(end, right - PADDING, { 'text-anchor': 'end' }),
    ];
    return { shapes: [...named(name), ...times], right };
  }
  if (box.height >= TWO_LINE_HEIGHT - 2 && widthOf(words, 2) <= box.width) {
    const centered = (content: string, drop: number, more = {}): string[] =>
      inside(content, box.x + box.width / 2, { 'text-anchor': 'middle', y: line.y + drop, ...more });
    const [above, below] = name ? [-6, 6] : [0, 0];
    return {
      shapes: [...centered(name, above, { 'font-weight': 'bold' }), ...centered(`${start}–${end}`, below)],
      right,
    };
  }
  const held = textWidth(name, FONT) + PADDING <= box.width ? name : '';
  const missing = held ? '' : name;
  for (const rest of [`${missing} ${start}–${end}`.trim(), missing].filter(Boolean)) {
    const needed = textWidth(rest, FONT) + 2 * PADDING;
    const beside = (more: object): string[] => [...named(held), text(rest, { ...line, fill: INK, ...more })];
    if (right + needed <= free.to) return { shapes: beside({ x: right + PADDING }), right: right + needed };
    if (box.x - needed >= free.from)
      return { shapes: beside({ x: box.x - PADDING, 'text-anchor': 'end' }), right };
  }
  return { shapes: named(fitName(name, box.width - PADDING, FONT)), right };
}

/** For each block, the start of the next one in its tiers. Until then, the room beside it is free. */
function nextArrivalsOf(blocks: readonly Block<Span>[], height: number): number[] {
  const arrivals = new Float64Array(height).fill(Infinity);
  const backwards = blocks.toReversed().map(({ span, tier, units }) => {
    const next = arrivals.subarray(tier, tier + units).reduce((a, b) => Math.min(a, b));
    arrivals.fill(span.start, tier, tier + units);
    return next;
  });
  return backwards.reverse();
}

function countOf({ units }: Block<Span>): string {
  return units > 1 ? `${units} × ` : '';
}

function wordsOf(block: Block<Span>, brief: BarStyle['brief']): Words {
  const { label, start, end } = block.span;
  return {
    name: label || block.units === 1 ? countOf(block) + label : `${block.units} units`,
    start: brief(start),
    end: brief(end),
  };
}

function widthOf({ name, start, end }: Words, lines: 1 | 2): number {
  if (lines === 2) return Math.max(textWidth(name, FONT) + PADDING, textWidth(`${start}–${end}`, FONT));
  return textWidth(name, FONT) + 2 * Math.max(textWidth(start, FONT), textWidth(end, FONT)) + 3 * PADDING;
}
