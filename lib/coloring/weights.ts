// Lower bounds that need no LP: a clique, equal weights, and equal weights lifted.
import { indexesWhere, largest, sum } from '../arrays';
import { largestClique } from '../graph/clique';
import { HeaviestSet } from '../graph/heaviest-set';
import { type Diagram, subdiagram, totalLength } from '../intervals/diagram';
import type { Race } from '../search/race';
import type { Weighting } from '../search/weighting';
import { TUNING } from '../tuning';

/** Turns whole weights into a certificate. A subgraph's bound holds for the whole graph. */
export function weigh(diagram: Diagram, wholeWeights: Float64Array): Weighting {
  const members = indexesWhere(diagram.size, (i) => wholeWeights[i] > 0);
  const support = subdiagram(diagram, members);
  const weights = wholeWeights.filter((weight) => weight > 0);
  return {
    ids: support.ids,
    weights,
    total: sum(weights),
    maxWeight: new HeaviestSet(support).solve(weights),
  };
}

export function cliqueBound(diagram: Diagram, race: Race<unknown>): void {
  let polled = 0;
  const clique = largestClique(diagram, (work, size) => {
    if (size >= race.upper || work > TUNING.clique.work) return true;
    if (size <= 1 || work < polled + 1e5) return false;
    if (race.shouldStop()) return true;
    polled = work;
    return false;
  });
  const weights = new Float64Array(clique.length).fill(1);
  race.offerWeighting('clique', {
    ids: clique.map((i) => diagram.ids[i]),
    weights,
    total: clique.length,
    maxWeight: 1,
  });
}

/**
 * Starts from all ones. An interval that lies in no heaviest set can take more weight for free, so raise
 * it: one at a time, as they interact. On Kostochka's graphs this reaches the fractional chromatic number.
 * Returns a function that does the lifts, if equal weights came near enough to make them worth trying.
 */
export function equalWeightsBound(
  diagram: Diagram,
  colors: Int32Array,
  race: Race<unknown>,
): (() => void) | undefined {
  const { size, ids } = diagram;
  const { work, promise } = TUNING.lifting;
  const classSizes = new Int32Array(largest(colors) + 1);
  for (const color of colors) classSizes[color]++;
  const isPromising = (heaviest: number): boolean => size / heaviest > promise * race.certified;
  if (!isPromising(largest(classSizes)) || size > TUNING.certificate.support || totalLength(diagram) > work)
    return;

  const heaviest = new HeaviestSet(diagram);
  const weights = new Float64Array(size).fill(1);
  const offer = (phase: string): boolean =>
    race.offerWeighting(phase, {
      ids,
      weights: weights.slice(),
      total: sum(weights),
      maxWeight: heaviest.solve(weights),
    });
  offer('equal weights');
  if (!isPromising(heaviest.weight)) return;

  return () => {
    for (let spent = 0; spent < work && !race.shouldStop(); spent += 3 * heaviest.work) {
      const slacks = heaviest.slacks();
      const most = largest(slacks);
      if (most === 0) return;
      weights[slacks.indexOf(most)] += most;
      offer('lifting');
    }
  };
}
