// The intervals that may go into a face: those of some weight with both ends on its rim.
import { integers } from '../../core/arrays';
import { lowestBit } from '../../core/graph/position-set';
import { type Diagram, inOrderOfEnd, startsBefore } from '../../core/intervals/diagram';
import type { Face } from './face';

export class Candidates {
  count = 0;
  /** Inner-loop steps so far. */
  work = 0;
  /** In order of end. The next two are by place in this list. */
  readonly intervals: Int32Array;
  /** How many end before this one starts. */
  readonly before: Int32Array;
  /** The least room that it needs: for itself, and for the members that stay on it. */
  readonly needs: Int32Array;
  /** Their places, in order of start. */
  readonly byStart: Int32Array;

  private readonly byEnd: Int32Array;
  /** For each position, how many intervals start before it. */
  private readonly started: Int32Array;
  /** One bit for each interval: it has some weight, it also starts on the rim, it is a candidate. */
  private readonly weighty: Int32Array;
  private readonly onRim: Int32Array;
  private readonly listed: Int32Array;
  private readonly placeOf: Int32Array;
  /** For each count of ends along the rim, how many of those belong to candidates. */
  private readonly counted: Int32Array;
  /** For each height, the last member so far that stays and has a peak of at least that. */
  private readonly lastOfPeak: Int32Array;

  constructor(
    private readonly diagram: Diagram,
    height: number,
  ) {
    const { size } = diagram;
    this.intervals = integers(size);
    this.before = integers(size);
    this.needs = integers(size);
    this.byStart = integers(size);
    this.byEnd = inOrderOfEnd(diagram);
    this.started = startsBefore(diagram);
    this.weighty = integers((size >> 5) + 1);
    this.onRim = integers(this.weighty.length);
    this.listed = integers(this.weighty.length);
    this.placeOf = integers(size);
    this.counted = integers(size + 1);
    this.lastOfPeak = integers(height + 2);
  }

  noteWeight(interval: number, weight: number): void {
    const others = this.weighty[interval >> 5] & ~(1 << interval);
    this.weighty[interval >> 5] = others | (((0 - weight) >>> 31) << interval);
  }

  /** Returns false, with no use left in the lists, past `most` of them. `peaks` are those of the face's set. */
  gather({ left, right, kept, firstKept, lastKept }: Face, most: number, peaks?: Int32Array): boolean {
    const { intervals, needs, lastOfPeak, started, onRim } = this;
    const { start, end } = this.diagram;
    this.count = 0;
    for (let peak = 0; peaks && peak < lastOfPeak.length; peak++) lastOfPeak[peak] = -1;
    for (let at = firstKept, from = left; at <= lastKept && from <= right && this.count <= most; at++) {
      const first = this.count;
      const to = at < lastKept ? start[kept[at]] : right + 1;
      if (from < to) this.scan(from, to);
      if (at < lastKept) from = end[kept[at]] + 1;
      if (!peaks) continue;
      for (let place = first; place < this.count; place++)
        for (needs[place] = 1; lastOfPeak[needs[place]] > intervals[place];) needs[place]++;
      if (at < lastKept) for (let peak = peaks[kept[at]]; peak > 0; peak--) lastOfPeak[peak] = kept[at];
    }
    for (let word = started[left] >> 5, last = started[right + 1] >> 5; word <= last; word++) onRim[word] = 0;
    if (this.count <= most) this.order(started[left]);
    return this.count <= most;
  }

  /** One stretch of the rim, up to but not including `to`. */
  private scan(from: number, to: number): void {
    const { intervals, counted, byEnd, started, weighty, onRim } = this;
    const least = started[from];
    const past = started[to];
    for (let word = least >> 5, mask = -1 << least; word <= past >> 5; word++, mask = -1)
      onRim[word] |= weighty[word] & mask & (word < past >> 5 ? -1 : ~(-1 << past));

    // Candidates are first noted as bits. A branch, or a store to a place that depends on them, would stall.
    const last = to - past;
    let { count } = this;
    for (let first = from - least; first < last; first += 32) {
      let bits = 0;
      for (let at = first, stop = Math.min(first + 32, last), seen = count; at < stop; at = (at + 1) | 0) {
        const i = byEnd[at];
        const isCandidate = (onRim[i >> 5] >> i) & 1;
        counted[at] = seen;
        seen = (seen + isCandidate) | 0;
        bits |= isCandidate << (at - first);
      }
      for (; bits !== 0; bits &= bits - 1) intervals[count++] = byEnd[first + lowestBit(bits)];
    }
    counted[last] = this.count = count;
    this.work += (to - from) >> 1;
  }

  private order(least: number): void {
    const { intervals, before, byStart, counted, placeOf, listed, count } = this;
    const { start } = this.diagram;
    for (let place = 0; place < count; place++) {
      const i = intervals[place];
      before[place] = counted[start[i] - i];
      placeOf[i] = place;
      listed[i >> 5] |= 1 << i;
    }
    for (let word = least >> 5, next = 0; next < count; listed[word++] = 0) {
      for (let bits = listed[word]; bits !== 0; bits &= bits - 1)
        byStart[next++] = placeOf[(word << 5) + lowestBit(bits)];
    }
  }
}
