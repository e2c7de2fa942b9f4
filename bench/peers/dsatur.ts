// Brélaz's heuristic: always color the interval whose neighbors use the most colors.
import type { Intervals } from 'circle-coloring';
import { countCrossings } from '../../dist/core/intervals/crossings';
import { colorsById, crosses } from '../../dist/core/intervals/diagram';
import { toDiagram } from '../../dist/core/intervals/rank';
import { readIntervals } from '../../dist/core/intervals/validate';
import type { Claim } from './claim';

export function dsatur(intervals: Intervals): Claim {
  const diagram = toDiagram(readIntervals(intervals));
  const n = diagram.size;
  const colors = new Int32Array(n).fill(-1);
  const blocked: Uint8Array[] = [];
  // Saturation counts in units of n, so that the number of crossings breaks ties.
  const priority = countCrossings(diagram);
  for (let step = 0; step < n; step++) {
    let next = 0;
    for (let i = 1; i < n; i++) if (priority[i] > priority[next]) next = i;
    let color = 0;
    while ((blocked[color] ??= new Uint8Array(n))[next]) color++;
    colors[next] = color;
    priority[next] = -Infinity;
    for (let i = 0; i < n; i++) {
      if (colors[i] >= 0 || !crosses(diagram, next, i)) continue;
      priority[i] += blocked[color][i] ? -1 : n - 1;
      blocked[color][i] = 1;
    }
  }
  return { colors: Array.from(colorsById(diagram, colors).colors), proved: false };
}
