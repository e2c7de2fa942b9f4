import type { Items, Stowage } from '../core/types';
import { counted, countWithBound } from './captions';
import { laneChart } from './lanes';
import { legViews, type StackGroup } from './legs';
import { checkPictureSize, heading, page, titled } from './page';
import { palette } from './palette';
import { pileUp } from '../formats/plan/pile';
import { type PictureOptions, type Scene, spansAt, toScene } from './scene';

const MAX_PORTS = 40;

/**
 * Draws the stacks on each leg of a voyage. Where nearly every unit has times of its own, as in a depot, the
 * legs are too many and too alike for a view each, so it draws a timeline.
 */
export function drawStowage(items: Items, stowage: Stowage, options: PictureOptions = {}): string {
  const scene = toScene(items, options);
  const groups = groupEqualStacks(scene, stowage.stacks);
  checkPictureSize(
    groups.reduce((sum, group) => sum + group.pile.blocks.length, 0),
    'blocks of equal units',
  );
  const units = stowage.stacks.reduce((sum, stack) => sum + stack.length, 0);
  const tiers = groups.reduce((tallest, group) => Math.max(tallest, group.pile.height), 0);
  const title = titled(options.title, countWithBound(stowage.stackCount, 'stack', stowage.lowerBound));
  const load = `${counted(units, 'unit')}, at most ${tiers} high.`;

  if (units > 0 && scene.positions.length <= Math.min(MAX_PORTS, units)) {
    const explanation = `${load} Each column is one stack, in the same place on every leg. Equal stacks stand together.`;
    return page(title, [heading(title, explanation), ...legViews(scene, groups.sort(byDestinations), tiers)]);
  }
  const colors = palette(groups.length);
  const lanes = groups.map(({ numbers: [first, ...equal], pile }, i) => ({
    name: equal.length > 0 ? `Stack ${first} and ${equal.length} like it` : `Stack ${first}`,
    color: colors[i],
    pile,
  }));
  const explanation = `${load} In each lane, a bar arrives after those below it and leaves before them.`;
  return page(title, [heading(title, explanation), laneChart(scene, lanes)]);
}

function groupEqualStacks(scene: Scene, stacks: readonly number[][]): StackGroup[] {
  const groups = new Map<string, StackGroup>();
  stacks.forEach((stack, index) => {
    const key = stack.join();
    const group = groups.get(key);
    if (group) group.numbers.push(index);
    else groups.set(key, { numbers: [index], pile: pileUp(spansAt(scene, stack)) });
  });
  return [...groups.values()];
}

/** Puts stacks with like loads side by side, so that thousands of thin columns form areas of one color. */
function byDestinations({ pile: a }: StackGroup, { pile: b }: StackGroup): number {
  for (let i = 0; i < Math.min(a.blocks.length, b.blocks.length); i++) {
    const [x, y] = [a.blocks[i], b.blocks[i]];
    const order = x.span.start - y.span.start || y.span.end - x.span.end || y.units - x.units;
    if (order !== 0) return order;
  }
  return a.blocks.length - b.blocks.length;
}
