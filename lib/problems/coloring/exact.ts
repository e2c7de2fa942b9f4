// Exhaustive search, for a gap that no weights can close.
import { largest } from '../../core/arrays';
import { crossingPairCount, nestedPairCount } from '../../core/intervals/crossings';
import type { Diagram } from '../../core/intervals/diagram';
import { allArcs, type Arcs } from '../../models/arcs';
import { cgModel } from '../../models/cg';
import { nodeBudget, solveMip } from '../../search/mip';
import type { Race } from '../../search/race';
import { solveOnce } from '../../solvers/highs';
import { TUNING } from '../../search/tuning';
import { colorBySat } from './sat';

/**
 * Seeks a coloring that meets the bound among a few arcs on which the LP does. As the paper found, the root
 * node nearly always has one. This settles the graphs with no room to spare, where tabu search is weakest.
 */
export function colorOnArcs(arcs: Arcs, effort: number, race: Race<unknown>): Int32Array | undefined {
  const { model, decode } = cgModel(arcs, 'flow', false);
  model.columnLower[arcs.child.length] = model.columnUpper[arcs.child.length] = race.lower;
  const { feasible, values } = solveOnce(model, {
    stopper: race,
    options: { mip_max_nodes: nodeBudget(effort) },
  });
  return feasible ? decode(values) : undefined;
}

/**
 * Raises the bound, or returns a coloring of the core that meets it, or runs out of budget.
 * `colors` is the best coloring of the core so far.
 */
export function searchExactly(
  core: Diagram,
  colors: Int32Array,
  effort: number,
  race: Race<unknown>,
): Int32Array | undefined {
  const { satColors, satClauses, cheapClauses, conflicts, mipArcs, mostMipArcs } = TUNING.exact;
  const colorCount = race.lower;
  if (colorCount <= satColors) {
    const clauses = colorCount * crossingPairCount(core);
    if (clauses > satClauses) return undefined;
    const budget = conflicts * effort * Math.min(1, cheapClauses / clauses);
    const found = colorBySat(core, colorCount, budget, race);
    if (found.status === 'unsatisfiable') race.offerSearchBound('clause learning', colorCount + 1, core.ids);
    return found.status === 'satisfiable' ? found.colors : undefined;
  }

  if (nestedPairCount(core) > Math.min(mipArcs * effort, mostMipArcs)) return undefined;
  const built = cgModel(allArcs('CG', core), 'flow', false);
  let best = colors;
  const options = { mip_max_nodes: nodeBudget(effort), objective_target: colorCount + 0.5 };
  const settings = { stopper: race, start: built.encode(colors), options };
  solveMip('CG', built, race, (found) => (best = found), settings, core.ids);
  return largest(best) < race.lower ? best : undefined;
}
