// Intervals that have no color yet, in order of end, and the odds of the sets that they can form.
import { integers, pick, reals } from '../../../core/arrays';
import type { Diagram } from '../../../core/intervals/diagram';

/** All positions from `from` to `to`. */
export interface Stretch {
  from: number;
  to: number;
}

/** Sums are scaled down when they reach this. */
const LARGE = 1e50;
/** A term whose logarithm is this far under a sum's is lost in its rounding. */
const NEGLIGIBLE = 37;
/** What a step in logarithms counts. */
const LOG_WORK = 8;

export function addInLogs(total: number, term: number): number {
  if (term < total - NEGLIGIBLE) return total;
  return Math.max(total, term) + Math.log1p(Math.exp(-Math.abs(term - total)));
}

export class Pool {
  readonly size: number;
  /** These five are by place in the order of end. */
  readonly intervals: Int32Array;
  readonly starts: Int32Array;
  /** How many end before this one starts. */
  readonly before: Int32Array;
  /** The summed odds of the sets that it holds, times its own. They may be infinite, but their logarithms are not. */
  readonly odds: Float64Array;
  readonly logOdds: Float64Array;
  private readonly ended: Int32Array;
  /** The last start among the first so many. */
  private readonly lastStarts: Int32Array;
  private readonly chain: Float64Array;
  /** Steps since `takeWork`. */
  work = 0;

  /** The members lie within the stretch. */
  constructor(
    { start, end, owner }: Diagram,
    members: Int32Array,
    private readonly stretch: Stretch,
  ) {
    const { from, to } = stretch;
    this.size = members.length;
    this.intervals = pick(owner, pick(end, members).sort());
    this.starts = pick(start, this.intervals);
    const ended = (this.ended = integers(to - from + 2));
    for (const i of members) ended[end[i] + 1 - from] = 1;
    for (let at = 1; at < ended.length; at++) ended[at] += ended[at - 1];
    this.before = this.starts.map((at) => ended[at - from]);
    const lastStarts = (this.lastStarts = integers(this.size + 1).fill(-1));
    this.starts.forEach((at, place) => (lastStarts[place + 1] = Math.max(lastStarts[place], at)));
    this.odds = reals(this.size);
    this.logOdds = reals(this.size);
    this.chain = reals(this.size + 1);
  }

  takeWork(): number {
    const { work } = this;
    this.work = 0;
    return work;
  }

  /** Whether any interval lies within these positions. */
  fitsAny(from: number, to: number): boolean {
    return this.lastStarts[this.endedBefore(to + 1)] >= from;
  }

  endedBefore(position: number): number {
    return this.ended[position - this.stretch.from];
  }

  /** No set holds the interval that ends here any longer. */
  takeOut(end: number): void {
    this.odds[this.endedBefore(end)] = 0;
    this.logOdds[this.endedBefore(end)] = -Infinity;
  }

  /** The log of the share of its odds that a gap keeps, if it is cut at `left` and `right` and loses what lies between. */
  logShareAround({ from, to }: Stretch, left: number, right: number): number {
    const [first, cut, last] = [this.endedBefore(from), this.endedBefore(left), this.endedBefore(to + 1)];
    const next = this.endedBefore(right + 1);
    this.chain[next] = 1;
    const after = this.logGain(right + 1, next, next, last);
    this.chain[first] = 1;
    const upToCut = this.logGain(from, first, first, cut);
    const onward = this.logGain(from, first, cut, last);
    if (!Number.isNaN(after + upToCut + onward)) return after - onward;
    // Around a deep nest the odds overflow.
    const beyond = this.sumInLogs(right + 1, next, last);
    const whole = this.sumInLogs(from, first, last);
    return this.chain[cut] + beyond - whole;
  }

  /** The log of the odds of all sets on the places from `first` to `last`, among what starts from `from` on. */
  private sumInLogs(from: number, first: number, last: number): number {
    const { chain, starts, before, logOdds } = this;
    let total = (chain[first] = 0);
    for (let place = first; place < last; chain[++place] = total)
      if (starts[place] >= from) total = addInLogs(total, logOdds[place] + chain[before[place]]);
    this.work += LOG_WORK * (last - first);
    return total;
  }

  /**
   * Carries on the sums from `first` over the places from `next` to `last`, among what starts from `from` on.
   * NaN if they overflow.
   */
  private logGain(from: number, first: number, next: number, last: number): number {
    const { chain, starts, before, odds } = this;
    let total = chain[next];
    let gain = -Math.log(total);
    for (let place = next; place < last; place++) {
      // What starts too early counts 0 times: a branch here would be mispredicted.
      const isInside = (from - 1 - starts[place]) >>> 31;
      chain[place + 1] = total += odds[place] * isInside * chain[first + isInside * (before[place] - first)];
      if (total < LARGE) continue;
      if (!(total < Infinity)) return NaN;
      for (let at = first; at <= place + 1; at++) chain[at] /= total;
      gain += Math.log(total);
      total = 1;
    }
    this.work += last - next;
    return gain + Math.log(total);
  }
}
