// A partial plan. Each piece has only sets of stacks, and of calls for its ends, which shrink as others join it.
// Most plans that differ only in when and where a unit is restowed are thus ruled out together.
import { integers } from '../../../core/arrays';
import { lowestBit } from '../../../core/graph/position-set';
import { byLoadingOrder, type Plan, type Span, type Voyage } from '../voyage';
import { CallSet } from './call-set';
import { Room } from './room';

/** The cells of one piece. The pieces of a unit follow each other. */
const STARTS = 0;
const ENDS = 2;
/** A bit for each stack that it may be in. */
const STACKS = 4;
/** It is surely aboard from its last start to its first end, if those rise. */
const FROM = 5;
const TO = 6;
/** Whether that much of it is in its one stack. */
const IS_LOADED = 7;
/** The stacks whose changes may narrow it, and `STALE`. None once it is settled. */
const WATCHED = 8;
const UNIT = 9;
const PIECE = 10;

/** Beside the bits of the stacks: a piece has changed since it was narrowed. */
const STALE = 1 << 30;

const [starts, ends, someStarts, someEnds] = Array.from({ length: 4 }, () => new CallSet());

export class Layout {
  readonly room: Room;
  /** Stacks are alike, so a piece goes into one of these or into the next. */
  usedStacks = 0;
  /** After `settle` has failed, the unit that had no room. */
  stuck = 0;
  private readonly cells: Int32Array;
  private length = 0;
  /** A bit for each stack whose pieces may have lost ends, and `STALE`. */
  private changed = 0;

  constructor(
    private readonly voyage: Voyage,
    private readonly units: Span[],
    mostPieces: number,
  ) {
    this.room = new Room(voyage);
    this.cells = integers(PIECE * mostPieces);
  }

  get pieceCount(): number {
    return this.length / PIECE;
  }

  unitOf(piece: number): number {
    return this.cells[piece * PIECE + UNIT];
  }

  /** A bit for each stack that it may be in. */
  stacksOf(piece: number): number {
    return this.cells[piece * PIECE + STACKS];
  }

  sureLegs(piece: number): number {
    return Math.max(this.cells[piece * PIECE + TO] - this.cells[piece * PIECE + FROM], 0);
  }

  /** The legs between its first and its last end. */
  vagueLegs(piece: number): number {
    return ends.read(this.cells, piece * PIECE + ENDS).last - this.cells[piece * PIECE + TO];
  }

  copy(other: Layout): void {
    this.room.copy(other.room);
    this.cells.set(other.cells);
    this.usedStacks = other.usedStacks;
    this.length = other.length;
    this.changed = other.changed;
  }

  /** Adds the pieces of a unit that is restowed `cuts` times, each in one of the `stacks`. */
  add(unit: number, cuts: number, stacks: number): void {
    const { cells } = this;
    const { start, end } = this.units[unit];
    for (let cut = 0; cut <= cuts; cut++, this.length += PIECE) {
      const at = this.length;
      starts.span(start + cut, cut === 0 ? start : end - 1 - cuts + cut).write(cells, at + STARTS);
      ends.span(cut === cuts ? end : start + cut + 1, end - cuts + cut).write(cells, at + ENDS);
      cells[at + STACKS] = stacks;
      cells[at + IS_LOADED] = 0;
      cells[at + WATCHED] = STALE;
      cells[at + UNIT] = unit;
    }
    this.changed |= STALE;
  }

  keepStacks(piece: number, stacks: number): void {
    this.cells[piece * PIECE + STACKS] &= stacks;
    this.touch(piece * PIECE);
  }

  /** Keeps the earlier or the later half of a piece's ends. */
  halve(piece: number, isLater: boolean): void {
    const at = piece * PIECE;
    const { first, last } = ends.read(this.cells, at + ENDS);
    const middle = (first + last) >> 1;
    this.join(at, ends.keep(isLater ? middle + 1 : first, isLater ? last : middle));
  }

  /** Narrows the pieces by each other until none changes. Returns whether all have room. */
  settle(): boolean {
    const { cells } = this;
    while (this.changed !== 0) {
      const changed = this.changed | STALE;
      this.changed = 0;
      for (let at = this.length - PIECE; at >= 0; at -= PIECE) {
        if ((changed & cells[at + WATCHED]) === 0 || this.narrow(at)) continue;
        this.stuck = cells[at + UNIT];
        return false;
      }
    }
    return true;
  }

  toPlan(): Plan {
    const { cells, units } = this;
    const plan: Plan = Array.from({ length: this.voyage.stacks }, () => []);
    for (let at = 0; at < this.length; at += PIECE)
      plan[lowestBit(cells[at + STACKS])].push({
        start: cells[at + FROM],
        end: cells[at + TO],
        goal: units[cells[at + UNIT]].end,
      });
    return plan.map((pieces) => pieces.sort(byLoadingOrder));
  }

  private touch(at: number): void {
    this.cells[at + WATCHED] |= STALE;
    this.changed |= STALE;
  }

  /** Sets the calls at which a piece ends, and so the next one starts. */
  private join(at: number, calls: CallSet): void {
    calls.write(this.cells, at + ENDS);
    calls.write(this.cells, at + PIECE + STARTS);
    this.touch(at);
    this.touch(at + PIECE);
  }

  /** Leaves a piece the stacks, starts and ends that have room for it. Returns whether there are any. */
  private narrow(at: number): boolean {
    const { cells, room } = this;
    const before = cells[at + STACKS];
    const from = cells[at + FROM];
    const to = cells[at + IS_LOADED] === 0 ? from : cells[at + TO];
    let stacks = before;
    starts.clear();
    ends.clear();
    for (let left = before; left !== 0; left &= left - 1) {
      const stack = lowestBit(left);
      someStarts.read(cells, at + STARTS);
      someEnds.read(cells, at + ENDS);
      if (room.narrow(stack, someStarts, someEnds, from, to)) {
        starts.add(someStarts);
        ends.add(someEnds);
      } else stacks ^= 1 << stack;
    }
    if (stacks === 0) return false;
    if (!starts.isIn(cells, at + STARTS)) this.join(at - PIECE, starts);
    if (!ends.isIn(cells, at + ENDS)) this.join(at, ends);
    if (stacks !== before || (cells[at + WATCHED] & STALE) !== 0) this.store(at, stacks);
    return true;
  }

  private store(at: number, stacks: number): void {
    const { cells, room } = this;
    const { first, last: from } = starts;
    const { first: to, last } = ends;
    const stack = lowestBit(stacks);
    const isPlaced = stacks === 1 << stack;
    if (isPlaced) this.usedStacks = Math.max(this.usedStacks, stack + 1);
    if (isPlaced && from < to) {
      room.forbidCrossing(stack, first, from, to, last);
      if (cells[at + IS_LOADED] !== 0) {
        room.load(stack, from, cells[at + FROM]);
        room.load(stack, cells[at + TO], to);
      } else room.load(stack, from, to);
      cells[at + IS_LOADED] = 1;
      this.changed |= stacks;
    }
    cells[at + STACKS] = stacks;
    cells[at + FROM] = from;
    cells[at + TO] = to;
    cells[at + WATCHED] = isPlaced && first === from && to === last ? 0 : stacks;
  }
}
