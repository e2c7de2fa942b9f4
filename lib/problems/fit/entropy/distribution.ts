// Give each stack of limited height the chance exp(sum of its prices) / Z. The heaviest-stack dynamic program,
// with sum and product in place of max and sum, gives Z. A pass from the outside in gives each unit's chance.
// A node is a unit with the room that is left above it. Each sum is kept relative to a power of two near its
// largest term, as the prices add up to more than exp can hold.
import { integers, reals } from '../../../core/arrays';
import { type ChildLists, Shortlister } from '../../../core/graph/child-lists';
import { passWork } from '../../../core/graph/set-distribution';
import { nestedPairCount } from '../../../core/intervals/crossings';
import { type Diagram, inOrderOfEnd } from '../../../core/intervals/diagram';
import type { Prunable } from '../../../search/pruning';

/** Powers of two beyond this count as 0. */
const RANGE = 700;
/** By what a child would gain, plus `RANGE`: the factor on the sum without it. Read backwards, on the sum with it. */
const SHRINK = Float64Array.from({ length: 2 * RANGE + 1 }, (_, at) =>
  at < 2 * RANGE ? 2 ** -Math.max(at - RANGE, 0) : 0,
);

export class StackDistribution implements Prunable {
  work = 0;
  readonly chances: Float64Array;
  leastChance = Infinity;

  private readonly size: number;
  /** Rooms from 0 to `height - 1`. Without a height there is one, which stands for any. */
  private readonly rooms: number;
  /** Units by end, and then the floor. The units inside each are listed from `offsets[place]`, by end. */
  private readonly byEnd: Int32Array;
  private readonly offsets: Int32Array;
  private readonly children: Int32Array;
  /** How many of the same list end before this child starts. */
  private readonly skips: Int32Array;
  /** For each room and entry of the lists, an index into `SHRINK`. */
  private readonly gains: Uint16Array;
  /** For each room and entry, whether it was likely in the last pass. */
  private readonly marks: Uint8Array;
  private markCount = 0;
  /** The nodes that are listed with them: the likely ones, and those on the floor. */
  private readonly isListed: Uint8Array;
  private listedCount = 0;
  /** At `room * size + unit`: the power of two, the summed odds relative to it, and the chance. */
  private readonly powers: Int32Array;
  private readonly odds: Float64Array;
  private readonly nodeChances: Float64Array;
  private readonly ownPowers: Int32Array;
  private readonly chain: Float64Array;
  private readonly onward: Float64Array;
  private floorPower: number | undefined;

  constructor(
    diagram: Diagram,
    private readonly height: number,
  ) {
    const { size, start } = diagram;
    const entries = nestedPairCount(diagram) + size;
    this.size = size;
    this.rooms = height === Infinity ? 1 : height;
    const byEnd = (this.byEnd = inOrderOfEnd(diagram));
    const [offsets, children, skips] = ([this.offsets, this.children, this.skips] = [
      integers(size + 2),
      integers(entries + 1),
      integers(entries + 1),
    ]);
    const listed = integers(size + 1);
    for (let place = 0, next = 0; place <= size; offsets[++place] = next) {
      const parent = place < size ? byEnd[place] : -1;
      for (let at = place < size ? start[parent] - parent : 0; at < place; at++) {
        const child = byEnd[at];
        listed[at] = next - offsets[place];
        children[next] = child;
        skips[next] = listed[start[child] - child];
        if (child > parent) next++;
      }
    }
    this.gains = new Uint16Array(this.rooms * entries);
    this.marks = new Uint8Array(this.gains.length);
    this.isListed = new Uint8Array(this.rooms * size);
    this.powers = integers(this.rooms * size);
    [this.odds, this.nodeChances] = [reals(this.rooms * size), reals(this.rooms * size)];
    [this.chances, this.chain, this.onward] = [reals(size), reals(size + 1), reals(size + 1)];
    this.ownPowers = integers(size);
  }

  /** Returns log Z, which is not finite if the sums are too long to hold. */
  evaluate(prices: Float64Array): number {
    const { size, rooms, byEnd, chances, nodeChances } = this;
    this.work = 0;
    if (this.floorPower === undefined || !this.sumAll(prices, 1e100)) {
      this.centerOn(prices);
      if (!this.sumAll(prices, 1e250)) return Infinity;
    }
    nodeChances.fill(0);
    const total = this.spread(size, rooms - 1, 1);
    this.marks.fill((this.markCount = this.listedCount = 0));
    for (let place = size - 1; place >= 0; place--) {
      const unit = byEnd[place];
      chances[unit] = 0;
      for (let room = 0; room < rooms; room++) {
        const chance = nodeChances[room * size + unit];
        chances[unit] += chance;
        const isListed = chance > this.leastChance || room === rooms - 1;
        this.listedCount += this.isListed[room * size + unit] = +isListed;
        if ((isListed || chance > 1e-9) && this.above(room) >= 0)
          this.spread(place, this.above(room), chance);
      }
    }
    return Math.log(total) + Math.LN2 * this.floorPower!;
  }

