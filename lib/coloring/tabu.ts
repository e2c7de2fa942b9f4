// Weighted tabu search on partial colorings. Each move colors one interval and uncolors those in its way.
// An interval gains weight while it is uncolored, so the hard ones learn to push the easy ones aside, and
// after a stall the weights point at the part of the graph that is short of colors.
import { indexesWhere } from '../arrays';
import type { Diagram } from '../intervals/diagram';
import type { Random } from '../random';
import type { Stopper } from '../solvers/stopper';
import { TUNING } from '../tuning';
import { Stacks, UNCOLORED } from './stacks';

export class TabuSearch {
  readonly stacks: Stacks;
  readonly weights: Float64Array;
  moves = 0;

  /** Uncolored intervals that compete for the next move. */
  private readonly active: number[] = [];
  /** The other uncolored ones. The last is next. */
  private waiting: number[] = [];
  /** For each active interval and color, no more than the weight that the move would displace. */
  private readonly atLeast: Float64Array;
  private readonly bannedColor: Int32Array;
  private readonly bannedUntil: Float64Array;

  constructor(
    diagram: Diagram,
    colorCount: number,
    private readonly random: Random,
    colors?: Int32Array,
    weights?: Float64Array,
  ) {
    this.stacks = new Stacks(diagram, colorCount, colors);
    this.weights = weights ?? new Float64Array(diagram.size).fill(1);
    this.atLeast = new Float64Array(TUNING.tabu.active * colorCount);
    this.bannedColor = new Int32Array(diagram.size);
    this.bannedUntil = new Float64Array(diagram.size);
    this.queueUncolored();
  }

  get uncoloredCount(): number {
    return this.active.length + this.waiting.length;
  }

  /** Goes on without the smallest color class. */
  dropColor(): void {
    const sizes = new Int32Array(this.stacks.colorCount);
    for (const color of this.stacks.colors) if (color !== UNCOLORED) sizes[color]++;
    this.stacks.dropColor(sizes.reduce((least, size, color) => (size < sizes[least] ? color : least), 0));
    this.queueUncolored();
  }

  private queueUncolored(): void {
    const { colors } = this.stacks;
    this.active.length = 0;
    this.waiting = Array.from(indexesWhere(colors.length, (i) => colors[i] === UNCOLORED).reverse());
  }

  /** Returns true when everything is colored, or false after `patience` moves without progress. */
  run(patience: number, stopper: Stopper): boolean {
    let fewest = this.uncoloredCount;
    for (let left = patience; fewest > 0 && left > 0; left--) {
      if ((this.moves & 1023) === 1023 && stopper.shouldStop()) break;
      this.move();
      if (this.uncoloredCount < fewest) {
        fewest = this.uncoloredCount;
        left = patience;
      }
    }
    return fewest === 0;
  }

  private move(): void {
    const { active, waiting, atLeast, weights, random } = this;
    const { tops, below, start, end, width, colorCount } = this.stacks;
    while (active.length < TUNING.tabu.active && waiting.length > 0) {
      atLeast.fill(0, active.length * colorCount, (active.length + 1) * colorCount);
      active.push(waiting.pop()!);
    }

    let best = Infinity;
    let ties = 0;
    let bestSlot = 0;
    let bestColor = 0;
    for (let slot = 0; slot < active.length; slot++) {
      const interval = active[slot];
      const from = start[interval];
      const to = end[interval];
      const own = weights[interval]++;
      const banned = this.bannedUntil[interval] > this.moves ? this.bannedColor[interval] : -1;
      for (let color = 0, cell = slot * colorCount; color < colorCount; color++, cell++) {
        const limit = best + own;
        if (atLeast[cell] > limit || color === banned) continue;
        let cost = 0;
        for (let i = tops[color * width + from]; end[i] < to && cost <= limit; i = below[i])
          cost += weights[i];
        for (let i = tops[color * width + to]; start[i] > from && cost <= limit; i = below[i])
          cost += weights[i];
        atLeast[cell] = cost;
        if (cost > limit) continue;
        ties = cost < limit ? 1 : ties + 1;
        if (ties > 1 && random.below(ties) > 0) continue;
        best = cost - own;
        bestSlot = slot;
        bestColor = color;
      }
    }
    this.moves++;
    if (ties > 0) this.place(bestSlot, bestColor);
  }

  private place(slot: number, color: number): void {
    const { active, atLeast, stacks } = this;
    const { colorCount } = stacks;
    const interval = active[slot];
    const last = active.length - 1;
    atLeast.copyWithin(slot * colorCount, last * colorCount, (last + 1) * colorCount);
    active[slot] = active[last];
    active.pop();
    for (let other = 0; other < last; other++) atLeast[other * colorCount + color] = 0;

    for (let blocker; (blocker = stacks.blocker(interval, color)) >= 0;) {
      stacks.remove(blocker);
      this.bannedColor[blocker] = color;
      this.bannedUntil[blocker] =
        this.moves + TUNING.tabu.tenure + this.random.below(TUNING.tabu.tenureSpread);
      this.waiting.push(blocker);
    }
    stacks.add(interval, color);
  }
}
