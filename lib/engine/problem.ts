import type { Race } from '../search/race';
import type { Bounded, Certificate } from '../types';

/** One job, ranked and ready: how to solve it, how to word its result for the caller, and how to check that. */
export interface Problem<Answer, Result> {
  /** Whether answers are counts. */
  whole: boolean;
  /** Offers at least one answer, however soon it is told to stop. */
  solve(race: Race<Answer>): void;
  present(answer: Answer, race: Race<Answer>): Result;
  check(result: Result): string[];
}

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
