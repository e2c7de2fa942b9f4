import { byLoadingOrder } from '../formats/plan/pile';
import { formatPosition } from './axis';
import { counted } from './captions';
import { element, fit, round, text, textWidth, tooltip } from './markup';
import { legend, note, type Section, WIDTH } from './page';
import { MUTED, palette, PAPER, SHADE } from './palette';
import type { Scene } from './scene';
import type { StackGroup } from './stack-groups';
import { textured } from './texture';
import { roundStep } from './ticks';

interface Grid {
  stackWidth: number;
  tierHeight: number;
  stacks: number;
  tiers: number;
}

const CAPTION_HEIGHT = 18;
/** Cells at least this large get lines between them. */
const RULED_CELL = 5;
/** Thinner stacks cannot be told apart, so they are ordered by their loads. */
const VISIBLE_STACK = 2;

/** A side view of all the stacks for each leg, colored by destination. A stack keeps its place in every view. */
export function legViews(scene: Scene, inOrder: readonly StackGroup[], tiers: number): Section[] {
  const name = (position: number): string => fit(formatPosition(scene.axis, position), 200);
  const destinations = scene.positions.filter((position) =>
    scene.spans.some((span) => (span.goal ?? span.end) === position),
  );
  const { fills, definitions } = textured(palette(destinations.length));
  const stacks = inOrder.reduce((sum, group) => sum + group.numbers.length, 0);
  const grid = {
    stacks,
    tiers,
    stackWidth: Math.min(WIDTH / stacks, 64),
    tierHeight: Math.min(96 / tiers, 18),
  };
  const isNumbered = grid.stackWidth >= VISIBLE_STACK;
  const groups = isNumbered ? inOrder : inOrder.toSorted(byLoad);

  const views = scene.positions.slice(1).map((to, leg) => {
    const from = scene.positions[leg];
    const { outlines, units, marks } = cargoOnLeg(scene, groups, { from, to }, grid);
    const caption = `${name(from)} → ${name(to)}`;
    const size = { width: stacks * grid.stackWidth, height: tiers * grid.tierHeight };
    const hold = [
      element('rect', { ...size, fill: SHADE }),
      ...[...outlines].map(([end, d]) =>
        element('path', { d, fill: fills[destinations.indexOf(end)] }, [tooltip(`To ${name(end)}`)]),
      ),
      cellLines(grid),
      ...marks,
    ];
    const shapes = [
      text(caption, { y: 11, 'font-weight': 'bold' }),
      text(counted(units, 'unit'), { x: textWidth(caption) + 12, y: 11, fill: MUTED }),
      element('g', { transform: `translate(0 ${CAPTION_HEIGHT})` }, hold),
      ...(isNumbered ? stackNumbers(scene, grid, CAPTION_HEIGHT + size.height + 12) : []),
    ];
    return { height: CAPTION_HEIGHT + size.height + (isNumbered ? 12 : 0), shapes };
  });
  const key = legend(destinations.map((end, i) => ({ label: `To ${name(end)}`, color: fills[i] })));
  return [
    { ...key, shapes: [...definitions, ...key.shapes] },
    ...(isNumbered
      ? []
      : [note('The stacks are too many to number, so those with like loads stand together.')]),
    ...views,
  ];
}

/** One path for each destination, in which a group of equal stacks is one wide column. */
function cargoOnLeg(
  scene: Scene,
  groups: readonly StackGroup[],
  leg: { from: number; to: number },
  grid: Grid,
): { outlines: Map<number, string>; units: number; marks: string[] } {
  const marks: string[] = [];
  const outlines = new Map<number, string>();
  let units = 0;
  let column = 0;
  for (const { numbers, pile } of groups) {
    const copies = numbers.length;
    const [left, right] = [column, column + copies].map((edge) => round(edge * grid.stackWidth));
    for (const block of pile.blocks) {
      const { start, end, goal = end } = block.span;
      if (leg.from < start || end <= leg.from) continue;
      const [bottom, top] = [block.tier, block.tier + block.units].map((tier) =>
        round((grid.tiers - tier) * grid.tierHeight),
      );
      outlines.set(goal, `${outlines.get(goal) ?? ''}M${left} ${bottom}V${top}H${right}V${bottom}Z`);
      const box = { x: left, y: top, width: right - left, height: bottom - top };
      marks.push(...(scene.decorate?.(block, box, leg) ?? []));
      units += block.units * copies;
    }
    column += copies;
  }
  return { outlines, units, marks };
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

/** Every stack's number, or every second, fifth or tenth where they are narrow. */
function stackNumbers({ numberFrom }: Scene, { stacks, stackWidth }: Grid, y: number): string[] {
  const last = stacks - 1 + numberFrom;
  const step = roundStep(Math.max((textWidth(String(last), 10) + 3) / stackWidth, 1));
  const prefix = textWidth(`Stack ${last}`, 10) <= stackWidth ? 'Stack ' : '';
  const style = { y, 'text-anchor': 'middle', 'font-size': 10, fill: MUTED };
  return Array.from({ length: stacks }, (_, column) => column + numberFrom).flatMap((number, column) =>
    number % step === 0 ? [text(prefix + number, { ...style, x: (column + 0.5) * stackWidth })] : [],
  );
}

/** Puts stacks with like loads side by side, so that thousands of thin columns form areas of one color. */
function byLoad({ pile: a }: StackGroup, { pile: b }: StackGroup): number {
  for (let i = 0; i < Math.min(a.blocks.length, b.blocks.length); i++) {
    const [x, y] = [a.blocks[i], b.blocks[i]];
    const order = byLoadingOrder(x.span, y.span) || y.units - x.units;
    if (order !== 0) return order;
  }
  return a.blocks.length - b.blocks.length;
}
