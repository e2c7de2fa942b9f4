// A clique is a run of intervals over one common point whose starts and ends both rise (Gavril, 1973).
// Rather than try every point, bisect: the longest rising run among the intervals that touch a range
// bounds every clique in that range, and only intervals on a long enough run go on to its halves.
import { copyOf, integers, range } from '../arrays';
import type { Diagram } from '../intervals/diagram';

class CliqueSearch {
  best: Int32Array;
  /** The size to beat. */
  private record: number;
  private work = 0;
  private readonly tails: Int32Array;
  private readonly runTo: Int32Array;
  private readonly runFrom: Int32Array;

  constructor(
    private readonly diagram: Diagram,
    private readonly shouldStop: (work: number, size: number) => boolean,
    floor: number,
  ) {
    this.best = range(Math.min(1, diagram.size));
    this.record = Math.max(floor, this.best.length);
    this.tails = integers(diagram.size);
    this.runTo = integers(diagram.size);
    this.runFrom = integers(diagram.size);
  }

  /** Seeks cliques over a gap from `low` to `high`, where gap p lies between positions p and p + 1. */
  explore(candidates: Int32Array, low: number, high: number): void {
    if (candidates.length <= this.record || this.shouldStop(this.work, this.record)) return;
    const middle = (low + high) >> 1;
    const { start } = this.diagram;
    const over = this.touching(candidates, middle, middle);
    if (over.length > this.record) {
      const length = this.measureRuns(over, 1, this.runTo);
      if (length > this.record) this.best = this.longestRun(over, (this.record = length));
    }
    // Where few candidates share a point, runs are long and bound nothing.
    if (low < high && 4 * over.length >= candidates.length) candidates = this.onLongRuns(candidates);
    if (candidates.length <= this.record) return;
    // No clique fits before enough candidates have started.
    const first = Math.max(low, start[candidates[this.record]]);
    if (first < middle) this.explore(this.touching(candidates, first, middle - 1), first, middle - 1);
    const later = this.touching(candidates, middle + 1, high);
    // Without a new start, the later gaps hold nothing new.
    if (middle < high && later.length > 0 && start[later[later.length - 1]] > middle) {
      this.explore(later, middle + 1, high);
    }
  }

  private touching(candidates: Int32Array, low: number, high: number): Int32Array {
    const { start, end } = this.diagram;
    const kept = this.tails;
    let size = 0;
    for (let i = 0; i < candidates.length && start[candidates[i]] <= high; i++) {
      kept[size] = candidates[i];
      size += Number(end[candidates[i]] > low);
    }
    this.work += candidates.length;
    return copyOf(kept.subarray(0, size));
  }

  /** Patience sorting: the longest run that ends at each candidate, or with `direction` -1 that begins there. */
  private measureRuns(candidates: Int32Array, direction: 1 | -1, lengths: Int32Array): number {
    const { tails } = this;
    const { end } = this.diagram;
    let longest = 0;
    for (let n = candidates.length, i = direction > 0 ? 0 : n - 1; n > 0; n--, i += direction) {
      const key = direction * end[candidates[i]];
      let pile = 0;
      for (let size = longest + 1; size > 1;) {
        const half = size >> 1;
        pile += half & ((tails[pile + half - 1] - key) >> 31);
        size -= half;
      }
      tails[pile] = key;
      lengths[i] = pile + 1;
      if (pile === longest) longest++;
    }
    this.work += candidates.length * (32 - Math.clz32(longest));
    return longest;
  }

  private longestRun(candidates: Int32Array, length: number): Int32Array {
    const run = integers(length);
    for (let i = candidates.length - 1; length > 0; i--)
      if (this.runTo[i] === length) run[--length] = candidates[i];
    return run;
  }

  private onLongRuns(candidates: Int32Array): Int32Array {
    const { runTo, runFrom, tails: kept } = this;
    if (this.measureRuns(candidates, 1, runTo) <= this.record) return candidates.subarray(0, 0);
    this.measureRuns(candidates, -1, runFrom);
    let size = 0;
    for (let i = 0; i < candidates.length; i++) {
      if (runTo[i] + runFrom[i] - 1 > this.record) kept[size++] = candidates[i];
    }
    return copyOf(kept.subarray(0, size));
  }
}

/**
 * A largest clique, or the largest found before `shouldStop`, which sees the steps so far and that size.
 * It seeks only those larger than `floor`, and may else return a single interval.
 */
export function largestClique(
  diagram: Diagram,
  shouldStop: (work: number, size: number) => boolean = () => false,
  floor: number = 0,
): Int32Array {
  const search = new CliqueSearch(diagram, shouldStop, floor);
  search.explore(range(diagram.size), 0, 2 * diagram.size - 2);
  return search.best;
}
