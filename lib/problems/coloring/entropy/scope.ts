// Which intervals of a part get prices. Those with the fewest crossings are in most of the nested pairs, and find
// room by themselves. So a huge graph leaves them to tabu search.
import { indexesOfLargest, range } from '../../../core/arrays';
import { countCrossings, nestedPairCount } from '../../../core/intervals/crossings';
import { type Diagram, subdiagram } from '../../../core/intervals/diagram';
import { TUNING } from '../../../search/tuning';
import { pricesFit } from './prices';

export interface Scope {
  diagram: Diagram;
  /** Its intervals, by their indexes in the part. */
  members: Int32Array;
}

export function wholeScope(diagram: Diagram): Scope | undefined {
  return pricesFit(diagram) ? { diagram, members: range(diagram.size) } : undefined;
}

export function isHuge(diagram: Diagram): boolean {
  return nestedPairCount(diagram) > TUNING.scope.pairs;
}

/** The largest share of the most crossed intervals that is not huge. */
export function mostCrossedScope(whole: Diagram): Scope | undefined {
  const { shares } = TUNING.scope;
  if (Math.min(...shares) * whole.size > TUNING.certificate.support) return undefined;
  const crossings = countCrossings(whole);
  for (const share of shares) {
    const members = indexesOfLargest(crossings, share * whole.size);
    const diagram = subdiagram(whole, members);
    if (!isHuge(diagram) && pricesFit(diagram)) return { diagram, members };
  }
  return undefined;
}
