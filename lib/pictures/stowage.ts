import { limitExceeded } from '../core/errors';
import { readSizedItems } from '../core/fit/read';
import { readCapacity } from '../core/fit/stacks';
import type { Items, Stowage } from '../core/types';
import { isTimed } from './axis';
import { counted, countWithBound } from './captions';
import { HOW_TO_READ_LANES, laneChart, overTimeSections } from './lanes';
import { legViews } from './legs';
import { checkPictureSize, heading, page, titled } from './page';
import { type PictureOptions, type Scene, spansAt, toScene } from './scene';
import { groupEqualStacks, lanesOf } from './stack-groups';
import { tracksToScale } from './to-scale';

export interface StowagePictureOptions extends PictureOptions {
  /** Default `'legs'` for a voyage of a few ports, and `'timeline'` for a depot. */
  view?: 'legs' | 'timeline' | undefined;
  /** What `stow` was given, if not a height. The stacks are then drawn to scale too. */
  capacity?: number | undefined;
}

const MAX_PORTS = 40;

/** Draws a voyage's stacks on each leg, or a depot's tracks over time. */
export function drawStowage(items: Items, stowage: Stowage, options: StowagePictureOptions = {}): string {
  const scene = toScene(items, options);
  const groups = groupEqualStacks(stowage.stacks.map((stack) => spansAt(scene, stack)));
  const units = stowage.stacks.reduce((sum, stack) => sum + stack.length, 0);
  const tiers = groups.reduce((tallest, group) => Math.max(tallest, group.pile.height), 0);
  const title = titled(options.title, countWithBound(stowage.stackCount, 'stack', stowage.lowerBound));
  const load = `${counted(units, 'unit')}, at most ${tiers} in a stack at once.`;

  if (showsLegs(scene, units, options.view ?? (options.capacity === undefined ? undefined : 'timeline'))) {
    const explanation = `${load} Each column is one stack, in the same place on every leg.`;
    return page(title, [heading(title, explanation), ...legViews(scene, groups, tiers)]);
  }
  if (options.capacity === undefined)
    return page(title, [
      heading(title, `${load} ${HOW_TO_READ_LANES}`),
      laneChart(scene, lanesOf(scene, groups)),
    ]);

  checkPictureSize(units, 'units to scale');
  const capacity = readCapacity('option capacity', options.capacity);
  const { sizes } = readSizedItems(items);
  const sizeOf = new Map(scene.spans.map((span, item) => [span, sizes[item]]));
  const single = groups.flatMap(({ numbers, pile }) =>
    numbers.map((number) => ({ numbers: [number], pile })),
  );
  const tracks = lanesOf(scene, single).map((lane) => ({ ...lane, capacity }));
  return page(title, [
    heading(title, load),
    ...tracksToScale(scene, tracks, (span) => sizeOf.get(span)!),
    ...overTimeSections(scene, tracks),
  ]);
}

/** Whether to draw legs rather than a timeline: as `view` says, or else for a voyage. */
export function showsLegs(scene: Scene, units: number, view: StowagePictureOptions['view']): boolean {
  if (units === 0 || view === 'timeline') return false;
  if (view === undefined) return isVoyage(scene, units);
  if (scene.positions.length <= MAX_PORTS) return true;
  throw limitExceeded(`a picture of legs holds at most ${MAX_PORTS} calls, not ${scene.positions.length}`);
}

/** Cargo travels in bulk between a few calls. Vehicles have times or names of their own, which legs would hide. */
export function isVoyage({ axis, positions, spans }: Scene, units: number): boolean {
  if (positions.length > Math.min(MAX_PORTS, units) || isTimed(axis)) return false;
  return typeof axis === 'function' || units > spans.length || !spans.some(({ label }) => label);
}
