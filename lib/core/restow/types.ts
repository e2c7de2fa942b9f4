// PLACEHOLDER
import type { Options } from '../types';

export interface RestowOptions extends Omit<Options, 'method'> {
  stacks: number;
  height: number;
}

export interface Restowage {
  status: 'optimal' | 'feasible';
  restowCount: number;
  lowerBound: number;
  stacks: { item: number; start: number; end: number }[][];
  proof: 'certificate' | 'search';
  certificate: object;
}
