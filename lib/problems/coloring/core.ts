// When the search stalls, its heaviest intervals show why. Keep those, search them alone, and repeat while
// that stalls too. What is left is small and still short of colors, and its bounds hold for the whole graph.
import { indexesWhere, pick, range } from '../../core/arrays';
import { countCrossings, withoutEasyIntervals } from '../../core/intervals/crossings';
import { type Diagram, subdiagram, withShortestCut } from '../../core/intervals/diagram';
import type { Race } from '../../search/race';
import { TUNING } from '../../search/tuning';
import { coreSize } from './efforts';
import { type Stall, TabuSearch } from './tabu';

/** By weight, and among equal weights by that of the crossing intervals, which keeps a core in one place. */
function hardest({ diagram, weights }: Stall, count: number): Int32Array {
  const own = new Float64Array(weights.subarray(0, diagram.size));
  const least = own.reduce((a, b) => Math.min(a, b));
  const excess = own.map((weight) => weight - least);
  const around = countCrossings(diagram, excess);
  return indexesWhere(diagram.size, (i) => excess[i] + around[i] > 0)
    .sort((a, b) => excess[b] - excess[a] || around[b] - around[a])
    .subarray(0, count)
    .sort();
}

/**
 * A subgraph of at most `size` intervals on which the search stalls in the same way, or nothing
 * if a candidate gets colored on the way there. The last one before it will do if it has at most
 * `tolerated` intervals. It keeps its ids.
 */
export function stuckCore(
  stalled: Stall,
  size: number,
  race: Race<unknown>,
  tolerated: number = 0,
): Diagram | undefined {
  const { shrink, patience, lastPatience } = TUNING.core;
  while (stalled.diagram.size > size) {
    const { diagram, colors, colorCount } = stalled;
    const numbered = { ...diagram, ids: range(diagram.size) };
    const members = hardest(stalled, Math.max(size, shrink * diagram.size));
    const kept = withShortestCut(withoutEasyIntervals(subdiagram(numbered, members), colorCount));
    const core = { ...kept, ids: pick(diagram.ids, kept.ids) };
    const search = new TabuSearch(core, colorCount, race.random, { colors: pick(colors, kept.ids) });
    const moves = size * (core.size > size ? patience : lastPatience);
    if (search.run(moves, race)) return diagram.size <= tolerated ? diagram : undefined;
    if (race.shouldStop()) return undefined;
    stalled = search.stall();
  }
  return stalled.diagram;
}

/** From the first of the stalls that gives one: a core that would prove the coloring, or else raise the bound. */
export function coreOf(
  stalls: Stall[],
  effort: number,
  race: Race<unknown>,
  tolerated: number = 0,
): Diagram | undefined {
  let core: Diagram | undefined;
  for (const stall of stalls.filter(({ colorCount }) => colorCount >= race.lower)) {
    core ??= stuckCore(stall, coreSize(stall.diagram, race.lower, effort), race, tolerated);
  }
  return core;
}
