// The bound from entropy prices. What is short of colors is often a small part of the graph, on which the
// descent is far quicker, and the prices point at it long before they prove anything.
import type { Race } from '../../../search/race';
import { TUNING } from '../../../search/tuning';
import type { Work } from '../../../search/turns';
import type { Prices } from './prices';

/** `allowed` says that a cover has shown that no weights can raise the bound. */
type Verdict = 'raised' | 'allowed' | 'open';

/** Descends until there is a verdict, or the steps are spent. */
export function* decide(prices: Prices, steps: number, race: Race<unknown>): Work<Verdict> {
  const bound = race.lower;
  for (const spent of prices.descend(bound - TUNING.prices.margin, 0, steps)) {
    prices.offer('entropy', race);
    yield spent;
    if (race.lower > bound) return 'raised';
    if (prices.cover <= bound) return 'allowed';
  }
  return 'open';
}

/** Tries to raise the bound on ever fewer of the dearest intervals, but no fewer than `least`. */
export function* narrow(first: Prices, steps: number, race: Race<unknown>, least: number = 0): Work {
  const { shrink, leastSize, stepsGrowth } = TUNING.prices;
  for (let prices = first; shrink * prices.diagram.size >= Math.max(least, leastSize * race.lower);) {
    prices = prices.dearest(shrink * prices.diagram.size);
    steps *= stepsGrowth;
    let verdict: Verdict;
    do verdict = yield* decide(prices, steps, race);
    while (verdict === 'raised');
    if (verdict === 'allowed') return;
  }
}

/** Raises the bound for as long as it keeps rising. Returns whether no weights on this diagram can raise it. */
export function* raiseByPrices(prices: Prices, race: Race<unknown>, least: number): Work<boolean> {
  const { steps } = TUNING.prices;
  let verdict: Verdict;
  do verdict = yield* decide(prices, steps, race);
  while (verdict === 'raised');
  if (verdict === 'open') yield* narrow(prices, steps, race, least);
  return verdict === 'allowed';
}
