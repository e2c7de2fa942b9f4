// Exhaustive search, for a gap that no weights can close.
import { crossingPairCount, nestedPairCount } from '../../core/intervals/crossings';
import type { Diagram } from '../../core/intervals/diagram';
import type { Arcs } from '../../models/arcs';
import { cgModel } from '../../models/cg';
import { nodeBudget } from '../../search/mip';
import type { Race } from '../../search/race';
import { solveOnce } from '../../solvers/highs';
import { TUNING } from '../../search/tuning';
import { DecisionModel } from './decisions/model';
import { colorByDecisions } from './decisions/solve';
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

function searchByClauses(core: Diagram, effort: number, race: Race<unknown>): Int32Array | undefined {
  const { satClauses, cheapClauses, conflicts } = TUNING.exact;
  const colorCount = race.lower;
  const clauses = colorCount * crossingPairCount(core);
  if (clauses > satClauses) return undefined;
  const found = colorBySat(core, colorCount, conflicts * effort * Math.min(1, cheapClauses / clauses), race);
  if (found.status === 'unsatisfiable') race.offerSearchBound('clause learning', colorCount + 1, core.ids);
  return found.status === 'satisfiable' ? found.colors : undefined;
}

function searchByDecisions(core: Diagram, effort: number, race: Race<unknown>): Int32Array | undefined {
  const { coreSize, largest, pairsEach } = TUNING.decisions;
  const most = Math.min(coreSize * effort, largest);
  const model = nestedPairCount(core) <= pairsEach * most && DecisionModel.of(core, most, race);
  return model ? colorByDecisions(model, effort, race) : undefined;
}

/** Raises the bound, or returns a coloring of the core that meets it, or runs out of budget. */
export function searchExactly(core: Diagram, effort: number, race: Race<unknown>): Int32Array | undefined {
  return (race.lower <= TUNING.exact.satColors ? searchByClauses : searchByDecisions)(core, effort, race);
}
