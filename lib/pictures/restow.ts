import type { Piece, Restowage } from '../core/restow/types';
import type { Items } from '../core/types';
import { formatPosition } from './axis';
import { counted, countWithBound } from './captions';
import { HOW_TO_READ_LANES, laneChart } from './lanes';
import { legViews } from './legs';
import { element, round, tooltip } from './markup';
import { heading, note, page, titled } from './page';
import { INK, PAPER } from './palette';
import { describeSpan, type PictureOptions, type Scene, type Span, spansAt, toScene } from './scene';
import { groupEqualStacks, lanesOf } from './stack-groups';
import { showsLegs, type StowagePictureOptions } from './stowage';

interface PieceSpan extends Span {
  trip: Span;
}

interface Box {
  x: number;
  y: number;
  width: number;
  height: number;
}

const KEY = 'A black mark, pointing up: taken off to be restowed. A white mark, pointing down: put back.';
/** A mark stays visible where stacks are thinner than this. */
const MARK = { least: 3, most: 6 };

/** Draws the stacks as `drawStowage` does, with a mark where each restow comes off and where it goes back. */
export function drawRestowage(
  items: Items,
  result: Restowage,
  options: Omit<StowagePictureOptions, 'capacity'> = {},
): string {
  const scene = markedScene(items, options);
  const groups = groupEqualStacks(spansOf(scene, result.stacks));
  const units = result.stacks.reduce((sum, stack) => sum + stack.length, -result.restowCount);
  const tiers = groups.reduce((tallest, group) => Math.max(tallest, group.pile.height), 0);
  const title = titled(options.title, countWithBound(result.restowCount, 'restow', result.lowerBound));
  const load = `${counted(units, 'unit')} in ${counted(result.stacks.length, 'stack')}.`;
  const key = result.restowCount > 0 ? [note(KEY)] : [];
  if (!showsLegs(scene, units, options.view))
    return page(title, [
      heading(title, `${load} ${HOW_TO_READ_LANES}`),
      ...key,
      laneChart(scene, lanesOf(scene, groups)),
    ]);
  const explanation = `${load} Each column is one stack, in the same place on every leg.`;
  return page(title, [heading(title, explanation), ...key, ...legViews(scene, groups, tiers)]);
}

/** Equal pieces share a span, so that they are drawn as one block. */
function spansOf(scene: Scene, stacks: readonly Piece[][]): PieceSpan[][] {
  const known = new Map<string, PieceSpan>();
  return stacks.map((pieces) =>
    pieces.map(({ item, start, end }) => {
      const [key, [trip]] = [`${item} ${start} ${end}`, spansAt(scene, [item])];
      if (!known.has(key)) known.set(key, { start, end, label: trip.label, goal: trip.end, trip });
      return known.get(key)!;
    }),
  );
}

function markedScene(items: Items, options: PictureOptions): Scene {
  const scene = toScene(items, options);
  scene.decorate = ({ span, units }, box, leg) => {
    const { start, end, trip } = span as PieceSpan;
    const isOff = end < trip.end && (!leg || leg.to === end);
    const isOn = start > trip.start && (!leg || leg.from === start);
    const marks = (isUp: boolean, at: number): string[] => {
      const words = `${describeSpan(scene, trip)}, ${isUp ? 'taken off' : 'put back'} at ${formatPosition(scene.axis, at)}`;
      const height = box.height / units;
      // A bar has its times written at its ends, so there the mark moves out to the edge.
      const x = leg ? box.x : box.x + (isUp ? 1 : -1) * Math.min(MARK.most + 5, box.width / 2);
      return Array.from({ length: units }, (_, unit) =>
        mark({ ...box, x, y: box.y + unit * height, height }, isUp, words),
      );
    };
    return [...(isOff ? marks(true, end) : []), ...(isOn ? marks(false, start) : [])];
  };
  return scene;
}

/** At the right end of the box where the unit comes off, and at the left where it goes back. */
function mark({ x, y, width, height }: Box, isUp: boolean, words: string): string {
  const size = Math.min(Math.max(Math.min(width / 4, height / 2), MARK.least), MARK.most);
  const inset = Math.min(size + 3, width / 2);
  const [middle, tip] = [isUp ? x + width - inset : x + inset, isUp ? -size : size];
  const d = `M${round(middle)} ${round(y + height / 2 + tip)}l${round(size)} ${round(-2 * tip)}h${round(-2 * size)}Z`;
  const [fill, stroke] = isUp ? [INK, PAPER] : [PAPER, INK];
  return element('path', { class: isUp ? 'restow-off' : 'restow-on', d, fill, stroke }, [tooltip(words)]);
}
