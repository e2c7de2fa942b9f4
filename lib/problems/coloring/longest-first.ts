// Chords from the longest to the shortest, each into the tightest gap that holds it. No earlier chord lies
// inside a later one, so a color has room exactly where none of its endpoints falls: all that matters of it
// is the gaps between them, around the circle. It wastes far less than the sweep, at a few times the cost.
import { groupBy, integers } from '../../core/arrays';
import type { Diagram } from '../../core/intervals/diagram';
import type { Stopper } from '../../solvers/stopper';

const NONE = -1;
/** Among chords of one length, each finds thousands of gaps. After so many looks in all, it takes the best of a few. */
const MOST_LOOKS = 2e7;
const FEW_LOOKS = 32;

/** Each position opens one gap at most. All are held twice, a full turn apart, so that none wraps around. */
class Gaps {
  private readonly leaves: number;
  /** A tree of maxima over where each gap ends. */
  private readonly reach: Int32Array;
  private looks = 0;

  constructor(private readonly turn: number) {
    this.leaves = 2 ** (32 - Math.clz32(2 * turn));
    this.reach = integers(2 * this.leaves);
  }

  lengthAt(from: number): number {
    return this.reach[this.leaves + from] - from;
  }

  set(from: number, length: number): void {
    from %= this.turn;
    this.store(from, from + length);
    this.store(from + this.turn, from + this.turn + length);
  }

  /** The start of the shortest gap around `from` to `to`. */
  tightest(from: number, to: number): number {
    const lastLook = Math.max(MOST_LOOKS, this.looks + FEW_LOOKS);
    let best = NONE;
    for (let at = from, least = this.turn + 1; this.looks < lastLook; this.looks++) {
      if ((at = this.previous(at, to, to - least)) === NONE) break;
      if (this.lengthAt(at) < least) least = this.lengthAt((best = at));
    }
    return best;
  }

  private store(from: number, to: number): void {
    const { reach } = this;
    for (let node = this.leaves + from; node > 0 && reach[node] !== to; node >>= 1) {
      reach[node] = to;
      to = Math.max(to, reach[node ^ 1]);
    }
  }

  /** The last gap that starts between `floor` and `before`, and reaches past `past`. */
  private previous(before: number, past: number, floor: number): number {
    const { reach, leaves } = this;
    let node = leaves + before;
    for (let width = 1; (node & 1) === 0 || reach[node - 1] <= past; node >>= 1, width *= 2) {
      if (node * width - leaves <= floor || node === 1) return NONE;
    }
    for (node--; node < leaves;) node = 2 * node + Number(reach[2 * node + 1] > past);
    return node - leaves;
  }
}

export function longestFirstColoring(diagram: Diagram): Int32Array;
/** Undefined if it is stopped. */
export function longestFirstColoring(diagram: Diagram, stopper: Stopper): Int32Array | undefined;
export function longestFirstColoring(
  { size, start, end, owner }: Diagram,
  stopper?: Stopper,
): Int32Array | undefined {
  const turn = 2 * size;
  const lengths = integers(size);
  for (let i = 0; i < size; i++) lengths[i] = Math.min(end[i] - start[i], turn - end[i] + start[i]);
  const order = groupBy(lengths, size + 1).items;
  const gaps = new Gaps(turn);
  const colors = integers(size);
  for (let at = size - 1, colorCount = 0; at >= 0; at--) {
    if ((at & 4095) === 4095 && stopper?.shouldStop()) return undefined;
    const i = order[at];
    const length = lengths[i];
    const from = turn + (end[i] - start[i] === length ? start[i] : end[i]);
    const gap = gaps.tightest(from, from + length);
    if (gap === NONE) {
      colors[i] = colorCount++;
      gaps.set(from + length, turn - length);
    } else {
      colors[i] = colors[owner[gap % turn]];
      gaps.set(from + length, gap + gaps.lengthAt(gap) - from - length);
      gaps.set(gap, from - gap);
    }
    gaps.set(from, length);
  }
  return colors;
}
