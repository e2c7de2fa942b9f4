import type { Coloring, Intervals } from '../core/types';
import { counted, countWithBound } from './captions';
import { HOW_TO_READ_LANES, laneChart } from './lanes';
import { heading, page, titled } from './page';
import { colorClasses, type PictureOptions, toScene } from './scene';
import { groupEqualStacks, lanesOf } from './stack-groups';

/** Draws a coloring as a timeline with one lane for each stack. */
export function drawTimeline(intervals: Intervals, coloring: Coloring, options: PictureOptions = {}): string {
  const scene = toScene(intervals, options);
  const lanes = lanesOf(scene, groupEqualStacks(colorClasses(scene, coloring)));
  const title = titled(options.title, countWithBound(coloring.colorCount, 'stack', coloring.lowerBound));
  const explanation = `${counted(scene.spans.length, 'interval')}. ${HOW_TO_READ_LANES}`;
  return page(title, [heading(title, explanation), laneChart(scene, lanes)]);
}
