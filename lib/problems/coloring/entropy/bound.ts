// The bound from entropy prices. What is short of colors is often a small part of the graph, on which the
// descent is far quicker, and the prices point at it long before they prove anything.
import type { Race } from '../../../search/race';
import { TUNING } from '../../../search/tuning';
import type { Prices } from './prices';

/** Descends until the bound rises, or a cover shows that it cannot, or the steps are spent. */
function decide(prices: Prices, steps: number, race: Race<unknown>): 'raised' | 'allowed' | 'open' {
  const bound = race.lower;
  for (const _ of prices.descend(bound - TUNING.prices.margin, 0)) {
    if (prices.offer('entropy', race)) return 'raised';
    if (prices.cover <= bound) return 'allowed';
    if ((steps -= TUNING.prices.stride) <= 0 || race.shouldStop()) break;
  }
  return 'open';
}

/**
 * Raises the bound for as long as it keeps rising, on ever fewer intervals but no fewer than `least`.
 * Returns whether no weights on the first diagram could raise it.
 */
export function raiseByPrices(first: Prices, effort: number, race: Race<unknown>, least: number): boolean {
  const { steps, stepsPower, shrink, leastSize } = TUNING.prices;
  for (let prices = first; !race.shouldStop();) {
    const { size } = prices.diagram;
    const verdict = decide(prices, steps * effort ** stepsPower, race);
    if (verdict === 'allowed') return prices === first;
    if (verdict === 'raised') continue;
    if (shrink * size < Math.max(least, leastSize * race.lower)) break;
    prices = prices.dearest(shrink * size);
  }
  return false;
}
