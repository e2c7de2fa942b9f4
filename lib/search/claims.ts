// What a race has proved, in the words of a result.
import type { Race } from './race';
import type { Bounded, Certificate } from '../core/types';

/** `firstOf` gives the caller's index of each id. */
export function certificateOf({ weighting }: Race<unknown>, size: number, firstOf: Int32Array): Certificate {
  const weights = new Array<number>(size).fill(0);
  // Math.round gives back small integers, which keeps the array compact.
  weighting.ids.forEach((id, i) => (weights[firstOf[id]] = Math.round(weighting.weights[i])));
  return { weights, maxWeight: weighting.maxWeight };
}

export function boundOf(
  { lower, certified }: Race<unknown>,
  count: number,
  certificate: Certificate,
): Bounded {
  return {
    status: lower === count ? 'optimal' : 'feasible',
    lowerBound: lower,
    proof: lower > certified ? 'search' : 'certificate',
    certificate,
  };
}
