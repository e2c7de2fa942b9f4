/** A peer's answer has no certificate. */
export interface Claim {
  colors?: number[];
  stacks?: number[][];
  proved: boolean;
  nodes?: number;
}
