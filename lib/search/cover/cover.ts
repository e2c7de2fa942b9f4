// A fixed number of crossing-free sets that may overlap, and may miss intervals. With none missed, it is a coloring.
import { integers } from '../../core/arrays';
import { lowestBit } from '../../core/graph/position-set';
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
  /** For each set a row of bits: whether it holds the interval that starts or ends at each position. */
  private readonly held: Int32Array;
  private readonly words: number;
  /** How many sets hold each interval. */
  readonly times: Int32Array;
  readonly missed: IndexList;
  readonly repeated: IndexList;

  constructor(
    readonly diagram: Diagram,
    readonly setCount: number,
  ) {
    const { size } = diagram;
    this.words = (size >> 4) + 1;
    this.held = integers(setCount * this.words);
    this.times = integers(size);
    this.missed = new IndexList(size);
    this.repeated = new IndexList(size);
    for (let i = 0; i < size; i++) this.missed.add(i);
  }

  holds(set: number, interval: number): boolean {
    const at = this.diagram.start[interval];
    return (this.held[set * this.words + (at >> 5)] & (1 << at)) !== 0;
  }

  /** The first endpoint of a member from `at` on. If it is past `most`, it may be any position that is. */
  next(set: number, at: number, most: number): number {
    const row = set * this.words;
    let word = at >> 5;
    let bits = this.held[row + word] & (-1 << at);
    while (bits === 0) {
      if (++word > most >> 5) return most + 1;
      bits = this.held[row + word];
    }
    return (word << 5) + lowestBit(bits);
  }

  /** The same, from `at` down to `least`. */
  previous(set: number, at: number, least: number): number {
    if (at < least) return at;
    const row = set * this.words;
    let word = at >> 5;
    let bits = this.held[row + word] & ~(-2 << at);
    while (bits === 0) {
      if (--word < least >> 5) return least - 1;
      bits = this.held[row + word];
    }
    return (word << 5) + 31 - Math.clz32(bits);
  }

  add(set: number, interval: number): void {
    this.flip(set, interval);
    const times = ++this.times[interval];
    if (times === 1) this.missed.delete(interval);
    if (times === 2) this.repeated.add(interval);
  }

  delete(set: number, interval: number): void {
    this.flip(set, interval);
    const times = --this.times[interval];
    if (times === 0) this.missed.add(interval);
    if (times === 1) this.repeated.delete(interval);
  }

  private flip(set: number, interval: number): void {
    const [from, to] = [this.diagram.start[interval], this.diagram.end[interval]];
    this.held[set * this.words + (from >> 5)] ^= 1 << from;
    this.held[set * this.words + (to >> 5)] ^= 1 << to;
  }

  /** The first set from `from` on, in a ring, that holds the interval. Some set must. */
  holder(interval: number, from: number): number {
    let set = from;
    while (!this.holds(set, interval)) if (++set === this.setCount) set = 0;
    return set;
  }

  /** The first set that holds the interval, or -1 if it is missed. */
  colorOf(interval: number): number {
    return this.times[interval] > 0 ? this.holder(interval, 0) : -1;
  }

  colors(): Int32Array {
    return this.times.map((_, interval) => this.colorOf(interval));
  }
}
