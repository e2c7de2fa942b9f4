// The stacks that each type can still take, as units are placed and taken back in the reverse order.
import { integers, pick, reals } from '../../core/arrays';
import { crosses, startsBefore } from '../../core/intervals/diagram';
import { admits, type Yard } from './yard';

export class Places {
  /** For each type, how many stacks are open to it. */
  readonly choices: Int32Array;
  work = 0;
  private readonly typeCount: number;
  /** These two are by stack, then type. A load is that at the type's arrival. */
  private readonly closed: Int32Array;
  private readonly loads: Float64Array;
  /** The first type to arrive after each one has left. */
  private readonly after: Int32Array;
  private readonly trail: number[] = [];

  /** `left` counts the units still to place, and a type without any is not looked after. The pins are in place. */
  constructor(
    private readonly yard: Yard,
    private readonly left: Int32Array,
  ) {
    const { diagram, pins } = yard;
    const { size, end } = diagram;
    this.typeCount = size;
    this.choices = integers(size).fill(pins.length);
    this.closed = integers(size * pins.length);
    this.loads = reals(size * pins.length);
    this.after = pick(startsBefore(diagram), end);
    pins.forEach(({ types, copies }, stack) => {
      for (let type = 0; type < size; type++) if (!admits(yard, stack, type)) this.close(type, stack);
      types.forEach((type, i) => this.place(type, stack, copies[i]));
    });
  }

  /** To go back to, with `reopen`. */
  get mark(): number {
    return this.trail.length;
  }

  isOpen(type: number, stack: number): boolean {
    return this.closed[stack * this.typeCount + type] === 0;
  }

  loadAt(arrival: number, stack: number): number {
    return this.loads[stack * this.typeCount + arrival];
  }

  close(type: number, stack: number): void {
    if (!this.isOpen(type, stack)) return;
    const cell = stack * this.typeCount + type;
    this.closed[cell] = 1;
    this.choices[type]--;
    this.trail.push(cell);
  }

  reopen(mark: number): void {
    while (this.trail.length > mark) {
      const cell = this.trail.pop()!;
      this.closed[cell] = 0;
      this.choices[cell % this.typeCount]++;
    }
  }

  /** Closes the stack to whatever then crosses or has no room. */
  place(type: number, stack: number, copies: number): void {
    const { yard, left, after, loads } = this;
    const row = stack * this.typeCount;
    this.load(type, stack, copies);
    this.work += after[type];
    for (let other = 0; other < after[type]; other++) {
      if (after[other] <= type || left[other] === 0 || !this.isOpen(other, stack)) continue;
      const room = yard.capacities[stack] - yard.sizes[other];
      const first = Math.max(type, other);
      const last = Math.min(after[type], after[other]);
      let fits = !crosses(yard.diagram, type, other);
      for (let at = first; fits && at < last; at++) fits = loads[row + at] <= room;
      this.work += (last - first) >> 2;
      if (!fits) this.close(other, stack);
    }
  }

  load(type: number, stack: number, copies: number): void {
    const { loads, after } = this;
    const [row, size] = [stack * this.typeCount, copies * this.yard.sizes[type]];
    for (let at = type; at < after[type]; at++) loads[row + at] += size;
  }
}
