// Sets the prices of the odds so that stacks drawn at random carry the cargo exactly on average. Of all
// distributions that do, this is the one of most entropy, less `coldness` for each restow.
import { Descent } from '../../search/descent';
import { TUNING } from '../../search/tuning';
import { matrixWork } from './matrix';
import type { Odds } from './odds';
import type { Meter } from './meter';

/** Goes on from the prices that `odds` has. Returns false if the weights leave the range of a double. */
export function calibrate(odds: Odds, coldness: number, steps: number, meter: Meter): boolean {
  const { prices, matrix } = odds;
  const { counts, passing, stacks } = matrix;
  const { ridge, rareCount, stepWork } = TUNING.restow.odds;
  const cells = counts.length;
  for (let at = cells; at < 2 * cells; at++) prices[at] -= (coldness - odds.coldness) / 2;
  odds.coldness = coldness;
  const free = Array.from(prices.keys()).filter((at) => (at < cells ? counts[at] : passing[at - cells]));
  // A price's curvature grows with its count, so it is stretched by the root of that.
  const stretch = free.map((at) => Math.sqrt(at < cells ? counts[at] : rareCount));
  const uses = new Float64Array(2 * cells);
  const objective = (point: Float64Array, gradient: Float64Array): number => {
    meter.work += stepWork * matrixWork(matrix);
    for (let i = 0; i < free.length; i++) prices[free[i]] = point[i] / stretch[i];
    const total = odds.weigh();
    odds.expectUses(stacks / total, uses);
    let value = stacks * Math.log(total);
    for (let i = 0; i < free.length; i++) {
      const at = free[i];
      const wanted = at < cells ? counts[at] : 0;
      const stray = at < cells ? prices[at] : prices[at] + coldness / 2;
      value += (ridge * stray * stray) / 2 - prices[at] * wanted;
      gradient[i] = (uses[at] - wanted + ridge * stray) / stretch[i];
    }
    return value;
  };
  const start = Float64Array.from(free, (at, i) => prices[at] * stretch[i]);
  const descent = new Descent(objective, start, 0.1);
  for (let step = 0; step < steps && !meter.shouldStop() && descent.step(); step++);
  return Number.isFinite(objective(descent.point, new Float64Array(free.length)));
}
