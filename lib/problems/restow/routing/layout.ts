// A partial plan. Each piece has its stack, but only sets of calls for its ends, which shrink as others join it.
// Most plans that differ only in when a unit is restowed are thus ruled out together.
import { integers } from '../../../core/arrays';
import { byLoadingOrder, type Plan, type Span, type Voyage } from '../voyage';
import { CallSet } from './call-set';
import { Room } from './room';

/** The cells of one piece. The pieces of a unit follow each other. */
const STARTS = 0;
const ENDS = 2;
/** It is surely aboard from its last start to its first end, if those rise. */
const FROM = 4;
const TO = 5;
const STACK = 6;
/** Its stack's bit, until its ends are settled. */
const WATCHED = 7;
const UNIT = 8;
const PIECE = 9;

const starts = new CallSet();
const ends = new CallSet();

export class Layout {
  readonly room: Room;
  /** Stacks are alike, so a piece goes into one of these or into the next. */
  usedStacks = 0;
  /** After `settle` has failed, the unit that had no room. */
  stuck = 0;
  private readonly cells: Int32Array;
  private length = 0;
  /** A bit for each stack whose pieces may have lost ends. */
  private changed = 0;
  private next: Layout | undefined;

  constructor(
    private readonly voyage: Voyage,
    private readonly units: Span[],
    private readonly mostPieces: number,
  ) {
    this.room = new Room(voyage);
    this.cells = integers(PIECE * mostPieces);
  }

  /** With the next piece of a unit, if the stack has room for it. The result lasts until the next change of this one. */
  with(unit: number, stack: number, isLast: boolean): Layout | undefined {
    const at = this.length;
    const { start, end } = this.units[unit];
    if (at > 0 && this.cells[at - PIECE + UNIT] === unit) starts.read(this.cells, at - PIECE + ENDS);
    else starts.span(start, start);
    ends.span(isLast ? end : start + 1, isLast ? end : end - 1);
    if (!this.room.narrow(stack, starts, ends, 0, 0)) return undefined;
    const next = this.copy();
    next.length += PIECE;
    next.usedStacks = Math.max(this.usedStacks, stack + 1);
    next.cells[at + FROM] = next.cells[at + TO] = 0;
    next.cells[at + STACK] = stack;
    next.cells[at + UNIT] = unit;
    next.store(at);
    return next;
  }

  /** With the earlier or the later half of a piece's ends. */
  halved(at: number, isLater: boolean): Layout | undefined {
    const { first, last } = ends.read(this.cells, at + ENDS);
    const middle = (first + last) >> 1;
    const next = this.copy();
    starts.read(this.cells, at + STARTS);
    ends.keep(isLater ? middle + 1 : first, isLater ? last : middle);
    return next.narrow(at) ? next : undefined;
  }

  /** Narrows the pieces by each other until none changes. Returns whether all have room. */
  settle(): boolean {
    const { cells } = this;
    while (this.changed !== 0) {
      const { changed } = this;
      this.changed = 0;
      for (let at = this.length - PIECE; at >= 0; at -= PIECE) {
        if ((changed & cells[at + WATCHED]) === 0) continue;
        starts.read(cells, at + STARTS);
        ends.read(cells, at + ENDS);
        if (this.narrow(at)) continue;
        this.stuck = cells[at + UNIT];
        return false;
      }
    }
    return true;
  }

  /** The piece whose end is the least certain, or -1 if all are settled. */
  vaguest(): number {
    let [vaguest, widest] = [-1, 0];
    for (let at = 0; at < this.length; at += PIECE) {
      const { first, last } = ends.read(this.cells, at + ENDS);
      if (last - first > widest) [vaguest, widest] = [at, last - first];
    }
    return vaguest;
  }

  toPlan(): Plan {
    const { cells, units } = this;
    const plan: Plan = Array.from({ length: this.voyage.stacks }, () => []);
    for (let at = 0; at < this.length; at += PIECE)
      plan[cells[at + STACK]].push({
        start: cells[at + FROM],
        end: cells[at + TO],
        goal: units[cells[at + UNIT]].end,
      });
    return plan.map((pieces) => pieces.sort(byLoadingOrder));
  }

  private copy(): Layout {
    const next = (this.next ??= new Layout(this.voyage, this.units, this.mostPieces));
    next.room.copy(this.room);
    next.cells.set(this.cells);
    next.usedStacks = this.usedStacks;
    next.length = this.length;
    next.changed = this.changed;
    return next;
  }

  /** Whether this piece goes on from the one before. */
  private isJoined(at: number): boolean {
    return at > 0 && at < this.length && this.cells[at + UNIT] === this.cells[at - PIECE + UNIT];
  }

  /** Gives a piece those of `starts` and `ends` that its neighbors and its stack allow. */
  private narrow(at: number): boolean {
    const { cells } = this;
    if (this.isJoined(at)) starts.intersectFrom(cells, at - PIECE + ENDS);
    if (this.isJoined(at + PIECE)) ends.intersectFrom(cells, at + PIECE + STARTS);
    if (!this.room.narrow(cells[at + STACK], starts, ends, cells[at + FROM], cells[at + TO])) return false;
    if (!starts.isIn(cells, at + STARTS) || !ends.isIn(cells, at + ENDS)) this.store(at);
    return true;
  }

  private store(at: number): void {
    const { cells, room } = this;
    const stack = cells[at + STACK];
    const { first, last: from } = starts;
    const { first: to, last } = ends;
    room.forbidCrossing(stack, first, from, to, last);
    if (cells[at + FROM] < cells[at + TO]) {
      room.load(stack, from, cells[at + FROM]);
      room.load(stack, cells[at + TO], to);
    } else room.load(stack, from, to);
    starts.write(cells, at + STARTS);
    ends.write(cells, at + ENDS);
    cells[at + FROM] = from;
    cells[at + TO] = to;
    cells[at + WATCHED] = first === from && to === last ? 0 : 1 << stack;
    this.changed |= 1 << stack;
    if (this.isJoined(at)) this.changed |= cells[at - PIECE + WATCHED];
    if (this.isJoined(at + PIECE)) this.changed |= cells[at + PIECE + WATCHED];
  }
}
