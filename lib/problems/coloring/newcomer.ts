// An uncolored interval, and the weight that it would displace in each color.
import { integers } from '../../core/arrays';
import { endpointAt, NEXT, type Stacks, TOP_END, TOP_START } from './stacks';

/** Marks a cost that may be too low. Most are too high to matter even so, and are never worked out. */
export const UNSURE = 1;

export class Newcomer {
  interval = 0;
  /** For each color, twice that weight, plus `UNSURE`. */
  readonly costs: Int32Array;
  /** For each color, the end of the top at its start, and the start of the top at its end. */
  private readonly lefts: Int32Array;
  private readonly rights: Int32Array;
  private from = 0;
  private to = 0;

  constructor(private readonly stacks: Stacks) {
    this.costs = integers(stacks.mostColors);
    this.lefts = integers(stacks.mostColors);
    this.rights = integers(stacks.mostColors);
  }

  /** Weighs only the top two at each end. Masks take the place of branches that no CPU could predict. */
  become(interval: number): void {
    const { stacks, costs, lefts, rights } = this;
    const { cells, signposts, colorCount, diagram } = stacks;
    const from = (this.from = endpointAt(diagram.start[interval]));
    const to = (this.to = endpointAt(diagram.end[interval]));
    const fromRow = stacks.rowOf(from);
    const toRow = stacks.rowOf(to);
    this.interval = interval;
    for (let color = 0; color < colorCount; color++) {
      let before = signposts[(fromRow + color) | 0];
      for (let next; (next = cells[before | NEXT]) < from;) before = next;
      let after = cells[signposts[(toRow + color) | 0] | NEXT];
      while (after < to) after = cells[after | NEXT];
      const left = (lefts[color] = cells[before | TOP_END]);
      const right = (rights[color] = cells[after | TOP_START]);
      const underLeft = cells[left | TOP_END];
      const underRight = cells[right | TOP_START];
      const isLeftDeep = (underLeft - to) >> 31;
      const isRightDeep = (from - underRight) >> 31;
      const cost =
        (cells[left] & ((left - to) >> 31)) +
        (cells[right] & ((from - right) >> 31)) +
        (cells[underLeft] & isLeftDeep) +
        (cells[underRight] & isRightDeep);
      costs[color] = (cost << 1) | ((isLeftDeep | isRightDeep) & UNSURE);
    }
  }

  /** After a change in that color. */
  review(color: number): void {
    this.lefts[color] = this.stacks.topEnd(this.from, color);
    this.rights[color] = this.stacks.topStart(this.to, color);
    this.costs[color] = UNSURE;
  }

  /** Works out the weight in one color, but stops adding once past `limit`. */
  weigh(color: number, limit: number): number {
    const { from, to } = this;
    const { cells } = this.stacks;
    let total = 0;
    // Both ends in one loop, so that they wait for memory together.
    for (let left = this.lefts[color], right = this.rights[color]; total <= limit;) {
      const crossesLeft = (left - to) >> 31;
      const crossesRight = (from - right) >> 31;
      if ((crossesLeft | crossesRight) === 0) break;
      total = (total + (cells[left] & crossesLeft) + (cells[right] & crossesRight)) | 0;
      left = cells[left | TOP_END];
      right = cells[right | TOP_START];
    }
    this.costs[color] = (total << 1) | (total > limit ? UNSURE : 0);
    return total;
  }
}
