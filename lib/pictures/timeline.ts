import type { Coloring, Intervals } from '../core/types';
import { counted, countWithBound } from './captions';
import { laneChart } from './lanes';
import { heading, page, titled } from './page';
import { palette } from './palette';
import { pileUp } from '../formats/plan/pile';
import { colorClasses, type PictureOptions, toScene } from './scene';

/** Draws a coloring as a timeline with one lane for each stack. */
export function drawTimeline(intervals: Intervals, coloring: Coloring, options: PictureOptions = {}): string {
  const scene = toScene(intervals, options);
  const classes = colorClasses(scene, coloring);
  const colors = palette(classes.length);
  const lanes = classes.map((members, i) => ({
    name: `Stack ${i}`,
    color: colors[i],
    pile: pileUp(members),
  }));
  const title = titled(options.title, countWithBound(coloring.colorCount, 'stack', coloring.lowerBound));
  const explanation = `${counted(scene.spans.length, 'interval')}. In each lane, a bar arrives after those below it and leaves before them.`;
  return page(title, [heading(title, explanation), laneChart(scene, lanes)]);
}
