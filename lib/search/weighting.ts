// Any weights prove that total / (heaviest single stack) stacks are needed. With whole weights that
// proof is exact, whatever the tolerances of the solver that suggested them.
import { largest } from '../core/arrays';

/** A certificate that lists only the intervals with a weight. */
export interface Weighting {
  ids: Int32Array;
  weights: Float64Array;
  total: number;
  maxWeight: number;
}

export const NO_WEIGHTS: Weighting = {
  ids: new Int32Array(),
  weights: new Float64Array(),
  total: 0,
  maxWeight: 0,
};

/** ceil(total / maxWeight), free of rounding error. */
export function roundedBound({ total, maxWeight }: Weighting): number {
  if (total === 0) return 0;
  const rest = total % maxWeight;
  return (total - rest) / maxWeight + Math.sign(rest);
}

/** Whole weights in about the same proportions, the largest being `scale`. Negative ones become 0. */
export function roundWeights(weights: Float64Array, scale: number): Float64Array {
  const factor = scale / (largest(weights) || 1);
  return weights.map((weight) => (weight > 0 ? Math.round(weight * factor) : 0));
}

/** The whole number that a MIP's bound proves, if the solver is right. */
export function wholeBound(bound: number): number {
  return Math.ceil(bound - 1e-6);
}
