import type { OtherFields } from '../helper-types';
import type { Options } from '../types';

/** A stack that exists: a dead-end track, a lane, a row of a ship. */
export interface Stack {
  name?: string | undefined;
  /** The most that the sizes in it may add up to at once, with at most three decimals. Default: no limit. */
  capacity?: number | undefined;
}

/** A stack's name, or its index in `stacks`. */
export type StackReference = string | number;

export interface FitItem extends OtherFields {
  start: number | Date;
  end: number | Date;
  /** Equal units. Default 1. */
  count?: number | undefined;
  /** A length, a weight or a height: above 0, with at most three decimals. Default 1. */
  size?: number | undefined;
  /** The cost of leaving one unit out: a whole number above 0. Default 1. */
  penalty?: number | undefined;
  /** The stacks that it may use. Default: all. */
  allowed?: readonly StackReference[] | undefined;
  /** All its units are in this stack, and are never left out. */
  pinned?: StackReference | undefined;
}

/** The same as columns of equal length. */
export interface FitColumns extends OtherFields {
  starts: ArrayLike<number>;
  ends: ArrayLike<number>;
  counts?: ArrayLike<number> | undefined;
  sizes?: ArrayLike<number> | undefined;
  penalties?: ArrayLike<number> | undefined;
  allowed?: ArrayLike<readonly StackReference[] | null | undefined> | undefined;
  pinned?: ArrayLike<StackReference | null | undefined> | undefined;
}

export type FitItems = readonly (FitItem | readonly number[])[] | FitColumns;

export interface FitOptions extends Omit<Options, 'method'> {
  /** The stacks that exist, or how many. */
  stacks: readonly Stack[] | number;
  /** With a number of stacks, the capacity of each. Default: no limit. */
  capacity?: number | undefined;
}

/** How a certificate weighs a stack, where the exact heaviest load would take too long. Neither makes it lighter. */
export interface Relaxation {
  /** Sizes and capacities are first rounded down to multiples of this many thousandths. */
  grain?: number;
  /** The items are all present at one moment, and a stack counts as filled at the best price for its size. */
  poured?: true;
}

/**
 * Proves that the penalty among these items is at least (the sum of price x count, less the heaviest load of
 * each stack) / `scale`, rounded up to a multiple of their penalties' greatest common divisor.
 */
export interface PricedPart extends Relaxation {
  /** Item indexes. Only a pinned item may be in several parts. */
  items: number[];
  /** For each of `items`, a whole number from 0 to `scale` x its penalty. A pinned item's is 0. */
  prices: number[];
  scale: number;
}

export interface FitCertificate {
  /** Their bounds add up. */
  parts: PricedPart[];
}

export interface Fit {
  /** `'optimal'` exactly when `lowerBound` equals `penalty`. */
  status: 'optimal' | 'feasible';
  /** The sum over the units left out. */
  penalty: number;
  lowerBound: number;
  /** One list for each stack given, perhaps empty: item indexes in loading order, one entry for each unit. */
  stacks: number[][];
  /** Item indexes, one entry for each unit. */
  leftOut: number[];
  /** `'search'` when exhaustive search raised `lowerBound` past the certificate. */
  proof: 'certificate' | 'search';
  certificate: FitCertificate;
}
