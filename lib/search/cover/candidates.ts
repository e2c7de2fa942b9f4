// The intervals that may go into a face: those of some weight with both ends on its rim.
import { integers } from '../../core/arrays';
import type { Diagram } from '../../core/intervals/diagram';
import type { Face } from './face';

export class Candidates {
  count = 0;
  /** Positions looked at so far. */
  work = 0;
  /** In order of end. The next two are by place in this list. */
  readonly intervals: Int32Array;
  /** How many end before this one starts. */
  readonly before: Int32Array;
  /** The least room that it needs: for itself, and for the members that stay on it. */
  readonly needs: Int32Array;
  /** For each position on the rim, `base` plus the candidates that end before it. Older marks are less than `base`. */
  private readonly marks: Int32Array;
  private base = 0;
  /** For each position, the other end of its interval. */
  private readonly mates: Int32Array;
  /** For each height, the last member so far that stays and has a peak of at least that. */
  private readonly lastOfPeak: Int32Array;

  constructor(
    private readonly diagram: Diagram,
    height: number,
  ) {
    this.intervals = integers(diagram.size);
    this.before = integers(diagram.size);
    this.needs = integers(diagram.size);
    this.marks = integers(2 * diagram.size);
    this.mates = diagram.owner.map((i, at) => diagram.start[i] + diagram.end[i] - at);
    this.lastOfPeak = integers(height + 2);
  }

  /** `peaks` are those of the face's set, if it has a height. */
  gather({ left, right, kept, firstKept, lastKept }: Face, weights: Int32Array, peaks?: Int32Array): void {
    const { intervals, needs, lastOfPeak } = this;
    const { start, end } = this.diagram;
    if ((this.base += this.count + 1) > 2 ** 29) {
      this.marks.fill(0);
      this.base = 1;
    }
    this.count = 0;
    if (peaks) lastOfPeak.fill(-1);
    for (let at = firstKept, from = left; at <= lastKept; at++) {
      const first = this.count;
      this.scan(from, at < lastKept ? start[kept[at]] - 1 : right, weights);
      if (at < lastKept) from = end[kept[at]] + 1;
      if (!peaks) continue;
      for (let place = first; place < this.count; place++)
        for (needs[place] = 1; lastOfPeak[needs[place]] > intervals[place];) needs[place]++;
      if (at < lastKept) for (let peak = peaks[kept[at]]; peak > 0; peak--) lastOfPeak[peak] = kept[at];
    }
  }

  /** Candidates are first noted as bits. A branch, or a store to a place that depends on them, would stall. */
  private scan(from: number, to: number, weights: Int32Array): void {
    const { intervals, before, marks, mates, base } = this;
    const { owner } = this.diagram;
    for (let first = from; first <= to; first += 32) {
      let bits = 0;
      for (let at = first, last = Math.min(first + 31, to), mark = base + this.count; at <= last; at++) {
        const isCandidate = ((base - 1 - marks[mates[at]]) & (0 - weights[owner[at]])) >>> 31;
        marks[at] = mark;
        mark = (mark + isCandidate) | 0;
        bits |= isCandidate << (at - first);
      }
      for (; bits !== 0; bits &= bits - 1) {
        const at = first + 31 - Math.clz32(bits & -bits);
        intervals[this.count] = owner[at];
        before[this.count++] = marks[mates[at]] - base;
      }
    }
    this.work += Math.max(to - from, 0);
  }
}
