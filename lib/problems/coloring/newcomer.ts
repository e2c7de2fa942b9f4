// An uncolored interval, and the weight that it would displace in each color.
import { integers } from '../../core/arrays';
import { Cell, endpointAt, type Stacks } from './stacks';

export const enum Cost {
  /** Marks one that may be too low. Most are too high to matter even so, and are never worked out. */
  Unsure = 1,
}

export class Newcomer {
  interval = 0;
  /** For each color, twice that weight, plus `Cost.Unsure`. */
  readonly costs: Int32Array;
  /** For each color, the end of the top at its start, and the start of the top at its end. */
  private readonly lefts: Int32Array;
  private readonly rights: Int32Array;
  /** It looks only at the colors from the first to just before the last. */
  firstColor = 0;
  lastColor = 0;
  private from = 0;
  private to = 0;

  constructor(private readonly stacks: Stacks) {
    this.costs = integers(stacks.mostColors);
    this.lefts = integers(stacks.mostColors);
    this.rights = integers(stacks.mostColors);
  }

  /** Weighs only the top two at each end. Masks take the place of branches that no CPU could predict. */
  become(interval: number, firstColor: number = 0, lastColor: number = this.stacks.colorCount): void {
    const { stacks, costs, lefts, rights } = this;
    const { cells, signposts, diagram } = stacks;
    const from = (this.from = endpointAt(diagram.start[interval]));
    const to = (this.to = endpointAt(diagram.end[interval]));
    const fromRow = stacks.rowOf(from);
    const toRow = stacks.rowOf(to);
    this.interval = interval;
    this.firstColor = firstColor;
    this.lastColor = lastColor;
    for (let color = firstColor; color < lastColor; color++) {
      let before = signposts[(fromRow + color) | 0];
      for (let next; (next = cells[before | Cell.Next]) < from;) before = next;
      let after = cells[signposts[(toRow + color) | 0] | Cell.Next];
      while (after < to) after = cells[after | Cell.Next];
      const left = (lefts[color] = cells[before | Cell.TopEnd]);
      const right = (rights[color] = cells[after | Cell.TopStart]);
      const underLeft = cells[left | Cell.TopEnd];
      const underRight = cells[right | Cell.TopStart];
      const isLeftDeep = (underLeft - to) >> 31;
      const isRightDeep = (from - underRight) >> 31;
      const cost =
        (cells[left] & ((left - to) >> 31)) +
        (cells[right] & ((from - right) >> 31)) +
        (cells[underLeft] & isLeftDeep) +
        (cells[underRight] & isRightDeep);
      costs[color] = (cost << 1) | ((isLeftDeep | isRightDeep) & Cost.Unsure);
    }
  }

  /** After a change in that color. */
  review(color: number): void {
    this.lefts[color] = this.stacks.topEnd(this.from, color);
    this.rights[color] = this.stacks.topStart(this.to, color);
    this.costs[color] = Cost.Unsure;
  }

  /** Uncolors one interval of that color that crosses it, and returns that, or -1 if there is none. */
  evict(color: number): number {
    const { stacks, lefts, rights } = this;
    const left = lefts[color];
    const right = rights[color];
    if (left < this.to) lefts[color] = stacks.cells[left | Cell.TopEnd];
    else if (right > this.from) rights[color] = stacks.cells[right | Cell.TopStart];
    else return -1;
    const blocker = stacks.intervalAt(left < this.to ? left : right);
    stacks.remove(blocker);
    return blocker;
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
      left = cells[left | Cell.TopEnd];
      right = cells[right | Cell.TopStart];
    }
    this.costs[color] = (total << 1) | (total > limit ? Cost.Unsure : 0);
    return total;
  }
}
