import { PositionSet } from '../../core/graph/position-set';

/** Stacks sorted onto numbered shelves. Each shelf is a linked list, with the latest to come first. */
export class Shelves {
  private readonly used: PositionSet;
  private readonly heads: Int32Array;
  private readonly shelfOf: Int32Array;
  private readonly next: Int32Array;
  private readonly previous: Int32Array;

  constructor(shelves: number, stacks: number) {
    const none = (length: number): Int32Array => new Int32Array(length).fill(-1);
    this.used = new PositionSet(shelves);
    [this.heads, this.shelfOf, this.next, this.previous] = [
      none(shelves),
      none(stacks),
      none(stacks),
      none(stacks),
    ];
  }

  put(stack: number, shelf: number): void {
    const head = (this.next[stack] = this.heads[shelf]);
    if (head >= 0) this.previous[head] = stack;
    this.previous[stack] = -1;
    this.heads[shelf] = stack;
    this.used.add((this.shelfOf[stack] = shelf));
  }

  remove(stack: number): void {
    const [shelf, next, previous] = [this.shelfOf[stack], this.next[stack], this.previous[stack]];
    if (shelf < 0) return;
    this.shelfOf[stack] = -1;
    if (next >= 0) this.previous[next] = previous;
    if (previous >= 0) this.next[previous] = next;
    else if ((this.heads[shelf] = next) < 0) this.used.delete(shelf);
  }

  /** The first stack on this shelf or a later one, or -1. */
  firstFrom(shelf: number): number {
    return this.heads[this.used.next(shelf)] ?? -1;
  }

  after(stack: number): number {
    return this.next[stack] >= 0 ? this.next[stack] : this.firstFrom(this.shelfOf[stack] + 1);
  }
}
