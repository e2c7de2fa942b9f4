import type { BasePair } from '../../core/types';

export interface RnaStrand {
  /** What follows `>strand_` in a dot-bracket file. Other files do not name their strands. */
  name?: string;
  length: number;
}

/** A secondary structure. Positions count from 0 and run on through all its strands. */
export interface RnaStructure {
  name: string;
  /** One character for each base, or empty when the file gives none. */
  sequence: string;
  strands: RnaStrand[];
  /** In order of their first base, which is the lower one. */
  pairs: BasePair[];
  /** The positions marked `-`: residues that the experiment did not resolve. */
  missing: number[];
}

export function baseCount({ strands }: Pick<RnaStructure, 'strands'>): number {
  return strands.reduce((sum, strand) => sum + strand.length, 0);
}
