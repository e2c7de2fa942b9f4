// CG's relaxation, whose value is the fractional chromatic number and whose duals are the best weights.
// A small one is solved whole. A large one starts from a few arcs, and each round adds every parent's
// heaviest chain of children under the last weights: the only arcs that could lower the value.
import { largest, sum } from '../arrays';
import { HeaviestSet, ROOT } from '../graph/heaviest-set';
import { countInside } from '../intervals/crossings';
import type { Diagram } from '../intervals/diagram';
import { allArcs, type Arcs, chosenArcs, parentsOf } from '../models/arcs';
import { cgModel } from '../models/cg';
import { offerRealWeights } from '../search/certify';
import type { Race } from '../search/race';
import { INTERIOR_POINT, type Solution, solveOnce } from '../solvers/highs';
import { TUNING } from '../tuning';
import { weigh } from './weights';

export interface Round {
  arcs: Arcs;
  solution: Solution;
  weights: Float64Array;
}

/** Solves the relaxation on these arcs, and offers its duals as a certificate. */
export function solveRound(phase: string, arcs: Arcs, race: Race<unknown>): Round | undefined {
  const built = cgModel(arcs, 'flow', true);
  const solution = solveOnce(built.model, { options: INTERIOR_POINT, stopper: race });
  if (solution.duals.length === 0 || solution.status === 'stopped') return undefined;
  const weights = built.weights(solution.duals);
  if (!weights.every(Number.isFinite)) return undefined;
  offerRealWeights(race, phase, weights, (whole) => weigh(arcs.diagram, whole));
  return { arcs, solution, weights };
}

/** Yields each round, until no arc can help or the race is over. `colors` gives the first arcs. */
export function* relax(
  phase: string,
  diagram: Diagram,
  colors: Int32Array,
  race: Race<unknown>,
): Generator<Round> {
  if (sum(countInside(diagram)) <= TUNING.core.directArcs) {
    const round = solveRound(phase, allArcs('CG', diagram), race);
    if (round) yield round;
    return;
  }
  const children = Array.from({ length: diagram.size }, () => new Set<number>());
  parentsOf(diagram, colors).forEach((parent, child) => parent !== ROOT && children[parent].add(child));
  const heaviest = new HeaviestSet(diagram);
  for (let grew = true; grew && !race.shouldStop();) {
    const round = solveRound(phase, chosenArcs('CG', diagram, children), race);
    if (!round) return;
    yield round;
    const floor = 1e-9 * largest(round.weights);
    heaviest.solve(round.weights.map((weight) => Math.max(weight, floor)));
    grew = false;
    for (const [parent, known] of children.entries()) {
      const before = known.size;
      for (const child of heaviest.children(parent)) known.add(child);
      grew ||= known.size > before;
    }
  }
}
