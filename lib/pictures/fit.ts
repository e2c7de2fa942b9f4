import { showAmount } from '../core/fit/amounts';
import type { Fit, FitItems } from '../core/fit/types';
import { depotOf, type FitSetting } from '../formats/plan/fit-sheet';
import { nameWithNoun, obstacles, prepositionFor } from '../formats/plan/obstacles';
import { byLoadingOrder, type Pile, pileUp } from '../formats/plan/pile';
import { isTimed } from './axis';
import { counted, formatCount, verdict } from './captions';
import { type Lane, overTimeSections } from './lanes';
import { fit as shorten, text } from './markup';
import { checkPictureSize, heading, page, type Section, subheading, titled, WIDTH } from './page';
import { laneColor, RULE } from './palette';
import { describeSpan, type PictureOptions, type Scene, type Span, spansAt, toScene } from './scene';
import { tracksToScale } from './to-scale';

export type FitPictureOptions = PictureOptions & FitSetting;

const MOST_LISTED = 100;
const LINE_HEIGHT = 17;

/** Draws the stacks to scale at the fullest moment, lists who is left out, and draws the stacks over time. */
export function drawFit(items: FitItems, fit: Fit, options: FitPictureOptions): string {
  const depot = depotOf(items, fit, options);
  const scene = toScene(items, options);
  const noun = isTimed(scene.axis) ? 'Track' : 'Stack';
  const nameOf = (stack: number, word: string): string =>
    nameWithNoun(word, depot.names[stack] ?? String(stack + scene.numberFrom));
  const tracks = fit.stacks.map((stack, index) => ({
    name: nameOf(index, noun),
    capacity: depot.capacities[index],
    detail: depot.capacities[index] < Infinity ? `holds ${showAmount(depot.capacities[index])}` : undefined,
    color: laneColor(index),
    pile: pileUp(spansAt(scene, stack)),
  }));
  checkPictureSize(
    tracks.reduce((sum, { pile }) => sum + pile.blocks.length + 1, 0),
    'stacks and blocks of equal units',
  );
  const sizes = new Map(scene.spans.map((span, item) => [span, depot.sizes[item]]));
  const missing = pileOfLeftOut(spansAt(scene, fit.leftOut));
  const lanes: Lane[] =
    missing.height > 0 ? [...tracks, { name: 'Left out', color: RULE, pile: missing }] : tracks;

  const word = noun.toLowerCase();
  const itemName = (item: number): string =>
    scene.spans[item].label || describeSpan(scene, scene.spans[item]);
  const reasons = obstacles(
    depot,
    fit,
    { noun: word, itemName, stackName: (stack) => nameOf(stack, word) },
    options.touching,
  );
  const title = titled(options.title, finding(fit));
  const placed = fit.stacks.reduce((sum, stack) => sum + stack.length, 0);
  return page(title, [
    heading(
      title,
      `${counted(placed, 'unit')} placed ${prepositionFor(word)} ${counted(tracks.length, word)}.`,
    ),
    ...tracksToScale(scene, tracks, (span) => sizes.get(span)!),
    ...listLeftOut(scene, missing, reasons),
    ...overTimeSections(scene, lanes),
  ]);
}

function finding({ leftOut, penalty, lowerBound, status }: Fit): string {
  if (leftOut.length === 0) return 'none left out, optimal';
  const cost = penalty === leftOut.length ? '' : `, penalty ${formatCount(penalty)}`;
  return `${formatCount(leftOut.length)} left out${cost}, ${verdict(status === 'optimal', formatCount(lowerBound))}`;
}

/** Piled up like the others, only so that their bars do not overlap. */
function pileOfLeftOut(leftOut: readonly Span[]): Pile<Span> {
  const counts = new Map<Span, number>();
  for (const span of leftOut.toSorted(byLoadingOrder)) counts.set(span, (counts.get(span) ?? 0) + 1);
  return pileUp([...counts.keys()], (span) => counts.get(span)!);
}

function listLeftOut(scene: Scene, missing: Pile<Span>, reasons: ReadonlyMap<number, string>): Section[] {
  if (reasons.size === 0) return [];
  const counts = new Map(missing.blocks.map(({ span, units }) => [span, units]));
  const lines = [...reasons].slice(0, MOST_LISTED).map(([item, reason]) => {
    const span = scene.spans[item];
    const times = describeSpan(scene, { ...span, label: '' });
    const who = span.label ? `${shorten(span.label, 200)} (${times})` : times;
    return `${counts.get(span)! > 1 ? `${counts.get(span)} × ` : ''}${who}: ${reason}`;
  });
  if (reasons.size > MOST_LISTED) lines.push(`and ${formatCount(reasons.size - MOST_LISTED)} more`);
  const shapes = lines.map((line, i) => text(shorten(line, WIDTH), { y: 10 + i * LINE_HEIGHT }));
  return [subheading('Left out'), { height: lines.length * LINE_HEIGHT, shapes }];
}
