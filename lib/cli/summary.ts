import type { Bounded, FractionalColoring } from '../core/types';
import { rounded } from './terminal';

/** Says how good an answer is known to be, and on what grounds. */
export function describeBound(result: Bounded | FractionalColoring): string {
  if (result.status !== 'optimal')
    return `not proved optimal: the lower bound is ${rounded(result.lowerBound)}`;
  return `optimal, proved by ${'proof' in result && result.proof === 'search' ? 'exhaustive search' : 'a certificate'}`;
}
