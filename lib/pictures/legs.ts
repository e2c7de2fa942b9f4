import { formatPosition } from './axis';
import { counted } from './captions';
import { element, fit, round, text, textWidth, tooltip } from './markup';
import { legend, type Section, WIDTH } from './page';
import { MUTED, palette, PAPER, SHADE } from './palette';
import type { Pile } from '../formats/plan/pile';
import type { Scene, Span } from './scene';

/** Stacks with the same load. */
export interface StackGroup {
  numbers: number[];
  pile: Pile<Span>;
}

interface Grid {
  stackWidth: number;
  tierHeight: number;
  stacks: number;
  tiers: number;
}

const CAPTION_HEIGHT = 18;
/** Cells at least this large get lines between them. */
const RULED_CELL = 5;

/** A side view of all the stacks for each leg, colored by destination. A stack keeps its place in every view. */
export function legViews(scene: Scene, groups: readonly StackGroup[], tiers: number): Section[] {
  const name = (position: number): string => fit(formatPosition(scene.axis, position), 200);
  const destinations = scene.positions.filter((position) =>
    scene.spans.some((span) => span.end === position),
  );
  const colors = palette(destinations.length);
  const stacks = groups.reduce((sum, group) => sum + group.numbers.length, 0);
  const grid = {
    stacks,
    tiers,
    stackWidth: Math.min(WIDTH / stacks, 64),
    tierHeight: Math.min(96 / tiers, 18),
  };

  const views = scene.positions.slice(1).map((to, leg) => {
    const from = scene.positions[leg];
    const { outlines, units } = cargoOnLeg(groups, from, grid);
    const caption = `${name(from)} → ${name(to)}`;
    const size = { width: stacks * grid.stackWidth, height: tiers * grid.tierHeight };
    const hold = [
      element('rect', { ...size, fill: SHADE }),
      ...[...outlines].map(([end, d]) =>
        element('path', { d, fill: colors[destinations.indexOf(end)] }, [tooltip(`To ${name(end)}`)]),
      ),
      cellLines(grid),
    ];
    const shapes = [
      text(caption, { y: 11, 'font-weight': 'bold' }),
      text(counted(units, 'unit'), { x: textWidth(caption) + 12, y: 11, fill: MUTED }),
      element('g', { transform: `translate(0 ${CAPTION_HEIGHT})` }, hold),
    ];
    return { height: CAPTION_HEIGHT + size.height, shapes };
  });
  return [
    legend(destinations.map((end, i) => ({ label: `To ${name(end)}`, color: colors[i] }))),
    stackNumbers(groups, grid),
    ...views,
  ];
}

/** One path for each destination, in which a group of equal stacks is one wide column. */
function cargoOnLeg(
  groups: readonly StackGroup[],
  from: number,
  grid: Grid,
): { outlines: Map<number, string>; units: number } {
  const outlines = new Map<number, string>();
  let units = 0;
  let column = 0;
  for (const { numbers, pile } of groups) {
    const copies = numbers.length;
    const [left, right] = [column, column + copies].map((edge) => round(edge * grid.stackWidth));
    for (const block of pile.blocks) {
      const { start, end } = block.span;
      if (from < start || end <= from) continue;
      const [bottom, top] = [block.tier, block.tier + block.units].map((tier) =>
        round((grid.tiers - tier) * grid.tierHeight),
      );
      outlines.set(end, `${outlines.get(end) ?? ''}M${left} ${bottom}V${top}H${right}V${bottom}Z`);
      units += block.units * copies;
    }
    column += copies;
  }
  return { outlines, units };
}

function cellLines({ stacks, tiers, stackWidth, tierHeight }: Grid): string {
  let d = '';
  if (stackWidth >= RULED_CELL) {
    for (let i = 1; i < stacks; i++) d += `M${round(i * stackWidth)} 0V${round(tiers * tierHeight)}`;
    for (let i = 1; i < tiers && tierHeight >= RULED_CELL; i++)
      d += `M0 ${round(i * tierHeight)}H${round(stacks * stackWidth)}`;
  }
  return d && element('path', { d, stroke: PAPER, 'stroke-width': Math.min(1.5, stackWidth / 8) });
}

function stackNumbers(groups: readonly StackGroup[], { stacks, stackWidth }: Grid): Section {
  if (textWidth(String(stacks)) > stackWidth) return { height: 0, shapes: [] };
  const prefix = textWidth(`Stack ${stacks}`) <= stackWidth ? 'Stack ' : '';
  const shapes = groups
    .flatMap((group) => group.numbers)
    .map((number, column) =>
      text(prefix + number, { x: (column + 0.5) * stackWidth, y: 12, 'text-anchor': 'middle', fill: MUTED }),
    );
  return { height: 8, shapes };
}
