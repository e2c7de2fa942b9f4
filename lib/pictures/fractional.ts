import type { FractionalColoring, Intervals } from '../core/types';
import { counted, verdict } from './captions';
import { largeCircle, thumbnails } from './circle';
import { heading, page, titled } from './page';
import { MUTED, palette } from './palette';
import { type PictureOptions, spansAt, toScene } from './scene';

/** Draws all the chords, then each crossing-free set with its weight, heaviest first. */
export function drawFractionalColoring(
  intervals: Intervals,
  result: FractionalColoring,
  options: PictureOptions = {},
): string {
  const scene = toScene(intervals, options);
  const [color] = palette(1);
  const sets = result.sets
    .toSorted((a, b) => b.weight - a.weight)
    .map(({ members, weight }) => ({
      name: `Weight ${digits(weight, 3)}`,
      color,
      members: spansAt(scene, members),
    }));
  const bound = verdict(result.status === 'optimal', digits(result.lowerBound, 6));
  const title = titled(options.title, `${digits(result.value, 6)} colors, fractional, ${bound}`);
  const explanation = `${counted(scene.spans.length, 'chord')}, covered by ${counted(sets.length, 'crossing-free set')}. The sets that hold a chord weigh 1 or more together.`;
  return page(title, [
    heading(title, explanation),
    largeCircle(scene, [{ name: 'all chords', color: MUTED, members: scene.spans }]),
    ...thumbnails(scene, sets),
  ]);
}

function digits(value: number, significant: number): string {
  return String(Number(value.toPrecision(significant)));
}
