// A fixed number of crossing-free sets that may overlap, and may miss intervals. With none missed, it is a coloring.
import { integers } from '../../core/arrays';
import type { Diagram } from '../../core/intervals/diagram';

/** A list that adds and deletes in constant time. */
class IndexList {
  size = 0;
  readonly items: Int32Array;
  private readonly placeOf: Int32Array;

  constructor(capacity: number) {
    this.items = integers(capacity);
    this.placeOf = integers(capacity);
  }

  add(item: number): void {
    this.items[(this.placeOf[item] = this.size++)] = item;
  }

  delete(item: number): void {
    const last = this.items[--this.size];
    this.items[(this.placeOf[last] = this.placeOf[item])] = last;
  }
}

export class Cover {
  /** At `set * width + p`, whether that set holds the interval that starts or ends at p. */
  readonly held: Uint8Array;
  readonly width: number;
  /** How many sets hold each interval. */
  readonly times: Int32Array;
  readonly missed: IndexList;
  readonly repeated: IndexList;

  constructor(
    readonly diagram: Diagram,
    readonly setCount: number,
  ) {
    const { size } = diagram;
    this.width = 2 * size;
    this.held = new Uint8Array(setCount * this.width);
    this.times = integers(size);
    this.missed = new IndexList(size);
    this.repeated = new IndexList(size);
    for (let i = 0; i < size; i++) this.missed.add(i);
  }

  holds(set: number, interval: number): boolean {
    return this.held[set * this.width + this.diagram.start[interval]] === 1;
  }

  add(set: number, interval: number): void {
    this.mark(set, interval, 1);
    const times = ++this.times[interval];
    if (times === 1) this.missed.delete(interval);
    if (times === 2) this.repeated.add(interval);
  }

  delete(set: number, interval: number): void {
    this.mark(set, interval, 0);
    const times = --this.times[interval];
    if (times === 0) this.missed.add(interval);
    if (times === 1) this.repeated.delete(interval);
  }

  private mark(set: number, interval: number, value: number): void {
    const { start, end } = this.diagram;
    this.held[set * this.width + start[interval]] = this.held[set * this.width + end[interval]] = value;
  }

  /** The first set from `from` on, in a ring, that holds the interval. Some set must. */
  holder(interval: number, from: number): number {
    let set = from;
    while (!this.holds(set, interval)) if (++set === this.setCount) set = 0;
    return set;
  }

  /** One set for each interval, or -1 if it is missed. */
  colors(): Int32Array {
    return this.times.map((times, interval) => (times > 0 ? this.holder(interval, 0) : -1));
  }
}
