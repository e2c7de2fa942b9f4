import type { Touching, Verdict } from '../../core/types';
import type { ReadingFlags } from '../reading-options';
import type { StackFlags } from '../stacks';

export interface VerifyFlags extends ReadingFlags, StackFlags {
  touching?: Touching;
  stackColumn?: string;
  layers?: boolean;
  strict?: boolean;
  json?: boolean;
  dimacs?: string;
  lrat?: string;
}

export interface Finding {
  /** For a plan made by hand, with the number of stacks that it uses. */
  verdict: Verdict & { stackCount?: number };
  /** What follows "Valid:", or else the problems. */
  summary: string;
}
