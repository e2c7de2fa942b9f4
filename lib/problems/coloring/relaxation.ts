// CG's relaxation, whose value is the fractional chromatic number and whose duals are the best weights.
// A small one is solved whole. A large one starts from a few arcs, and each round adds every parent's
// heaviest chain of children under the last weights: the only arcs that could lower the value.
import { largest } from '../../core/arrays';
import { HeaviestSet, ROOT } from '../../core/graph/heaviest-set';
import { nestedPairCount } from '../../core/intervals/crossings';
import type { Diagram } from '../../core/intervals/diagram';
import { allArcs, type Arcs, chosenArcs, parentsOf } from '../../models/arcs';
import { cgModel } from '../../models/cg';
import { offerRealWeights } from '../../search/certify';
import { FRACTIONAL_GAP, type Race } from '../../search/race';
import { INTERIOR_POINT, type Solution, solveOnce } from '../../solvers/highs';
import { TUNING } from '../../search/tuning';
import { ascend } from './ascent';
import { sweepColoring } from './sweep';
import { TabuSearch } from './tabu';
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

/** For each interval, the children that it has arcs to. */
type Children = Set<number>[];

export function addArcsOf(colors: Int32Array, diagram: Diagram, children: Children): Children {
  parentsOf(diagram, colors).forEach((parent, child) => parent !== ROOT && children[parent].add(child));
  return children;
}

/** Arcs to start from: those of a few colorings with about `wanted` colors. Their mix is close to the optimum. */
export function firstArcs(diagram: Diagram, wanted: number, race: Race<unknown>): Children {
  const children = Array.from({ length: diagram.size }, () => new Set<number>());
  const first = sweepColoring(diagram);
  const mostColors = largest(first) + 1;
  const colorCount = Math.min(wanted, mostColors);
  for (let left = TUNING.pricing.colorings; left > 0 && !race.shouldStop(); left--) {
    const search = new TabuSearch(diagram, colorCount, race.random, { mostColors });
    addArcsOf(ascend(search, mostColors, TUNING.pricing.effort, race).colors ?? first, diagram, children);
  }
  return children;
}

/** Yields each round, until no arc can help or the race is over. */
export function* relax(
  phase: string,
  diagram: Diagram,
  race: Race<unknown>,
  begin: () => Children = () => firstArcs(diagram, Math.floor(race.lower) + 1, race),
): Generator<Round> {
  if (nestedPairCount(diagram) <= TUNING.pricing.directArcs) {
    const round = solveRound(phase, allArcs('CG', diagram), race);
    if (round) yield round;
    return;
  }
  const children = begin();
  const heaviest = new HeaviestSet(diagram);
  for (let grew = true; grew && !race.shouldStop();) {
    const round = solveRound(phase, chosenArcs('CG', diagram, children), race);
    if (!round) return;
    yield round;
    heaviest.solve(round.weights);
    grew = false;
    for (const [parent, known] of children.entries()) {
      const before = known.size;
      for (const child of heaviest.children(parent)) known.add(child);
      grew ||= known.size > before;
    }
  }
}

/** Solves the relaxation only as far as it can raise the bound. Returns the arcs that it ended with. */
export function raiseByLp(
  phase: string,
  diagram: Diagram,
  race: Race<unknown>,
  begin?: () => Children,
): Arcs | undefined {
  let last: Round | undefined;
  for (last of relax(phase, diagram, race, begin)) {
    if (last.solution.objective * (1 - FRACTIONAL_GAP) <= race.lower) break;
  }
  return last?.arcs;
}
