// A set's chords cut the disc into faces. Lifting a few of them joins some faces into one, and whatever has both
// ends on its rim may take their place.
import { integers, reals } from '../../core/arrays';
import type { Random } from '../../core/random';
import type { Cover } from './cover';

/** How far a face reaches. */
export interface Reach {
  /** The chance that a member on the rim is lifted too. */
  chance: number;
  /** The most members that may cross the anchor. */
  crossings: number;
  /** The rim ends so many positions from the anchor, or where the members in its way do. */
  points: number;
}

export const NO_PARENT = -1;

export class Face {
  /** The rim is all positions from `left` to `right`, but for the spans of the members that stay. */
  left = 0;
  right = 0;
  /** Those members, in order from `firstKept` up to `lastKept`. */
  readonly kept: Int32Array;
  firstKept = 0;
  lastKept = 0;
  readonly lifted: Int32Array;
  liftedCount = 0;
  private readonly liftedIn: Float64Array;
  private serial = 0;

  constructor(
    private readonly cover: Cover,
    private readonly random: Random,
  ) {
    const { size } = cover.diagram;
    this.kept = integers(size);
    this.lifted = integers(size);
    this.liftedIn = reals(size);
  }

  /** Finds a face of `set` that has both ends of `anchor`. Returns false if too many members are in its way. */
  open(set: number, anchor: number, reach: Reach): boolean {
    const { start, end, size } = this.cover.diagram;
    this.serial++;
    this.liftedCount = 0;
    this.firstKept = this.lastKept = anchor;
    this.left = Math.max(start[anchor] - reach.points, 0);
    this.right = Math.min(end[anchor] + reach.points, 2 * size - 1);
    if (!this.walkRight(set, anchor, reach)) return false;
    this.walkLeft(set, anchor, reach);
    return true;
  }

  /** The member that stays around the face. */
  parent(set: number): number {
    const { start, end, owner } = this.cover.diagram;
    const last = owner.length - 1;
    const from =
      this.lastKept > this.firstKept ? Math.max(this.right, end[this.kept[this.lastKept - 1]]) : this.right;
    for (let at = from; (at = this.cover.next(set, at + 1, last)) <= last; at = end[owner[at]])
      if (start[owner[at]] < at) return owner[at];
    return NO_PARENT;
  }

  private walkRight(set: number, anchor: number, { chance, crossings }: Reach): boolean {
    const { cover, liftedIn, serial } = this;
    const { start, end, owner } = cover.diagram;
    const to = end[anchor];
    for (let at = start[anchor]; (at = cover.next(set, at, this.right)) <= this.right; at++) {
      const i = owner[at];
      if (liftedIn[i] === serial) continue;
      if (at <= to && (i <= anchor || end[i] > to)) {
        if (crossings-- === 0) return false;
        this.left = Math.min(this.left, start[i]);
        this.right = Math.max(this.right, end[i]);
        this.lift(i);
      } else if (this.liftsByChance(i, chance)) {
        this.lift(i);
      } else if (start[i] === at) {
        this.kept[this.lastKept++] = i;
        if ((at = end[i]) >= this.right) break;
      } else {
        this.right = at - 1;
        break;
      }
    }
    return true;
  }

  private walkLeft(set: number, anchor: number, { chance }: Reach): void {
    const { cover, liftedIn, serial } = this;
    const { start, owner } = cover.diagram;
    for (let at = start[anchor] - 1; (at = cover.previous(set, at, this.left)) >= this.left; at--) {
      const i = owner[at];
      if (liftedIn[i] === serial) continue;
      if (start[i] === at) this.left = at + 1;
      else if (this.liftsByChance(i, chance)) this.lift(i);
      else at = start[(this.kept[--this.firstKept] = i)];
    }
  }

  private liftsByChance(member: number, chance: number): boolean {
    const { start, end } = this.cover.diagram;
    return this.random.fraction() < chance && start[member] >= this.left && end[member] <= this.right;
  }

  private lift(member: number): void {
    this.liftedIn[(this.lifted[this.liftedCount++] = member)] = this.serial;
  }
}
