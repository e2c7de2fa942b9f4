// A set's chords cut the disc into faces. Lifting a few of them joins some faces into one, and whatever has both
// ends on its rim may take their place.
import { integers } from '../../core/arrays';
import type { Random } from '../../core/random';
import type { Cover } from './cover';

/** How far a face reaches. */
export interface Reach {
  /** The chance that a member on the rim is lifted too. */
  chance: number;
  /** The most members that may cross the anchor. */
  crossings: number;
  /** Past so many points on one side of the anchor's start, the rim ends as soon as it can. */
  points: number;
  /** A face with more intervals to choose from is seldom refilled. */
  candidates: number;
}

export const NO_PARENT = -1;

export class Face {
  /** From `first` up to `last`, the owners of the rim's points from left to right, and `~i` for a member i that stays. */
  readonly rim: Int32Array;
  first = 0;
  last = 0;
  readonly lifted: Int32Array;
  liftedCount = 0;
  /** The member that stays around the face. */
  parent = NO_PARENT;
  private readonly liftedIn: Float64Array;
  private serial = 0;

  constructor(
    private readonly cover: Cover,
    private readonly random: Random,
  ) {
    this.rim = integers(cover.width);
    this.lifted = integers(cover.diagram.size);
    this.liftedIn = new Float64Array(cover.diagram.size);
  }

  /** Finds a face of `set` that has both ends of `anchor`. Returns false if too many members are in its way. */
  open(set: number, anchor: number, { chance, crossings, points }: Reach): boolean {
    const { rim, lifted, liftedIn, random } = this;
    const { held, width } = this.cover;
    const { start, end, owner } = this.cover.diagram;
    const [from, to] = [start[anchor], end[anchor]];
    const row = set * width;
    const serial = ++this.serial;
    let leftmost = from;
    let rightmost = to;
    let liftedCount = 0;
    let last = from;
    let at = from;
    this.parent = NO_PARENT;
    this.first = from;

    for (; at < width && (at <= rightmost || last - from < points); at++) {
      const i = owner[at];
      if (held[row + at] === 0 || liftedIn[i] === serial) {
        rim[last++] = i;
        continue;
      }
      const isInTheWay = at <= to && (i <= anchor || end[i] > to);
      if (isInTheWay && crossings-- === 0) {
        this.last = last;
        return false;
      }
      if (isInTheWay || (last - from < points && random.fraction() < chance)) {
        liftedIn[(rim[last++] = lifted[liftedCount++] = i)] = serial;
        leftmost = Math.min(leftmost, start[i]);
        rightmost = Math.max(rightmost, end[i]);
      } else if (start[i] === at) {
        rim[last++] = ~i;
        at = end[i];
      } else {
        this.parent = i;
        break;
      }
    }

    let first = from;
    for (at = from - 1; at >= 0 && (at >= leftmost || from - first < points); at--) {
      const i = owner[at];
      if (held[row + at] === 0 || liftedIn[i] === serial) {
        rim[--first] = i;
      } else if (start[i] === at) {
        break;
      } else if (from - first < points && random.fraction() < chance) {
        liftedIn[(rim[--first] = lifted[liftedCount++] = i)] = serial;
        leftmost = Math.min(leftmost, start[i]);
      } else {
        rim[--first] = ~i;
        at = start[i];
      }
    }
    this.first = first;
    this.last = last;
    this.liftedCount = liftedCount;
    return true;
  }
}
