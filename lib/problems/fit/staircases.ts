// The heaviest load as a function of the room that it may take. Only the steps at which it rises are kept,
// so the cost follows the number of useful sums of sizes, and not their decimals.

/** Where a staircase begins in the buffer: pairs of room and weight, closed by a room of Infinity. */
export type Staircase = number;

/** No load at all, not even the empty one. */
export const IMPOSSIBLE: Staircase = 0;
/** The empty load. */
export const FLAT: Staircase = 2;
const RESERVED = 6;

export class Staircases {
  /** Where the next one will begin. */
  top = RESERVED;
  /** Steps made so far. */
  work = 0;
  /** Whether no step has been dropped since `clear`. */
  exact = true;
  /** The most steps in any one so far. */
  longest = 1;
  steps = new Float64Array(256);
  /** Steps that need more room than this are of no use. */
  private limit = 0;

  constructor(private readonly mostSteps: number) {
    this.steps.set([Infinity, 0, 0, 0, Infinity, 0]);
  }

  clear(limit: number): void {
    this.top = RESERVED;
    this.limit = limit;
    this.exact = true;
  }

  /** The better of `old` and of `left` beside `right`, with something of `size` and `weight` under those two. */
  improve(old: Staircase, left: Staircase, right: Staircase, size: number, weight: number): Staircase {
    if (this.top + 6 * this.longest + 2 > this.steps.length) this.grow();
    const { steps, limit, top: first } = this;
    let out = first;
    let ofOld = -Infinity;
    let ofLeft = -Infinity;
    let ofRight = -Infinity;
    for (let best = -Infinity; ;) {
      const atOld = steps[old];
      const atLeft = steps[left] + size;
      const atRight = steps[right] + size;
      let room = atLeft < atRight ? atLeft : atRight;
      if (atOld < room) room = atOld;
      if (room > limit) break;
      if (atOld === room) ofOld = steps[(old += 2) - 1];
      if (atLeft === room) ofLeft = steps[(left += 2) - 1];
      if (atRight === room) ofRight = steps[(right += 2) - 1];
      const taken = ofLeft + ofRight + weight;
      const better = taken > ofOld ? taken : ofOld;
      if (better <= best) continue;
      steps[out++] = room;
      steps[out++] = best = better;
    }
    this.work += out - first + 4;
    if (out - first > 2 * this.mostSteps) out = this.thin(first, out);
    if (out - first > 2 * this.longest) this.longest = (out - first) >> 1;
    steps[out] = Infinity;
    this.top = out + 2;
    return first;
  }

  /** Keeps the first step, and every second one up to the last. What is left are still loads that fit. */
  private thin(first: number, end: number): number {
    const { steps } = this;
    let out = first + 2;
    for (let at = first + 2 + ((end - first) & 2); at < end; at += 4) {
      steps[out++] = steps[at];
      steps[out++] = steps[at + 1];
    }
    this.exact = false;
    return out;
  }

  /** Frees everything from `mark` on, but for one staircase, which may move. */
  keepOnly(kept: Staircase, mark: number): Staircase {
    const { steps } = this;
    this.top = mark;
    if (kept < mark) return kept;
    let out = mark;
    for (; (steps[out] = steps[kept]) !== Infinity; out += 2, kept += 2) steps[out + 1] = steps[kept + 1];
    this.top = out + 2;
    return mark;
  }

  weightAt(staircase: Staircase, room: number): number {
    const { steps } = this;
    let at = staircase;
    while (steps[at] <= room) at += 2;
    return at > staircase ? steps[at - 1] : -Infinity;
  }

  private grow(): void {
    const larger = new Float64Array(2 * (this.top + 6 * this.longest + 2));
    larger.set(this.steps);
    this.steps = larger;
  }
}
