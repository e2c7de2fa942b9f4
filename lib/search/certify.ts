import { TUNING } from './tuning';
import type { Race } from './race';
import { roundWeights, type Weighting } from './weighting';

/**
 * Offers real weights as a certificate, in the smallest whole numbers that prove as much.
 * `weigh` turns whole weights into a weighting. Returns whether the bound rose.
 */
export function offerRealWeights(
  race: Race<unknown>,
  phase: string,
  weights: Float64Array,
  weigh: (whole: Float64Array) => Weighting,
): boolean {
  const { scales } = TUNING.certificate;
  let best = weigh(roundWeights(weights, scales[scales.length - 1]));
  if (race.boundOf(best) <= race.certified) return false;
  for (const scale of scales.slice(0, -1)) {
    const coarse = weigh(roundWeights(weights, scale));
    if (race.boundOf(coarse) < race.boundOf(best)) continue;
    best = coarse;
    break;
  }
  return race.offerWeighting(phase, best);
}
