import { ticks } from './axis';
import { element, fit, text, textWidth, tooltip } from './markup';
import { type Section, WIDTH } from './page';
import { inkOn, MUTED, RULE, SHADE } from './palette';
import type { Block, Pile } from '../formats/plan/pile';
import { describeSpan, type Scene, type Span } from './scene';

export interface Lane {
  name: string;
  color: string;
  pile: Pile<Span>;
}

type Scale = (position: number) => number;

const AXIS_HEIGHT = 34;
const LANE_PADDING = 4;
const LANE_GAP = 4;
const TIER = { tallest: 22, labelled: 13, shortest: 1 };
/** Tiers get thinner to keep all of them within this height, until they reach the shortest. */
const TIERS_HEIGHT = 1600;

/** Stacks against time: each interval is a bar that rests on those loaded before it. */
export function laneChart(scene: Scene, lanes: readonly Lane[]): Section {
  if (lanes.length === 0) return { height: 0, shapes: [] };
  const left = 30 + lanes.reduce((widest, lane) => Math.max(widest, textWidth(lane.name)), 0);
  const x = linearScale(scene.positions, left + 8, WIDTH - 8);
  const tiers = lanes.reduce((sum, lane) => sum + lane.pile.height, 0);
  const tierHeight = Math.min(TIER.tallest, Math.max(TIER.shortest, TIERS_HEIGHT / tiers));

  const backdrop: string[] = [];
  const bars: string[] = [];
  let y = AXIS_HEIGHT;
  for (const { name, color, pile } of lanes) {
    const height = Math.max(pile.height * tierHeight, 10) + 2 * LANE_PADDING;
    const floor = y + height - LANE_PADDING;
    backdrop.push(
      element('rect', { x: left, y, width: WIDTH - left, height, rx: 3, fill: SHADE }),
      element('rect', { y: y + height / 2 - 6, width: 12, height: 12, rx: 2, fill: color }),
      text(name, { x: 17, y: y + height / 2 + 4.5 }),
    );
    const shapes = pile.blocks.flatMap((block) => bar(scene, block, x, floor, tierHeight, color));
    bars.push(element('g', { fill: color }, shapes));
    y += height + LANE_GAP;
  }
  const bottom = y - LANE_GAP;
  return { height: bottom, shapes: [...backdrop, ...gridLines(scene, x, bottom), ...bars] };
}

function linearScale(positions: readonly number[], left: number, right: number): Scale {
  const [first, last] = [positions[0], positions[positions.length - 1]];
  // The distance between two finite numbers can overflow; half of it cannot.
  const shrink = Number.isFinite(last - first) ? 1 : 0.5;
  const length = last * shrink - first * shrink;
  return (position) => left + ((position * shrink - first * shrink) / length) * (right - left);
}

function bar(
  scene: Scene,
  block: Block<Span>,
  x: Scale,
  floor: number,
  tierHeight: number,
  color: string,
): string[] {
  const { span, tier, units } = block;
  const gap = Math.min(2, tierHeight / 5);
  const box = {
    x: x(span.start) + 0.5,
    y: floor - (tier + units) * tierHeight + gap / 2,
    width: Math.max(x(span.end) - x(span.start) - 1, 0.5),
    height: units * tierHeight - gap,
  };
  const count = units > 1 ? `${units} × ` : '';
  const description = describeSpan(scene, span);
  const shapes = [element('rect', { ...box, rx: gap }, [tooltip(count + description)])];
  const label =
    units * tierHeight < TIER.labelled ? '' : fit(count + (span.label || description), box.width - 8, 11);
  if (label) {
    shapes.push(
      text(label, { x: box.x + 5, y: box.y + box.height / 2 + 4, 'font-size': 11, fill: inkOn(color) }),
    );
  }
  return shapes;
}

/** A labelled line for each tick that has room beside the one before it. */
function gridLines(scene: Scene, x: Scale, bottom: number): string[] {
  const shapes: string[] = [];
  let taken = -Infinity;
  for (const tick of ticks(scene.axis, scene.positions)) {
    const at = x(tick.position);
    const label = fit(tick.label, 160);
    const half = textWidth(label) / 2;
    const center = Math.min(at, WIDTH + 16 - half);
    if (center - half < taken) continue;
    taken = center + half + 8;
    const style = { x: center, 'text-anchor': 'middle', fill: MUTED };
    shapes.push(
      element('line', { x1: at, x2: at, y1: AXIS_HEIGHT - 4, y2: bottom, stroke: RULE }),
      text(label, { ...style, y: AXIS_HEIGHT - 9 }),
    );
    if (tick.detail) shapes.push(text(tick.detail, { ...style, y: AXIS_HEIGHT - 23 }));
  }
  return shapes;
}
