// A set of calls in two words. The search reuses a few of them as registers, and keeps the rest in plain cells.
import { lowestBit } from '../../../core/graph/position-set';

export const MOST_CALLS = 64;

const wordsBelow = (first: number): Int32Array =>
  Int32Array.from({ length: MOST_CALLS + 1 }, (_, call) => 2 ** Math.min(Math.max(call - first, 0), 32) - 1);
const LOW_BELOW = wordsBelow(0);
const HIGH_BELOW = wordsBelow(32);

export function bitCount(word: number): number {
  word -= (word >>> 1) & 0x55555555;
  word = (word & 0x33333333) + ((word >>> 2) & 0x33333333);
  return Math.imul((word + (word >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}

export class CallSet {
  low = 0;
  high = 0;

  get isEmpty(): boolean {
    return (this.low | this.high) === 0;
  }

  get size(): number {
    return bitCount(this.low) + bitCount(this.high);
  }

  get first(): number {
    return this.low ? lowestBit(this.low) : 32 + lowestBit(this.high);
  }

  get last(): number {
    return this.high ? 63 - Math.clz32(this.high) : 31 - Math.clz32(this.low);
  }

  /** Removes the first, and returns it. */
  shift(): number {
    const { first } = this;
    if (this.low) this.low &= this.low - 1;
    else this.high &= this.high - 1;
    return first;
  }

  delete(call: number): void {
    if (call < 32) this.low &= ~(1 << call);
    else this.high &= ~(1 << (call - 32));
  }

  clear(): this {
    return this.become(0, 0);
  }

  /** Becomes the calls from `first` to `last`. */
  span(first: number, last: number): this {
    return this.become(-1, -1).keep(first, last);
  }

  keep(first: number, last: number): this {
    return this.become(
      this.low & LOW_BELOW[last + 1] & ~LOW_BELOW[first],
      this.high & HIGH_BELOW[last + 1] & ~HIGH_BELOW[first],
    );
  }

  invert(): this {
    return this.become(~this.low, ~this.high);
  }

  copy({ low, high }: CallSet): this {
    return this.become(low, high);
  }

  add({ low, high }: CallSet): this {
    return this.become(this.low | low, this.high | high);
  }

  intersect({ low, high }: CallSet): this {
    return this.become(this.low & low, this.high & high);
  }

  read(cells: Int32Array, at: number): this {
    return this.become(cells[at], cells[at + 1]);
  }

  addFrom(cells: Int32Array, at: number): this {
    return this.become(this.low | cells[at], this.high | cells[at + 1]);
  }

  intersectFrom(cells: Int32Array, at: number): this {
    return this.become(this.low & cells[at], this.high & cells[at + 1]);
  }

  isIn(cells: Int32Array, at: number): boolean {
    return this.low === cells[at] && this.high === cells[at + 1];
  }

  write(cells: Int32Array, at: number): void {
    cells[at] = this.low;
    cells[at + 1] = this.high;
  }

  /** Intersects the stored set with this one. */
  mask(cells: Int32Array, at: number): void {
    cells[at] &= this.low;
    cells[at + 1] &= this.high;
  }

  private become(low: number, high: number): this {
    this.low = low;
    this.high = high;
    return this;
  }
}
