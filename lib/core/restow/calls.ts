// The calls of a voyage, numbered from 0: the moments at which an item starts or ends.
import { countBelow } from '../arrays';
import type { Spans } from '../intervals/validate';
import type { Touching } from '../types';
import type { Piece } from './types';

function merged(a: Float64Array, b: Float64Array): Float64Array {
  const both = new Float64Array(a.length + b.length);
  both.set(a);
  both.set(b, a.length);
  // Adding 0 turns -0 into 0, which JSON could not tell from it.
  return both.map((moment) => moment + 0).sort();
}

function distinct(sorted: Float64Array): Float64Array {
  return sorted.filter((moment, i) => i === 0 || moment !== sorted[i - 1]);
}

export class Calls {
  /** The moment of each call. Where touching items cross, a moment with starts and ends has two: starts first. */
  readonly moments: Float64Array;
  /** For each item, its first and its last call. */
  readonly starts: Int32Array;
  readonly ends: Int32Array;

  constructor({ starts, ends }: Spans, touching: Touching | undefined) {
    this.moments =
      touching === 'cross'
        ? merged(distinct(starts.toSorted()), distinct(ends.toSorted()))
        : distinct(merged(starts, ends));
    this.starts = new Int32Array(starts.length).map((_, item) => this.at(starts[item], false));
    this.ends = new Int32Array(ends.length).map((_, item) => this.at(ends[item], true));
  }

  /** The first or the last call at a moment, or -1 if there is none. */
  at(moment: number, isLast: boolean): number {
    const call = countBelow(this.moments, moment);
    if (this.moments[call] !== moment) return -1;
    return isLast && this.moments[call + 1] === moment ? call + 1 : call;
  }

  startOf({ start, startsLate }: Piece): number {
    return this.at(start, startsLate === true);
  }

  endOf({ end, endsEarly }: Piece): number {
    return this.at(end, endsEarly !== true);
  }

  piece(item: number, from: number, to: number): Piece {
    const { moments } = this;
    const piece: Piece = { item, start: moments[from], end: moments[to] };
    if (moments[from - 1] === piece.start) piece.startsLate = true;
    if (moments[to + 1] === piece.end) piece.endsEarly = true;
    return piece;
  }

  /** The units aboard after each call. */
  loads(counts: Int32Array): Float64Array {
    const aboard = new Float64Array(this.moments.length);
    counts.forEach((count, item) => {
      aboard[this.starts[item]] += count;
      aboard[this.ends[item]] -= count;
    });
    for (let call = 1; call < aboard.length; call++) aboard[call] += aboard[call - 1];
    return aboard;
  }
}
