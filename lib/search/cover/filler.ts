// The paper's dynamic program on the few candidates of one face, in whole numbers and with a height.
// `HeaviestSet` has the method. This one allocates nothing, as it is called for every move. It takes the parents
// from the last start to the first, so that each extends the chain that the one before has left.
import { integers } from '../../core/arrays';
import type { Candidates } from './candidates';

export class Filler {
  /** Inner-loop steps so far. */
  work = 0;
  /** After `choose`, a heaviest set. */
  readonly chosen: Int32Array;
  chosenCount = 0;

  /** The row in which each of them was chosen. */
  private readonly chosenRows: Int32Array;
  /** At `room * width + place`: its weight, plus that of the heaviest set inside it. It is 0 until its turn. */
  private readonly inside: Int32Array;
  /** There too: the heaviest chain before that place, which holds for the places up to `valid[room]`. */
  private readonly chains: Int32Array;
  private readonly valid: Int32Array;
  private width = 0;
  /** The room of the face, or 0 if it has no limit. */
  private most = 0;
  /** The least room that each candidate could be left, and the most that is of use to it. */
  private readonly leastRoom: Int32Array;
  private readonly mostRoom: Int32Array;
  /** For each depth of nesting, the candidate that reaches it most easily. */
  private readonly deepest: Int32Array;

  /** A height of 0 stands for none. */
  constructor(
    private readonly candidates: Candidates,
    readonly capacity: number,
    height: number,
  ) {
    this.chosen = integers(capacity);
    this.chosenRows = integers(capacity);
    this.inside = integers((capacity + 1) * (height + 1));
    this.chains = integers(this.inside.length);
    this.valid = integers(height + 1);
    this.leastRoom = integers(capacity);
    this.mostRoom = integers(capacity);
    this.deepest = integers(height + 2);
  }

  /** The weight of a heaviest set, with no limit on the height. */
  solve(weights: Int32Array): number {
    const { inside, chains } = this;
    const { intervals, byStart, count } = this.candidates;
    this.begin(0);
    let valid = count;
    for (let at = count - 1; at >= 0; at--) {
      const place = byStart[at];
      if (valid < place) this.extend(0, valid, place);
      inside[(valid = place)] = weights[intervals[place]] + chains[place];
    }
    return this.extend(0, valid, count);
  }

  /** The same, with at most `most` on one another. */
  solveWithin(weights: Int32Array, most: number): number {
    const { inside, chains, valid, leastRoom, mostRoom } = this;
    const { intervals, needs, byStart, count } = this.candidates;
    const width = this.begin(most);
    this.findRooms(most);
    for (let room = 0; room <= most; room++) valid[room] = count;
    for (let at = count - 1; at >= 0; at--) {
      const place = byStart[at];
      const weight = weights[intervals[place]];
      const useful = mostRoom[place];
      const least = Math.max(leastRoom[place], needs[place]);
      for (let room = least, value = 0; room <= most; room++) {
        const row = (room - 1) * width;
        if (room <= useful || room === least) {
          if (room > 1 && valid[room - 1] < place) {
            this.extend(row, valid[room - 1], place);
            valid[room - 1] = place;
          }
          value = weight + chains[row + place];
        }
        inside[row + width + place] = value;
      }
      for (let room = least; room <= most; room++) valid[room] = Math.min(valid[room], place);
    }
    this.work += count * most;
    return this.extend(most * width, valid[most], count);
  }

  /** Finds the set whose weight was just returned. */
  choose(): void {
    const { chosen, chosenRows } = this;
    const { intervals, before, count } = this.candidates;
    const step = this.most && this.width;
    this.chosenCount = 0;
    this.chooseIn(-1, 0, count, this.most * this.width);
    // The list is its own queue, as a nest can be too deep for recursion.
    for (let at = 0; at < this.chosenCount; at++) {
      const place = chosen[at];
      chosen[at] = intervals[place];
      this.chooseIn(intervals[place], before[place], place, chosenRows[at] - step);
    }
  }

  private begin(most: number): number {
    const { inside, chains } = this;
    const width = (this.width = this.candidates.count + 1);
    this.most = most;
    for (let at = 0, last = width * (most + 1); at < last; at++) inside[at] = chains[at] = 0;
    this.work += 4 * width;
    return width;
  }

  private findRooms(most: number): void {
    const { leastRoom, mostRoom, deepest } = this;
    const { intervals, needs, count } = this.candidates;
    for (let depth = 0; depth <= most; depth++) deepest[depth] = intervals.length;
    for (let place = count - 1; place >= 0; place--) {
      let around = 0;
      while (around < most && deepest[around] < intervals[place]) around++;
      deepest[around] = intervals[place];
      leastRoom[place] = most - around;
    }
    for (let depth = 0; depth <= most; depth++) deepest[depth] = -1;
    for (let place = 0; place < count; place++) {
      const parent = intervals[place];
      let depth = Math.min(needs[place], most);
      while (depth < most && deepest[depth] > parent) depth++;
      for (let less = depth; less > 0 && deepest[less] < parent; less--) deepest[less] = parent;
      mostRoom[place] = depth;
    }
  }

  /** Masks take the place of branches that no CPU could predict. */
  private extend(row: number, from: number, to: number): number {
    const { inside, chains } = this;
    const { before } = this.candidates;
    let best = chains[row + from];
    for (let place = from; place < to; place = (place + 1) | 0) {
      const at = (row + place) | 0;
      const loss = (best - ((chains[(row + before[place]) | 0] + inside[at]) | 0)) | 0;
      chains[(at + 1) | 0] = best = (best - (loss & (loss >> 31))) | 0;
    }
    this.work += to - from;
    return best;
  }

  /** The chains have moved on since, so the first row is worked out again for each parent. */
  private chooseIn(parent: number, from: number, to: number, row: number): void {
    const { inside, chains, chosen, chosenRows } = this;
    const { intervals, before } = this.candidates;
    chains[from] = 0;
    for (let place = from; place < to; place++) {
      const taken = intervals[place] > parent ? chains[before[place]] + inside[row + place] : 0;
      chains[place + 1] = Math.max(chains[place], taken);
    }
    this.work += to - from;
    for (let place = to; place > from;) {
      if (chains[place] === chains[--place]) continue;
      chosenRows[this.chosenCount] = row;
      chosen[this.chosenCount++] = place;
      place = before[place];
    }
  }
}
