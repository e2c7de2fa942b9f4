import type { Coloring, Intervals } from '../core/types';
import { counted, countWithBound, formatCount } from './captions';
import { largeCircle, thumbnails } from './circle';
import { heading, page, titled } from './page';
import { palette } from './palette';
import { colorClasses, type PictureOptions, toScene } from './scene';
import { dashesOf } from './texture';

/** Draws a coloring as chords of a circle, then each color by itself. */
export function drawChordDiagram(
  intervals: Intervals,
  coloring: Coloring,
  options: PictureOptions = {},
): string {
  const scene = toScene(intervals, options);
  const classes = colorClasses(scene, coloring);
  const colors = palette(classes.length);
  const sets = classes.map((members, i) => ({
    name: `Color ${i + scene.numberFrom} (${formatCount(members.length)})`,
    color: colors[i],
    dashes: dashesOf(i),
    members,
  }));
  const title = titled(options.title, countWithBound(coloring.colorCount, 'color', coloring.lowerBound));
  const explanation = `${counted(scene.spans.length, 'chord')}. No two of one color cross. The small circles show each color by itself, with its number of chords.`;
  return page(title, [heading(title, explanation), largeCircle(scene, sets), ...thumbnails(scene, sets)]);
}
