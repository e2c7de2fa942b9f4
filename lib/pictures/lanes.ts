import type { Pile } from '../formats/plan/pile';
import { briefPositions, isTimed } from './axis';
import { bars } from './bars';
import { chartSize } from './chart-size';
import { element, fit, text, textWidth } from './markup';
import { note, type Section, subheading } from './page';
import { MUTED, SHADE } from './palette';
import { linearScale, ruler, RULER_HEIGHT } from './ruler';
import type { Scene, Span } from './scene';

export interface Lane {
  name: string;
  /** A second, fainter line under the name. */
  detail?: string;
  color: string;
  pile: Pile<Span>;
}

export const HOW_TO_READ_LANES = 'In each lane, a bar arrives after those below it and leaves before them.';
export const LANE_NAME_WIDTH = 200;
const LANE_PADDING = 4;
const LANE_GAP = 4;
/** A chart taller than the first has its axis below it too, and again between lanes at the second distance. */
const RULER_AFTER = { end: 300, between: 900 };

/** Stacks against time: each interval is a bar that rests on those loaded before it. */
export function laneChart(scene: Scene, lanes: readonly Lane[]): Section {
  if (lanes.length === 0 || scene.positions.length === 0) return { height: 0, shapes: [] };
  const left = 18 + lanes.reduce((widest, lane) => Math.max(widest, nameWidth(lane)), 0);
  const brief = briefPositions(scene.axis, scene.positions);
  const { tierHeight, width } = chartSize(
    scene,
    lanes.map(({ pile }) => pile),
    brief,
    left + 16,
  );
  const x = linearScale(scene.positions, left + 8, width - 8);
  const style = { scene, x, brief, tierHeight, left, right: width };
  const axis = ruler(scene, x, width);

  const backdrop = axis.labels(0);
  const front: string[] = [];
  let y = RULER_HEIGHT;
  let ruledFrom = y;
  const closeBand = (withLabels: boolean): void => {
    backdrop.push(...axis.lines(ruledFrom - LANE_GAP, y), ...(withLabels ? axis.labels(y) : []));
    if (withLabels) ruledFrom = y += RULER_HEIGHT;
  };
  for (const { name, detail, color, pile } of lanes) {
    if (y - ruledFrom > RULER_AFTER.between) closeBand(true);
    const height = Math.max(pile.height * tierHeight, detail ? 22 : 10) + 2 * LANE_PADDING;
    const middle = y + height / 2 + (detail ? -2 : 4.5);
    backdrop.push(
      element('rect', { x: left, y, width: width - left, height, rx: 3, fill: SHADE }),
      text(fit(name, LANE_NAME_WIDTH), { y: middle, 'font-weight': 'bold' }),
    );
    if (detail) backdrop.push(text(detail, { y: middle + 13, 'font-size': 11, fill: MUTED }));
    front.push(element('g', { fill: color }, bars(style, pile, y + height - LANE_PADDING, color)));
    y += height + LANE_GAP;
  }
  closeBand(y > RULER_AFTER.end);
  return { height: y, width, shapes: [...backdrop, ...front] };
}

/** The chart under a heading of its own, for a picture that has other parts. */
export function overTimeSections(scene: Scene, lanes: readonly Lane[]): Section[] {
  const chart = laneChart(scene, lanes);
  const title = isTimed(scene.axis) ? 'Over time' : 'From start to end';
  return chart.height > 0 ? [subheading(title), note(HOW_TO_READ_LANES), chart] : [];
}

export function nameWidth({ name, detail = '' }: Pick<Lane, 'name' | 'detail'>): number {
  return Math.max(Math.min(textWidth(name), LANE_NAME_WIDTH), textWidth(detail, 11));
}
