// Longest first, with foresight. Whatever is left is shorter than all that has a color, so all that matters of the
// colors is the gaps between their endpoints. Fit entropy prices to those gaps, give each of the next few intervals
// the gap that is most likely to draw it, and repeat.
import type { Diagram } from '../../../core/intervals/diagram';
import type { Random } from '../../../core/random';
import { Cover } from '../../../search/cover/cover';
import { TUNING } from '../../../search/tuning';
import type { Work } from '../../../search/turns';
import type { Stopper } from '../../../solvers/stopper';
import { UNCOLORED } from '../stacks';
import type { Gap } from './distribution';
import { Pool, type Stretch } from './pool';
import { GapPrices } from './prices';

export class Dive {
  /** No interval is in two of its sets. */
  readonly cover: Cover;
  /** The colors in use. */
  colorCount = 0;
  readonly prices: GapPrices;

  constructor(
    diagram: Diagram,
    mostColors: number,
    private readonly random: Random,
    stopper: Stopper,
  ) {
    this.cover = new Cover(diagram, mostColors);
    this.prices = new GapPrices(diagram.size, stopper);
  }

  anyMissed(): number {
    const { missed } = this.cover;
    return missed.items[this.random.below(missed.size)];
  }

  /** Uncolors the intervals, and returns the colors that they had. */
  lift(intervals: Int32Array): Int32Array {
    return intervals.map((i) => {
      const color = this.cover.colorOf(i);
      if (color !== UNCOLORED) this.cover.delete(color, i);
      return color;
    });
  }

  /** Gives a new color to some of the uncolored intervals. */
  addColor(): void {
    const { cover } = this;
    const { start, end } = cover.diagram;
    const color = this.colorCount++;
    for (const i of this.longestFirst(cover.missed.items.slice(0, cover.missed.size)))
      if (cover.next(color, start[i], end[i]) > end[i]) cover.add(color, i);
  }

  /**
   * The members are all intervals within the stretch, and have no color. `care` is a factor on the steps of descent.
   * Gives up, and returns false, as soon as more than `tolerated` have found no gap.
   */
  *run(members: Int32Array, stretch: Stretch, care: number, tolerated: number): Work<boolean> {
    const { prices, cover } = this;
    const { batch, tail, share, firstSteps, steps } = TUNING.dive;
    const order = this.longestFirst(members);
    prices.rewind(members);
    for (let done = 0; done < order.length;) {
      const left = order.length - done;
      const count = Math.ceil(batch * Math.max(left, tail * order.length));
      // The shortest are easy, and would be most of the nested pairs.
      const pool = new Pool(
        cover.diagram,
        order.subarray(done, done + Math.max(share * left, count)),
        stretch,
      );
      yield* prices.fit(pool, this.gaps(pool, stretch), care * (done === 0 ? firstSteps : steps), done === 0);
      for (const i of order.subarray(done, (done += count))) {
        if (!this.place(i, pool, stretch)) {
          prices.favor(i);
          if (tolerated-- === 0) return false;
        }
        if (pool.work > TUNING.dive.stride) yield pool.takeWork();
      }
      yield pool.takeWork();
    }
    return true;
  }

  private longestFirst(intervals: Int32Array): Int32Array {
    const { start, end } = this.cover.diagram;
    return intervals.toSorted((a, b) => end[b] - start[b] - end[a] + start[a]);
  }

  private gaps(pool: Pool, { from: first, to: last }: Stretch): Gap[] {
    const whole = { from: first, to: last, copies: 0 };
    const gaps: Gap[] = [];
    for (let color = 0; color < this.colorCount; color++) {
      for (let from = first, to; from < last; from = to + 2) {
        to = Math.min(this.cover.next(color, from, last) - 1, last);
        if (from === first && to === last) whole.copies++;
        else if (pool.fitsAny(from, to)) gaps.push({ from, to, copies: 1 });
      }
    }
    if (whole.copies > 0) gaps.push(whole);
    return gaps;
  }

  /** Returns whether any gap holds it. The tightest is often a poor choice, as it leaves slivers that nothing can use. */
  private place(interval: number, pool: Pool, stretch: Stretch): boolean {
    const { cover, random, colorCount } = this;
    const { reach, noise } = TUNING.dive;
    const [left, right] = [cover.diagram.start[interval], cover.diagram.end[interval]];
    // Farther off, a gap's end makes next to no difference.
    const first = Math.max(left - reach * (right - left), stretch.from);
    const last = Math.min(right + reach * (right - left), stretch.to);
    pool.takeOut(right);
    let [best, bestScore, hasWidest] = [UNCOLORED, -Infinity, false];
    for (let color = 0; color < colorCount; color++) {
      if (cover.next(color, left, right) <= right) continue;
      const from = Math.max(cover.previous(color, left, first) + 1, first);
      const to = Math.min(cover.next(color, right, last) - 1, last);
      const isWidest = from === first && to === last;
      if (isWidest && hasWidest) continue;
      hasWidest ||= isWidest;
      const score = pool.logShareAround({ from, to }, left, right) + noise * random.fraction();
      if (best === UNCOLORED || score > bestScore) [best, bestScore] = [color, score];
    }
    if (best !== UNCOLORED) cover.add(best, interval);
    return best !== UNCOLORED;
  }
}
