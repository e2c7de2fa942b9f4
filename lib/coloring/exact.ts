// Exhaustive search, for a gap that no weights can close.
import { largest } from '../arrays';
import { nestedPairCount } from '../intervals/crossings';
import type { Diagram } from '../intervals/diagram';
import { allArcs } from '../models/arcs';
import { cgModel } from '../models/cg';
import { solveMip } from '../search/mip';
import type { Race } from '../search/race';
import { TUNING } from '../tuning';
import { colorBySat } from './sat';

/**
 * Raises the bound, or returns a coloring of the core that meets it, or runs out of budget.
 * `colors` is the best coloring of the core so far.
 */
export function searchExactly(core: Diagram, colors: Int32Array, effort: number, race: Race<unknown>): Int32Array | undefined {
  const { satColors, satIntervals, conflicts, nodes, mipArcs, mostMipArcs } = TUNING.exact;
  const colorCount = race.lower;
  if (colorCount <= satColors) {
    if (core.size > satIntervals) return undefined;
    const found = colorBySat(core, colorCount, conflicts * effort, race);
    if (found.status === 'unsatisfiable') race.offerSearchBound('clause learning', colorCount + 1);
    return found.status === 'satisfiable' ? found.colors : undefined;
  }

  if (nestedPairCount(core) > Math.min(mipArcs * effort, mostMipArcs)) return undefined;
  const built = cgModel(allArcs('CG', core), 'flow', false);
  let best = colors;
  solveMip('CG', built, race, (found) => (best = found), {
    stopper: race,
    start: built.encode(colors),
    options: { mip_max_nodes: Math.min(nodes * effort, 2 ** 30), objective_target: colorCount + 0.5 },
  });
  return largest(best) < race.lower ? best : undefined;
}
