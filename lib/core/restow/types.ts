import type { FitCertificate } from '../fit/types';
import type { Options } from '../types';

export interface RestowOptions extends Omit<Options, 'method'> {
  /** How many stacks the ship has. */
  stacks: number;
  /** The most units that one stack may hold at once. */
  height: number;
}

/** One unit's stay in one place, in the caller's coordinates. A Date is given in milliseconds. */
export interface Piece {
  item: number;
  start: number;
  end: number;
  /**
   * With `touching: 'cross'`, a moment with arrivals and departures is two calls, arrivals first. A restow
   * there says which: its first piece ends among the arrivals, or its second starts among the departures.
   */
  endsEarly?: true;
  startsLate?: true;
}

/**
 * Whole prices for the span from call i to call j, at `[i][j - i - 1]`: as a whole trip, and as a part of one.
 * It proves (what all units pay at least, less `stacks` x what one stack collects at most) / `scale` restows.
 */
export interface SpanPrices {
  /** The price of one restow. */
  scale: number;
  whole: number[][];
  part: number[][];
}

export interface Restowage {
  /** `'optimal'` exactly when `lowerBound` equals `restowCount`. */
  status: 'optimal' | 'feasible';
  /** The pieces less the units. */
  restowCount: number;
  lowerBound: number;
  /** One list for each stack, perhaps empty: its pieces in loading order, one entry for each unit. */
  stacks: Piece[][];
  /** `'search'` when exhaustive search raised `lowerBound` past the certificate. */
  proof: 'certificate' | 'search';
  /** That of `fit` serves too, as the units that are never restowed fit the stacks. */
  certificate: SpanPrices | FitCertificate;
}

/** One lift of a crane. */
export interface Move {
  /** The moment of the call. */
  at: number;
  action: 'unload' | 'restow-off' | 'restow-on' | 'load';
  item: number;
  stack: number;
  /** The number of units below it. */
  position: number;
}
