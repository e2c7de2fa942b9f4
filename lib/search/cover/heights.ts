// How high the sets of a cover stand, under and over each of their members.
import { integers } from '../../core/arrays';
import type { Diagram } from '../../core/intervals/diagram';
import { NO_PARENT } from './face';

export class Heights {
  /** For each set and member: the members that it lies on, and itself. */
  private readonly levels: Int32Array[];
  /** The same for the highest pile that lies on it, and itself. */
  readonly peaks: Int32Array[];
  /** Each set's members, in order of start. */
  private readonly members: number[][];
  private readonly open: Int32Array;

  constructor(
    private readonly diagram: Diagram,
    setCount: number,
    private readonly limit: number,
  ) {
    this.levels = Array.from({ length: setCount }, () => integers(diagram.size));
    this.peaks = Array.from({ length: setCount }, () => integers(diagram.size));
    this.members = Array.from({ length: setCount }, () => []);
    this.open = integers(limit);
  }

  add(set: number, interval: number): void {
    const members = this.members[set];
    let at = members.length;
    for (; at > 0 && members[at - 1] > interval; at--) members[at] = members[at - 1];
    members[at] = interval;
  }

  delete(set: number, interval: number): void {
    const members = this.members[set];
    for (let at = members.indexOf(interval) + 1; at < members.length; at++) members[at - 1] = members[at];
    members.pop();
  }

  roomOn(set: number, parent: number): number {
    return this.limit - (parent === NO_PARENT ? 0 : this.levels[set][parent]);
  }

  /** Brings a set's figures up to date. */
  measure(set: number): void {
    const [levels, peaks] = [this.levels[set], this.peaks[set]];
    const { open } = this;
    const { end } = this.diagram;
    let depth = 0;
    for (const member of this.members[set]) {
      while (depth > 0 && end[open[depth - 1]] < end[member]) depth--;
      open[depth++] = member;
      levels[member] = depth;
      peaks[member] = 1;
      for (let under = depth - 2; under >= 0 && peaks[open[under]] < depth - under; under--)
        peaks[open[under]] = depth - under;
    }
  }
}
