// Lower bounds that need no LP: a clique, equal weights, and equal weights lifted.
import { indexesWhere, integers, largest, pick, reals, sum } from '../../core/arrays';
import { largestClique } from '../../core/graph/clique';
import { HeaviestSet } from '../../core/graph/heaviest-set';
import { type Diagram, subdiagram, totalLength } from '../../core/intervals/diagram';
import type { Race } from '../../search/race';
import type { Weighting } from '../../search/weighting';
import { TUNING } from '../../search/tuning';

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

/** With a `budget` of 0, it looks only at the middle of the line. */
export function cliqueBound(
  diagram: Diagram,
  race: Race<unknown>,
  budget: number = TUNING.clique.work,
): void {
  let polled = 0;
  const shouldStop = (work: number, size: number): boolean => {
    if (size >= race.upper || work > budget) return true;
    if (size <= 1 || work < polled + 1e5) return false;
    if (race.shouldStop()) return true;
    polled = work;
    return false;
  };
  const clique = largestClique(diagram, shouldStop, Math.floor(race.certified));
  const weights = reals(clique.length).fill(1);
  race.offerWeighting('clique', {
    ids: pick(diagram.ids, clique),
    weights,
    total: clique.length,
    maxWeight: 1,
  });
}

/**
 * All ones, and then a lift: an interval that lies in no heaviest set can take more weight for free, unless it shares
 * a set with another such. On Kostochka's graphs this reaches the fractional chromatic number.
 */
export class EqualWeights {
  private readonly heaviest: HeaviestSet;

  private constructor(
    readonly diagram: Diagram,
    private readonly race: Race<unknown>,
  ) {
    this.heaviest = new HeaviestSet(diagram);
    this.offer('equal weights', reals(diagram.size).fill(1));
  }

  /** Offers all ones. Returns nothing if they fall short of `promise` times the bound, as `colors` often shows for free. */
  static tryOn(
    diagram: Diagram,
    colors: Int32Array,
    race: Race<unknown>,
    promise: number = TUNING.lifting.promise,
  ): EqualWeights | undefined {
    const { work } = TUNING.lifting;
    const wanted = promise * race.certified;
    const comesClose = (heaviest: number): boolean => diagram.size / heaviest > wanted;
    const classSizes = integers(largest(colors) + 1);
    for (let i = 0; i < colors.length; i++) classSizes[colors[i]]++;
    const isAffordable = diagram.size <= TUNING.certificate.support && totalLength(diagram) <= work;
    if (!isAffordable || !comesClose(largest(classSizes))) return undefined;
    const bound = new EqualWeights(diagram, race);
    return comesClose(bound.heaviest.weight) ? bound : undefined;
  }

  /** Does nothing where it could not raise the bound. */
  lift(): void {
    const { diagram, heaviest, race } = this;
    if (race.shouldStop()) return;
    const weights = heaviest.slacks(undefined, () => race.shouldStop()).map((slack) => 1 + slack);
    if (race.shouldStop()) return;
    const hoped = { ids: diagram.ids, weights, total: sum(weights), maxWeight: heaviest.weight };
    if (race.boundOf(hoped) > race.certified) this.offer('lifting', weights);
  }

  private offer(phase: string, weights: Float64Array): void {
    const maxWeight = this.heaviest.solve(weights);
    this.race.offerWeighting(phase, { ids: this.diagram.ids, weights, total: sum(weights), maxWeight });
  }
}

/** Equal weights, if they are far above the first clique and no other beats them. That is soon seen. */
export function aboveAllCliques(
  diagram: Diagram,
  colors: Int32Array,
  race: Race<unknown>,
): EqualWeights | undefined {
  const equalWeights = EqualWeights.tryOn(diagram, colors, race, TUNING.lifting.lead);
  if (!equalWeights) return undefined;
  const bound = race.certified;
  cliqueBound(diagram, race);
  return race.certified === bound ? equalWeights : undefined;
}
