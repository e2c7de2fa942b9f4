// A partial coloring that knows the top of every stack at every position. The intervals of one color
// that cross a newcomer are then the top few at its two ends, and no list of neighbors is needed.
import { integers } from '../../core/arrays';
import type { Diagram } from '../../core/intervals/diagram';

export const UNCOLORED = -1;

export class Stacks {
  colorCount = 0;
  readonly colors: Int32Array;
  /** The interval directly under each colored one. */
  readonly below: Int32Array;
  /** At `color * width + p`, the top of that stack just after position p. */
  readonly tops: Int32Array;
  readonly width: number;
  /** The diagram's endpoints, and after them those of the floor: an interval around all the others. */
  readonly start: Int32Array;
  readonly end: Int32Array;

  /** There are no colors at first. Memory for `mostColors` is reserved, but not touched until it is used. */
  constructor(diagram: Diagram, mostColors: number) {
    const floor = diagram.size;
    this.width = 2 * diagram.size;
    this.start = integers(floor + 1).fill(-1);
    this.end = integers(floor + 1).fill(this.width);
    this.start.set(diagram.start);
    this.end.set(diagram.end);
    this.colors = integers(floor).fill(UNCOLORED);
    this.below = integers(floor + 1).fill(floor);
    this.tops = integers(mostColors * this.width);
  }

  addColor(): void {
    this.tops.fill(this.colors.length, this.colorCount * this.width, ++this.colorCount * this.width);
  }

  /** Nothing of that color may cross the interval. */
  add(interval: number, color: number): void {
    this.colors[interval] = color;
    const under = (this.below[interval] = this.tops[color * this.width + this.start[interval]]);
    this.replaceTop(interval, under, interval);
  }

  remove(interval: number): void {
    this.replaceTop(interval, interval, this.below[interval]);
    this.colors[interval] = UNCOLORED;
  }

  private replaceTop(within: number, from: number, to: number): void {
    const { tops, below, end } = this;
    const row = this.colors[within] * this.width;
    for (let at = row + this.start[within], last = row + end[within]; at < last;) {
      const top = tops[at];
      if (top === from) {
        tops[at++] = to;
      } else {
        below[top] = to;
        at = row + end[top];
      }
    }
  }

  /** The weight of that color that crosses the uncolored `interval`. It stops adding once past `limit`. */
  displaced(interval: number, color: number, weights: Int32Array, limit: number): number {
    const { tops, below, start, end } = this;
    const from = start[interval];
    const to = end[interval];
    const row = color * this.width;
    let total = 0;
    for (let i = tops[row + from]; end[i] < to && total <= limit; i = below[i]) total += weights[i];
    for (let i = tops[row + to]; start[i] > from && total <= limit; i = below[i]) total += weights[i];
    return total;
  }

  /** An interval of that color that crosses the uncolored `interval`, or -1. */
  blocker(interval: number, color: number): number {
    const { tops, start, end } = this;
    const atStart = tops[color * this.width + start[interval]];
    if (end[atStart] < end[interval]) return atStart;
    const atEnd = tops[color * this.width + end[interval]];
    return start[atEnd] > start[interval] ? atEnd : -1;
  }
}
