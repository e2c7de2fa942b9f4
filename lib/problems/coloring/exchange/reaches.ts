// The paper's dynamic program, turned round for a few chords with small whole weights: for each weight, how far
// along the circle must one go to pass a crossing-free set that heavy?
//
// A chord counts twice, once for the side that runs on from each of its endpoints. Positions are relative to
// a chosen endpoint, and go on past a full turn.
import { integers } from '../../../core/arrays';

const NEVER = 2 ** 30;

export class Reaches {
  count = 0;
  /** Where each side begins and ends, in order of its beginning. */
  readonly from: Int32Array;
  readonly to: Int32Array;
  readonly weights: Int32Array;
  /** The first side that begins after each one has ended. */
  readonly next: Int32Array;
  /** After `measure`: each side's weight with that of the heaviest set within it, or `top` if that is less. */
  readonly levels: Int32Array;
  private readonly table: Int32Array;

  constructor(
    private readonly turn: number,
    mostSides: number,
    mostWeight: number,
  ) {
    this.from = integers(mostSides + 1);
    this.to = integers(mostSides);
    this.weights = integers(mostSides);
    this.next = integers(mostSides);
    this.levels = integers(mostSides);
    this.table = integers((mostWeight + 1) * (mostSides + 1));
  }

  /** Where a set of this weight can first end, among the sides from `first` on. That may be `count`. */
  of(weight: number, first: number): number {
    return this.table[weight * (this.count + 1) + first];
  }

  /** Works them out for each weight up to `top`. */
  measure(top: number): void {
    const { count, turn, to, weights, next, levels, table } = this;
    const width = count + 1;
    levels.fill(0, 0, count);
    for (let level = 1, row = width; level <= top; level++, row += width) {
      let nearest = NEVER;
      for (let side = count - 1; side >= 0; side--) {
        const own = weights[side];
        if (own > 0) {
          let reach = to[side];
          if (level <= own || table[row - own * width + side + 1] < reach) levels[side] = level;
          else reach = table[row - levels[side] * width + next[side]] + (reach < turn ? 0 : turn);
          if (reach < nearest) nearest = reach;
        }
        table[row + side] = nearest;
      }
      // From the last few sides, the nearest set is the first of the next turn.
      table[row + count] = nearest += turn;
      for (let side = count - 1; side >= 0 && table[row + side] > nearest; side--)
        table[row + side] = nearest;
    }
  }
}
