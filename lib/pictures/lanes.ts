import type { Pile } from '../formats/plan/pile';
import { briefPositions, isTimed } from './axis';
import { bars, type BarStyle, LABELLED_HEIGHT, roomFor } from './bars';
import { element, fit, text, textWidth } from './markup';
import { note, type Section, subheading, WIDTH } from './page';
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
const TIER = { tallest: 22, shortest: 1 };
/** Tiers get thinner to keep all of them within this height. Those with names stay legible up to the second. */
const TIERS_HEIGHT = { usual: 1600, named: 12_000 };
/** A chart taller than the first has its axis below it too, and again between lanes at the second distance. */
const RULER_AFTER = { end: 300, between: 900 };
const WIDEST = 4 * WIDTH;

/** Stacks against time: each interval is a bar that rests on those loaded before it. */
export function laneChart(scene: Scene, lanes: readonly Lane[]): Section {
  if (lanes.length === 0 || scene.positions.length === 0) return { height: 0, shapes: [] };
  const left = 18 + lanes.reduce((widest, lane) => Math.max(widest, nameWidth(lane)), 0);
  const tierHeight = tierHeightOf(scene, lanes);
  const brief = briefPositions(scene.axis, scene.positions);
  const mayWiden = isTimed(scene.axis) && tierHeight >= LABELLED_HEIGHT;
  const width = mayWiden ? widthForWords(scene, lanes, brief, left + 16) : WIDTH;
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

function tierHeightOf({ spans }: Scene, lanes: readonly Lane[]): number {
  const tiers = lanes.reduce((sum, lane) => sum + lane.pile.height, 0);
  const staysLegible = tiers * LABELLED_HEIGHT <= TIERS_HEIGHT.named && spans.some(({ label }) => label);
  const shortest = staysLegible ? LABELLED_HEIGHT : TIER.shortest;
  return Math.min(TIER.tallest, Math.max(shortest, TIERS_HEIGHT.usual / tiers));
}

/** A week is drawn wider than a night, so that a bar of middling length still holds its name and times. */
function widthForWords(
  scene: Scene,
  lanes: readonly Lane[],
  brief: BarStyle['brief'],
  margins: number,
): number {
  const share = linearScale(scene.positions, 0, 1);
  const widths = lanes
    .flatMap(({ pile }) => pile.blocks)
    .map((block) => (roomFor(block, brief) + 2) / (share(block.span.end) - share(block.span.start)))
    .sort((a, b) => a - b);
  const wanted = (widths[Math.floor(widths.length * 0.6)] ?? 0) + margins;
  return Math.ceil(Math.min(Math.max(wanted, WIDTH), WIDEST));
}
