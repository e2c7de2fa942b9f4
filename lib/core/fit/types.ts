// PLACEHOLDER
import type { Options } from '../types';

export interface Stack {
  name?: string;
  capacity?: number;
}

export interface FitOptions extends Omit<Options, 'method'> {
  stacks: readonly Stack[] | number;
  capacity?: number;
}

export interface Fit {
  status: 'optimal' | 'feasible';
  penalty: number;
  lowerBound: number;
  stacks: number[][];
  leftOut: number[];
  proof: 'certificate' | 'search';
  certificate: object;
}
