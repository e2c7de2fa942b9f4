// Which pieces each stack can still take. For each call it keeps the calls at which such a piece may have its other end.
import { integers } from '../../../core/arrays';
import type { Voyage } from '../voyage';
import { CallSet } from './call-set';

/** The cells of one stack and call: two sets, and the units aboard on the leg that follows. */
const UNCROSSED = 0;
const FITTING = 2;
const LOAD = 4;
const ROW = 5;

const [allowed, reached, fresh, seen, finishing, left] = Array.from({ length: 6 }, () => new CallSet());

export class Room {
  /** After `fewestCuts`: the calls at which the last cut can be. */
  choices = 0;
  private readonly cells: Int32Array;
  private readonly stride: number;

  constructor(private readonly voyage: Voyage) {
    this.stride = ROW * voyage.calls;
    const cells = (this.cells = integers(voyage.stacks * this.stride).fill(-1));
    for (let at = LOAD; at < cells.length; at += ROW) cells[at] = 0;
  }

  copy(other: Room): void {
    this.cells.set(other.cells);
  }

  /** A bit for each stack that can take this piece. */
  stacksFor(start: number, end: number): number {
    const { cells, stride } = this;
    let stacks = 0;
    for (let at = ROW * start + FITTING + (end >> 5), bit = 1; at < cells.length; at += stride, bit <<= 1)
      stacks |= bit & -((cells[at] >> (end & 31)) & 1);
    return stacks;
  }

  /** Of a trip that is cut at least once, if it were alone. Above `most`, it is only some higher number. */
  fewestCuts(start: number, end: number, most: number): number {
    this.addPartners(finishing.clear(), end);
    this.addPartners(reached.clear(), start).keep(start + 1, end - 1);
    seen.clear();
    for (let cuts = 1; cuts <= most; cuts++) {
      this.choices = allowed.copy(reached).intersect(finishing).size;
      if (this.choices > 0) return cuts;
      if (cuts === most || fresh.copy(seen).invert().intersect(reached).isEmpty) break;
      for (seen.copy(reached); !fresh.isEmpty;) {
        const call = fresh.shift();
        reached.add(this.addPartners(allowed.clear(), call).keep(call, end - 1));
      }
    }
    return most + 1;
  }

  /**
   * Drops the starts and ends of a piece that the stack rules out, and returns whether any are left.
   * The piece is already loaded between `from` and `to`, if those rise.
   */
  narrow(stack: number, starts: CallSet, ends: CallSet, from: number, to: number): boolean {
    const { cells } = this;
    const row = stack * this.stride;
    const table = row + (from < to ? UNCROSSED : FITTING);
    if (from < to) {
      const { height } = this.voyage;
      for (const { first } = starts; from > first && cells[row + ROW * (from - 1) + LOAD] < height;) from--;
      for (const { last } = ends; to < last && cells[row + ROW * to + LOAD] < height;) to++;
      starts.keep(from, to);
      ends.keep(from, to);
    }
    if (ends.isEmpty) return false;
    const { last } = ends;
    if (ends.first === last)
      return !starts.keep(0, last - 1).intersectFrom(cells, table + ROW * last).isEmpty;
    reached.clear();
    for (left.copy(starts); !left.isEmpty;) {
      const start = left.shift();
      allowed
        .read(cells, table + ROW * start)
        .keep(start + 1, last)
        .intersect(ends);
      if (allowed.isEmpty) starts.delete(start);
      reached.add(allowed);
    }
    return !ends.copy(reached).isEmpty;
  }

  /** Rules out what crosses a piece wherever it starts and ends within these calls. */
  forbidCrossing(
    stack: number,
    firstStart: number,
    lastStart: number,
    firstEnd: number,
    lastEnd: number,
  ): void {
    if (lastStart + 1 >= firstEnd) return;
    this.restrict(stack, lastStart + 1, firstEnd - 1, allowed.span(firstStart, lastEnd));
    allowed.span(lastStart + 1, firstEnd - 1).invert();
    this.restrict(stack, 0, firstStart - 1, allowed);
    this.restrict(stack, lastEnd + 1, this.voyage.calls - 1, allowed);
  }

  /** Adds a unit between two calls, where there must be room for it. */
  load(stack: number, from: number, to: number): void {
    const { cells } = this;
    const { calls, height } = this.voyage;
    const row = stack * this.stride;
    let done = 0;
    for (let leg = from; leg < to; leg++) {
      if (++cells[row + ROW * leg + LOAD] < height) continue;
      for (allowed.span(done, leg); done <= leg; done++) allowed.mask(cells, row + ROW * done + FITTING);
    }
    if (done === 0) return;
    for (allowed.span(done, calls - 1); done < calls; done++) allowed.mask(cells, row + ROW * done + FITTING);
  }

  private restrict(stack: number, first: number, last: number, partners: CallSet): void {
    const { cells } = this;
    const { low, high } = partners;
    for (let at = stack * this.stride + ROW * first; first <= last; first++, at += ROW) {
      cells[at + UNCROSSED] &= low;
      cells[at + UNCROSSED + 1] &= high;
      cells[at + FITTING] &= low;
      cells[at + FITTING + 1] &= high;
    }
  }

  private addPartners(partners: CallSet, call: number): CallSet {
    const { cells, stride } = this;
    for (let at = ROW * call + FITTING; at < cells.length; at += stride) partners.addFrom(cells, at);
    return partners;
  }
}
