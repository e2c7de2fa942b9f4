// The paper's dynamic program on the few intervals of one face, in whole numbers and with a height.
// `HeaviestSet` has the method. This one is loaded anew for each move, and allocates nothing.
import { integers } from '../../core/arrays';

export class Filler {
  count = 0;
  /** Inner-loop steps so far. */
  work = 0;
  /** After `solve`, a heaviest set. */
  readonly chosen: Int32Array;
  chosenCount = 0;

  // By place in the order of ends.
  private readonly intervalAt: Int32Array;
  private readonly before: Int32Array;
  private readonly weights: Int32Array;
  /** The least room that it needs: for itself, and for what stays on it. */
  private readonly needs: Int32Array;
  /** The most room that it could use, and the least that it could be left. */
  private readonly uses: Int32Array;
  private readonly left: Int32Array;
  /** At `room * capacity + place`: its weight, plus that of the heaviest set inside it. */
  private readonly inside: Int32Array;
  private readonly chain: Int32Array;

  /** A height of 0 stands for none. */
  constructor(
    readonly capacity: number,
    height: number,
  ) {
    this.chosen = integers(capacity);
    this.intervalAt = integers(capacity);
    this.before = integers(capacity);
    this.weights = integers(capacity);
    this.needs = integers(capacity);
    this.uses = integers(capacity);
    this.left = integers(capacity);
    this.inside = integers(capacity * (height + 1));
    this.chain = integers(capacity + 1);
  }

  /** Intervals come in order of end. `before` of those so far end before this one starts. */
  push(interval: number, before: number, weight: number, needs: number): void {
    const place = this.count++;
    this.intervalAt[place] = interval;
    this.before[place] = before;
    this.weights[place] = weight;
    this.needs[place] = needs;
  }

  /** With no limit on the height. */
  solve(): void {
    const { intervalAt, before, weights, inside, count } = this;
    for (let place = 0; place < count; place++)
      inside[place] = weights[place] + this.scan(intervalAt[place], before[place], place, 0);
    this.chosenCount = 0;
    this.choose(-1, 0, count, 0, 0);
  }

  /** With at most `room` on one another. */
  solveWithin(room: number): void {
    const { intervalAt, before, weights, needs, uses, left, inside, count, capacity } = this;
    left.fill(room, 0, count);
    for (let place = count - 1; place >= 0; place--) {
      const parent = intervalAt[place];
      const rest = left[place] - 1;
      for (let child = before[place]; child < place; child++)
        if (intervalAt[child] > parent && left[child] > rest) left[child] = rest;
    }
    for (let place = 0; place < count; place++) {
      const parent = intervalAt[place];
      let most = needs[place];
      for (let child = before[place]; child < place; child++)
        if (intervalAt[child] > parent && uses[child] >= most) most = uses[child] + 1;
      uses[place] = most;
      let value = 0;
      for (let own = Math.max(left[place], 0); own <= room; own++) {
        if (own >= needs[place] && (own <= most || value === 0))
          value = weights[place] + this.scan(parent, before[place], place, (own - 1) * capacity);
        inside[own * capacity + place] = value;
      }
      this.work += 2 * (place - before[place]) + room;
    }
    this.chosenCount = 0;
    this.choose(-1, 0, count, room * capacity, capacity);
  }

  /** Masks take the place of branches that no CPU could predict. */
  private scan(parent: number, from: number, to: number, row: number): number {
    const { intervalAt, before, inside, chain } = this;
    let best = (chain[from] = 0);
    for (let place = from; place < to; place++) {
      const taken = (chain[before[place]] + inside[row + place]) & ((parent - intervalAt[place]) >> 31);
      const loss = (best - taken) | 0;
      chain[place + 1] = best = (best - (loss & (loss >> 31))) | 0;
    }
    this.work += to - from;
    return best;
  }

  private choose(parent: number, from: number, to: number, row: number, step: number): void {
    const { intervalAt, before, chain, chosen } = this;
    if (from === to || this.scan(parent, from, to, row) === 0) return;
    const first = this.chosenCount;
    for (let place = to; place > from;) {
      if (chain[place] === chain[--place]) continue;
      chosen[this.chosenCount++] = place;
      place = before[place];
    }
    for (let at = first, last = this.chosenCount; at < last; at++) {
      const place = chosen[at];
      chosen[at] = intervalAt[place];
      this.choose(intervalAt[place], before[place], place, row - step, step);
    }
  }
}
