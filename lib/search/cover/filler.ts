// The paper's dynamic program on the few candidates of one face, in whole numbers and with a height.
// `HeaviestSet` has the method. This one allocates nothing, as it is called for every move.
import { integers } from '../../core/arrays';
import type { Candidates } from './candidates';

export class Filler {
  /** Inner-loop steps so far. */
  work = 0;
  /** After solving, a heaviest set. */
  readonly chosen: Int32Array;
  chosenCount = 0;

  /** At `room * capacity + place`: its weight, plus that of the heaviest set inside it. */
  private readonly inside: Int32Array;
  private readonly chain: Int32Array;
  /** The least room that each candidate could be left. */
  private readonly leastRoom: Int32Array;
  /** For each depth of nesting, the candidate that reaches it most easily. */
  private readonly deepest: Int32Array;

  /** A height of 0 stands for none. */
  constructor(
    private readonly candidates: Candidates,
    readonly capacity: number,
    height: number,
  ) {
    this.chosen = integers(capacity);
    this.inside = integers(capacity * (height + 1));
    this.chain = integers(capacity + 1);
    this.leastRoom = integers(capacity);
    this.deepest = integers(height + 2);
  }

  /** With no limit on the height. */
  solve(weights: Int32Array): void {
    const { intervals, before, count } = this.candidates;
    for (let place = 0; place < count; place++)
      this.inside[place] = weights[intervals[place]] + this.scan(intervals[place], before[place], place, 0);
    this.chosenCount = 0;
    this.choose(-1, 0, count, 0, 0);
  }

  /** With at most `most` on one another. */
  solveWithin(weights: Int32Array, most: number): void {
    const { inside, leastRoom, deepest, capacity } = this;
    const { intervals, before, needs, count } = this.candidates;
    this.findLeastRooms(most);
    deepest.fill(-1);
    for (let place = 0; place < count; place++) {
      const parent = intervals[place];
      // More room than this is of no use to it.
      let depth = Math.min(needs[place], most);
      while (depth < most && deepest[depth] > parent) depth++;
      for (let less = depth; less > 0 && deepest[less] < parent; less--) deepest[less] = parent;
      for (let room = leastRoom[place], value = 0; room <= most; room++) {
        if (room >= needs[place] && (room <= depth || value === 0))
          value = weights[parent] + this.scan(parent, before[place], place, (room - 1) * capacity);
        inside[room * capacity + place] = value;
      }
    }
    this.work += count * most;
    this.chosenCount = 0;
    this.choose(-1, 0, count, most * capacity, capacity);
  }

  private findLeastRooms(most: number): void {
    const { leastRoom, deepest } = this;
    const { intervals, count } = this.candidates;
    deepest.fill(intervals.length);
    for (let place = count - 1; place >= 0; place--) {
      let around = 0;
      while (around < most && deepest[around] < intervals[place]) around++;
      deepest[around] = intervals[place];
      leastRoom[place] = most - around;
    }
  }

  /** Masks take the place of branches that no CPU could predict. */
  private scan(parent: number, from: number, to: number, row: number): number {
    const { inside, chain } = this;
    const { intervals, before } = this.candidates;
    let best = (chain[from] = 0);
    for (let place = from; place < to; place++) {
      const taken = (chain[before[place]] + inside[row + place]) & ((parent - intervals[place]) >> 31);
      const loss = (best - taken) | 0;
      chain[place + 1] = best = (best - (loss & (loss >> 31))) | 0;
    }
    this.work += to - from;
    return best;
  }

  private choose(parent: number, from: number, to: number, row: number, step: number): void {
    const { chain, chosen } = this;
    const { intervals, before } = this.candidates;
    if (from === to || this.scan(parent, from, to, row) === 0) return;
    const first = this.chosenCount;
    for (let place = to; place > from;) {
      if (chain[place] === chain[--place]) continue;
      chosen[this.chosenCount++] = place;
      place = before[place];
    }
    for (let at = first, last = this.chosenCount; at < last; at++) {
      const place = chosen[at];
      chosen[at] = intervals[place];
      this.choose(intervals[place], before[place], place, row - step, step);
    }
  }
}
