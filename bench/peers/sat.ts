// One variable for each interval and color, a largest clique fixed, and one more color until CaDiCaL succeeds.
import type { Intervals } from 'circle-coloring';
import { now } from '../../dist/core/clock';
import { colorBySat } from '../../dist/problems/coloring/sat';
import { largestClique } from '../../dist/core/graph/clique';
import { colorsById } from '../../dist/core/intervals/diagram';
import { toDiagram } from '../../dist/core/intervals/rank';
import { readIntervals } from '../../dist/core/intervals/validate';
import { stopAt } from '../../dist/solvers/stopper';
import type { Claim } from './claim';

export function plainSat(intervals: Intervals, timeLimitMs: number): Claim {
  const stopper = stopAt(now() + timeLimitMs);
  const diagram = toDiagram(readIntervals(intervals));
  for (let colorCount = largestClique(diagram).length; ; colorCount++) {
    const { status, colors } = colorBySat(diagram, colorCount, Infinity, stopper);
    if (status === 'stopped') return { proved: false };
    if (status === 'satisfiable')
      return { colors: Array.from(colorsById(diagram, colors).colors), proved: true };
  }
}
