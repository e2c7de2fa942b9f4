// A stack holds at most one type of a clique, so only the dearest few can be placed.
import { reals } from '../../core/arrays';
import { largestClique } from '../../core/graph/clique';
import { certify, type Priced } from './certificate';
import type { Yard } from './yard';

/** Under these prices no type is worth more than the dearest one that gets no stack. */
export function crowdedClique(yard: Yard): Priced[] {
  const { diagram, counts, penalties, capacities } = yard;
  const clique = Array.from(largestClique(diagram));
  const worths = clique.map((type) => counts[type] * penalties[type]).sort((a, b) => b - a);
  const most = worths[capacities.length];
  if (!most) return [];
  const prices = reals(counts.length);
  for (const type of clique) prices[type] = Math.min(penalties[type], most / counts[type]);
  return [certify(yard, prices)];
}
