// One step of an entropy peel: take a heaviest set under the prices as a color, and fit the prices to the rest.
import { indexesWhere, integers } from '../../../core/arrays';
import type { Race } from '../../../search/race';
import { TUNING } from '../../../search/tuning';
import type { Work } from '../../../search/turns';
import type { Prices } from './prices';

interface Rest {
  prices: Prices;
  /** The index, before the step, of each interval that is left. */
  kept: Int32Array;
}

/** It aims a little short of the colors, so that whatever is nearly tight gets a high price. */
export function fitPrices(prices: Prices, colorCount: number, steps: number): Work {
  return prices.descend(colorCount - TUNING.peel.margin, TUNING.peel.ridge, steps);
}

function withoutHeaviest(prices: Prices, race: Race<unknown>, guide: Float64Array): Rest {
  const { diagram, heaviest } = prices;
  const { noise, leastWeight } = TUNING.peel;
  heaviest.solve(
    guide.map((price) => Math.max(price + noise * (race.random.fraction() - 0.5), 0) + leastWeight),
  );
  const isTaken = integers(diagram.size);
  for (const i of heaviest.members()) isTaken[i] = 1;
  const kept = indexesWhere(diagram.size, (i) => !isTaken[i]);
  return { prices: prices.restrictedTo(kept), kept };
}

/**
 * Of a few sets, the one that leaves the most entropy. Each is steered by the prices that the last one
 * drove up.
 */
export function* bestRest(
  prices: Prices,
  colorCount: number,
  candidates: number,
  race: Race<unknown>,
): Work<Rest> {
  const { steps, steering } = TUNING.peel;
  const guide = prices.values.slice();
  let best: Rest | undefined;
  for (let left = candidates; left > 0; left--) {
    const rest = withoutHeaviest(prices, race, guide);
    yield* fitPrices(rest.prices, colorCount - 1, steps);
    if (!best || rest.prices.entropy > best.prices.entropy) best = rest;
    rest.kept.forEach((i, at) => (guide[i] += steering * (rest.prices.values[at] - prices.values[i])));
  }
  return best!;
}
