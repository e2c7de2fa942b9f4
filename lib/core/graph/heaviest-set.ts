// The paper's dynamic program (section 4.1). A crossing-free set is a chain of disjoint outer intervals,
// each holding such a set of its own. The paper's l_i is `inside[i]`, and its l_0 is `weight`.
import { integers, reals } from '../arrays';
import type { Diagram } from '../intervals/diagram';

/** Stands for the whole line, as the paper's vertex 0 does. */
export const ROOT = -1;

export class HeaviestSet {
  /** The weight of a heaviest crossing-free set, after `solve`. */
  weight = 0;
  /** Inner-loop steps to scan the inside of every interval. `solve` takes about half as many, or fewer. */
  readonly work: number;

  // The arrays below are indexed by place in the order of ends, so that the inner loop reads them in turn.
  private readonly intervalAt: Int32Array;
  /** How many intervals end before this one starts. */
  private readonly before: Int32Array;
  /** Where the scan of its inside begins: its own place if it contains nothing. */
  private readonly scanFrom: Int32Array;
  /** Its own weight, plus that of the heaviest set inside it. */
  private readonly inside: Float64Array;
  /** The heaviest chain in the current parent, among the intervals before this place. */
  private readonly chain: Float64Array;
  private readonly placeOf: Int32Array;

  constructor({ size, start, owner }: Diagram) {
    this.intervalAt = integers(size);
    this.before = integers(size);
    this.scanFrom = integers(size);
    this.inside = reals(size);
    this.chain = reals(size + 1);
    this.placeOf = integers(size);
    let work = size;
    for (let at = 0, place = 0, latestStarted = -1; at < 2 * size; at++) {
      const i = owner[at];
      if (start[i] === at) continue;
      this.intervalAt[place] = i;
      this.placeOf[i] = place;
      this.before[place] = start[i] - i;
      this.scanFrom[place] = latestStarted > i ? start[i] - i : place;
      work += place - this.scanFrom[place];
      latestStarted = Math.max(latestStarted, i);
      place++;
    }
    this.work = work;
  }

  /** From the last start to the first, each interval extends the chain that the one before has left. */
  solve(weights: Float64Array): number {
    const { placeOf, inside, chain } = this;
    let valid = inside.length;
    inside.fill(0);
    chain.fill(0);
    for (let i = inside.length - 1; i >= 0; i--) {
      const place = placeOf[i];
      if (valid < place) this.extend(valid, place);
      inside[(valid = place)] = weights[i] + chain[place];
    }
    return (this.weight = this.extend(valid, inside.length));
  }

  /** An interval whose turn has not come weighs nothing, so it needs no test. */
  private extend(from: number, to: number): number {
    const { before, inside, chain } = this;
    let best = chain[from];
    for (let place = from; place < to; place++) {
      const taken = chain[before[place]] + inside[place];
      if (taken > best) best = taken;
      chain[place + 1] = best;
    }
    return best;
  }

  private scan(parent: number, from: number, to: number): number {
    const { intervalAt, before, inside, chain } = this;
    let best = (chain[from] = 0);
    for (let place = from; place < to; place++) {
      if (intervalAt[place] > parent) {
        const taken = chain[before[place]] + inside[place];
        if (taken > best) best = taken;
      }
      chain[place + 1] = best;
    }
    return best;
  }

  private placesInside(parent: number): [from: number, to: number] {
    return parent === ROOT
      ? [0, this.inside.length]
      : [this.scanFrom[this.placeOf[parent]], this.placeOf[parent]];
  }

  /** The outer intervals of a heaviest set inside `parent`, from right to left. */
  children(parent: number): number[] {
    const { intervalAt, before, chain } = this;
    const [from, to] = this.placesInside(parent);
    this.scan(parent, from, to);
    const children: number[] = [];
    for (let place = to; place > from;) {
      if (chain[place] === chain[--place]) continue;
      children.push(intervalAt[place]);
      place = before[place];
    }
    return children;
  }

  members(): number[] {
    const members = this.children(ROOT);
    for (let i = 0; i < members.length; i++)
      for (const child of this.children(members[i])) members.push(child);
    return members;
  }

  /**
   * For each interval, how much lighter than `weight` the heaviest set that holds it is: an outside-in
   * pass, after `solve`. `visit` sees the same figure for each parent and child. After `shouldStop` they are too high.
   */
  slacks(
    visit?: (parent: number, child: number, slack: number) => void,
    shouldStop?: () => boolean,
  ): Float64Array {
    const { intervalAt, before, inside, chain } = this;
    const slacks = reals(inside.length).fill(Infinity);
    // The heaviest chain among the intervals that start after this place's predecessor has ended.
    const after = reals(inside.length + 1);
    for (let parent = ROOT; parent < inside.length; parent++) {
      if ((parent & 1023) === 1023 && shouldStop?.()) break;
      const [from, to] = this.placesInside(parent);
      const whole = this.scan(parent, from, to) + (parent === ROOT ? 0 : slacks[parent]);
      after.fill(0, from, to + 1);
      for (let place = to - 1, best = 0; place >= from; place--) {
        if (after[place + 1] > best) best = after[place + 1];
        const child = intervalAt[place];
        if (child <= parent) continue;
        const onward = inside[place] + best;
        if (onward > after[before[place]]) after[before[place]] = onward;
        const slack = whole - chain[before[place]] - onward;
        if (slack < slacks[child]) slacks[child] = slack;
        visit?.(parent, child, slack);
      }
    }
    return slacks;
  }
}
