// Exhaustive search, for a gap that no weights can close.
import { sum } from '../arrays';
import { countInside } from '../intervals/crossings';
import type { Diagram } from '../intervals/diagram';
import { allArcs } from '../models/arcs';
import { cgModel } from '../models/cg';
import { solveMip } from '../search/mip';
import type { Race } from '../search/race';
import { TUNING } from '../tuning';
import { colorBySat } from './sat';

/** Raises the bound, or returns a better coloring of the core than `colors`, or runs out of budget. */
export function searchExactly(
  core: Diagram,
  colors: Int32Array,
  effort: number,
  race: Race<unknown>,
): Int32Array | undefined {
  const { satColors, conflicts, nodes, mipArcs } = TUNING.exact;
  const colorCount = race.lower;
  if (colorCount <= satColors) {
    const found = colorBySat(core, colorCount, conflicts * effort, race);
    if (found.status === 'unsatisfiable') race.offerSearchBound('clause learning', colorCount + 1);
    return found.status === 'satisfiable' ? found.colors : undefined;
  }
  if (sum(countInside(core)) > mipArcs) return undefined;
  const built = cgModel(allArcs('CG', core), 'flow', false);
  let best: Int32Array | undefined;
  solveMip('CG', built, race, (found) => (best = found), {
    stopper: race,
    start: built.encode(colors),
    // A coloring of the core that meets the bound is as good as any.
    options: {
      mip_max_nodes: Math.min(Math.ceil(nodes * effort), 2 ** 30),
      objective_target: colorCount + 0.5,
    },
  });
  return best;
}
