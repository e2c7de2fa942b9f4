// What must leave a stack so that one more unit can join it: the units that it crosses, and the lightest of
// those that would make the stack too high. A stack is a list of units, which are numbered in loading order.
import { integers, reals } from '../../core/arrays';

export class InTheWay {
  /** Of the last `weigh`: the unit below that must go, or -1, and whether some above must go instead. */
  private below = -1;
  private isCutAbove = false;
  /** For each unit above: the least weight whose removal lowers everything on it far enough. */
  private readonly cuts: Float64Array;
  /** By depth in a scan: the unit that is open, and the summed cuts of those directly on it. */
  private readonly open: Int32Array;
  private readonly sums: Float64Array;

  /** Equal units have the same start and end. All weights are positive. */
  constructor(
    private readonly start: Int32Array,
    private readonly end: Int32Array,
    private readonly weights: Float64Array,
    private readonly height: number,
  ) {
    this.cuts = reals(start.length);
    this.open = integers(height + 2);
    this.sums = reals(height + 2);
  }

  /** Their weight, or something over `limit` if it is. */
  weigh(unit: number, stack: number[], limit: number): number {
    const { start, end, weights } = this;
    const from = start[unit];
    const to = end[unit];
    let crossed = 0;
    let room = this.height - 1;
    let below = -1;
    let lightest = Infinity;
    let at = 0;
    for (; at < stack.length && stack[at] < unit; at++) {
      const other = stack[at];
      if (end[other] >= to) {
        room--;
        if (weights[other] < lightest) lightest = weights[(below = other)];
      } else if (end[other] > from && (crossed += weights[other]) > limit) return crossed;
    }
    const first = at;
    let above = 0;
    for (; at < stack.length && start[stack[at]] < to; at++) {
      if (end[stack[at]] <= to) above++;
      else if ((crossed += weights[stack[at]]) > limit) return crossed;
    }
    // The stack was not too high before, so one unit fewer below is always enough.
    const cut = room < 0 ? Infinity : above > room ? this.lightestCut(stack, first, at, to, room) : 0;
    this.below = lightest < cut ? below : -1;
    this.isCutAbove = cut > 0 && this.below < 0;
    return crossed + Math.min(lightest, cut);
  }

  /** Among the units from `first` up to `last` that end by `to`, so that no more than `room` lie on one another. */
  private lightestCut(stack: number[], first: number, last: number, to: number, room: number): number {
    const { start, end, weights, open, sums, cuts } = this;
    let depth = (sums[0] = 0);
    for (let at = first; at <= last; at++) {
      const unit = at < last ? stack[at] : -1;
      if (unit >= 0 && end[unit] > to) continue;
      for (const now = unit < 0 ? to + 1 : start[unit]; depth > 0 && end[open[depth]] < now; depth--) {
        const top = open[depth];
        sums[depth - 1] += cuts[top] = depth > room ? weights[top] : Math.min(weights[top], sums[depth]);
      }
      open[++depth] = unit;
      sums[depth] = 0;
    }
    return sums[0];
  }

  /** Puts the unit in the stack, and returns those that it has taken out. */
  replace(unit: number, stack: number[]): number[] {
    const { start, end, weights, cuts } = this;
    this.weigh(unit, stack, Infinity);
    const removed: number[] = [];
    let kept = 0;
    let loweredUntil = -1;
    for (const other of stack) {
      let goes: boolean;
      if (other < unit) goes = other === this.below || (end[other] > start[unit] && end[other] < end[unit]);
      else if (end[other] > end[unit]) goes = start[other] < end[unit];
      else if ((goes = this.isCutAbove && start[other] > loweredUntil && cuts[other] === weights[other]))
        loweredUntil = end[other];
      if (goes) removed.push(other);
      else stack[kept++] = other;
    }
    stack.length = kept;
    for (stack.push(unit); kept > 0 && stack[kept - 1] > unit; kept--) stack[kept] = stack[kept - 1];
    stack[kept] = unit;
    return removed;
  }
}