  get likelyShare(): number {
    return passWork(this.listedCount, this.markCount) / this.work;
  }

  likelyLists(): ChildLists {
    const { size, rooms, byEnd, offsets, children, skips, marks } = this;
    const shortlister = new Shortlister(this.listedCount, this.markCount);
    const nodeOf = integers(rooms * size);
    const cells = integers(size + 1);
    for (let place = 0; place < size; place++) {
      const first = offsets[place];
      for (let room = 0, node = byEnd[place]; room < rooms; room++, node += size) {
        if (!this.isListed[node]) continue;
        const above = this.above(room);
        const row = above * (children.length - 1);
        for (let at = first, cell = 0; above >= 0 && at < offsets[place + 1]; cells[++at - first] = cell)
          if (marks[row + at] !== 0)
            cell = shortlister.addEntry(nodeOf[above * size + children[at]], cells[skips[at]]);
        nodeOf[node] = shortlister.addNode(byEnd[place], 0);
      }
    }
    return shortlister.lists(byEnd.map((unit) => nodeOf[(rooms - 1) * size + unit]));
  }

  /** The room of the units that stand on one with this room, or -1. */
  private above(room: number): number {
    return this.height === Infinity ? 0 : room - 1;
  }

  private centerOn(prices: Float64Array): void {
    const { size, rooms, byEnd, powers, ownPowers } = this;
    for (let place = 0; place < size; place++) {
      const unit = byEnd[place];
      ownPowers[unit] = Math.round(prices[unit] / Math.LN2);
      for (let room = 0; room < rooms; room++) {
        powers[room * size + unit] =
          ownPowers[unit] + (this.above(room) < 0 ? 0 : this.heaviest(place, this.above(room)));
      }
    }
    this.floorPower = this.heaviest(size, rooms - 1);
  }

  private heaviest(place: number, room: number): number {
    const { children, skips, gains, powers, chain } = this;
    const [first, last] = [this.offsets[place], this.offsets[place + 1]];
    const nodes = room * this.size;
    const row = room * (children.length - 1);
    let best = (chain[0] = 0);
    for (let at = first; at < last; at++) {
      const gain = (chain[skips[at]] | 0) + powers[nodes + children[at]] - best;
      gains[row + at] = RANGE + (gain > RANGE ? RANGE : gain < -RANGE ? -RANGE : gain);
      chain[at - first + 1] = best += gain & ~(gain >> 31);
    }
    this.work += last - first;
    return best;
  }

  /** Returns whether all sums are well within range. */
  private sumAll(prices: Float64Array, most: number): boolean {
    const { size, rooms, byEnd, odds, ownPowers } = this;
    for (let place = 0; place < size; place++) {
      const unit = byEnd[place];
      const own = Math.exp(prices[unit] - Math.LN2 * ownPowers[unit]);
      for (let room = 0; room < rooms; room++) {
        const sum = (odds[room * size + unit] =
          own * (this.above(room) < 0 ? 1 : this.sumInside(place, this.above(room))));
        if (!(sum > 1e-70 && sum < most)) return false;
      }
    }
    return true;
  }

  private sumInside(place: number, room: number): number {
    const { children, skips, gains, odds, chain } = this;
    const first = this.offsets[place];
    const last = this.offsets[place + 1];
    const nodes = room * this.size;
    const row = room * (children.length - 1);
    let total = (chain[0] = 1);
    for (let at = first; at < last; at++) {
      const gain = gains[(row + at) | 0];
      const taken = SHRINK[2 * RANGE - gain] * odds[(nodes + children[at]) | 0] * chain[skips[at]];
      chain[(at - first + 1) | 0] = total = total * SHRINK[gain] + taken;
    }
    this.work += last - first + 5;
    return total;
  }

  /** Hands a node's chance on to its children, and returns the sum inside it. */
  private spread(place: number, room: number, chance: number): number {
    const { children, skips, gains, odds, chain, onward, nodeChances, leastChance } = this;
    const first = this.offsets[place];
    const count = this.offsets[place + 1] - first;
    const nodes = room * this.size;
    const row = room * (children.length - 1);
    const total = this.sumInside(place, room);
    for (let step = 0; step <= count; step++) onward[step] = 0;
    for (let at = first + count - 1, share = chance / total; at >= first; at--) {
      const gain = gains[(row + at) | 0];
      const node = (nodes + children[at]) | 0;
      const skip = skips[at];
      share += onward[(at - first + 1) | 0];
      const taken = share * (SHRINK[2 * RANGE - gain] * odds[node]);
      const passed = taken * chain[skip];
      share *= SHRINK[gain];
      onward[skip] += taken;
      nodeChances[node] += passed;
      if (passed > leastChance) this.markCount += this.marks[row + at] = 1;
    }
    this.work += 2 * count;
    return total;
  }
}
