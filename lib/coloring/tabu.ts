// Weighted tabu search on partial colorings. Each move colors one interval and uncolors those in its way.
// An interval gains weight while it is uncolored, so the hard ones learn to push the easy ones aside, and
// after a stall the weights point at the part of the graph that is short of colors.
import type { Diagram } from '../intervals/diagram';
import type { Random } from '../random';
import type { Stopper } from '../solvers/stopper';
import { TUNING } from '../tuning';
import { Stacks, UNCOLORED } from './stacks';

/** Above any cost, yet small enough to stay an integer in the engine. */
const WORST = 2 ** 29;

export function searchFits(size: number, colorCount: number, cells: number = TUNING.tabu.cells): boolean {
  return 2 * size * colorCount <= cells;
}

export class TabuSearch {
  readonly stacks: Stacks;
  /** One for each interval, and one for the floor. */
  readonly weights: Int32Array;
  moves = 0;

  /** Uncolored intervals that compete for the next move. */
  private readonly active = new Int32Array(TUNING.tabu.active);
  private activeCount = 0;
  /** The other uncolored ones, as a stack: whatever was just displaced goes next. */
  private readonly waiting: Int32Array;
  private waitingCount = 0;
  /** For each active interval and color, no more than the weight that the move would displace. */
  private readonly atLeast: Int32Array;
  private readonly ties: Int32Array;
  private readonly bannedColor: Int32Array;
  private readonly bannedUntil: Float64Array;
  /** The weights are halved when this much has been added without progress. */
  private readonly memory: number;
  private added = 0;

  /** Starts from the colors below `colorCount`. A high `firstWeight` says that all intervals are equally hard. */
  constructor(
    readonly diagram: Diagram,
    colorCount: number,
    private readonly random: Random,
    colors?: Int32Array,
    firstWeight: number = 1,
  ) {
    this.stacks = new Stacks(diagram, colorCount, colors);
    this.weights = new Int32Array(diagram.size + 1).fill(firstWeight);
    this.memory = Math.min(TUNING.tabu.memory * firstWeight * diagram.size, WORST / 8);
    this.waiting = new Int32Array(diagram.size);
    this.atLeast = new Int32Array(this.active.length * colorCount);
    this.ties = new Int32Array(this.atLeast.length);
    this.bannedColor = new Int32Array(diagram.size);
    this.bannedUntil = new Float64Array(diagram.size);
    this.queueUncolored();
  }

  get uncoloredCount(): number {
    return this.activeCount + this.waitingCount;
  }

  /** Goes on without the smallest color classes. */
  dropTo(colorCount: number): void {
    this.stacks.dropTo(colorCount);
    this.queueUncolored();
  }

  /** From left to right, so that on long sparse input each repair is local. */
  private queueUncolored(): void {
    const { colors } = this.stacks;
    this.activeCount = this.waitingCount = 0;
    for (let i = colors.length - 1; i >= 0; i--)
      if (colors[i] === UNCOLORED) this.waiting[this.waitingCount++] = i;
  }

  /** Returns true when everything is colored, or false after `patience` moves without progress. */
  run(patience: number, stopper: Stopper): boolean {
    let fewest = this.uncoloredCount;
    for (let left = patience; fewest > 0 && left > 0; left--) {
      if ((this.moves & 255) === 255 && stopper.shouldStop()) break;
      this.move();
      if (this.uncoloredCount < fewest) {
        fewest = this.uncoloredCount;
        left = patience;
        this.added = 0;
      }
    }
    return fewest === 0;
  }

  private move(): void {
    const { active, atLeast, weights, ties } = this;
    const { tops, below, start, end, width, colorCount } = this.stacks;
    while (this.activeCount < active.length && this.waitingCount > 0)
      this.activate(this.waiting[--this.waitingCount]);

    let best = WORST;
    let tieCount = 0;
    for (let slot = 0; slot < this.activeCount; slot++) {
      const interval = active[slot];
      const own = weights[interval];
      const first = slot * colorCount;
      for (let cell = first, last = first + colorCount, limit = best + own; cell < last; cell++) {
        if (atLeast[cell] > limit) continue;
        const color = cell - first;
        if (this.bannedColor[interval] === color && this.bannedUntil[interval] > this.moves) continue;
        const from = start[interval];
        const to = end[interval];
        let cost = 0;
        for (let i = tops[color * width + from]; end[i] < to && cost <= limit; i = below[i])
          cost += weights[i];
        for (let i = tops[color * width + to]; start[i] > from && cost <= limit; i = below[i])
          cost += weights[i];
        atLeast[cell] = cost;
        if (cost > limit) continue;
        if (cost < limit) tieCount = 0;
        ties[tieCount++] = cell;
        limit = cost;
        best = cost - own;
      }
    }
    this.moves++;
    if (best >= 0) this.addWeight();
    if (tieCount === 0) return;
    const cell = ties[tieCount > 1 ? this.random.below(tieCount) : 0];
    this.place((cell / colorCount) | 0, cell % colorCount);
  }

  /** Weighs only the top two at each end. Masks take the place of branches that no CPU could predict. */
  private activate(interval: number): void {
    const { atLeast, weights } = this;
    const { tops, below, start, end, width, colorCount } = this.stacks;
    const from = start[interval];
    const to = end[interval];
    for (
      let cell = this.activeCount * colorCount, row = 0, last = cell + colorCount;
      cell < last;
      cell++, row += width
    ) {
      const left = tops[row + from];
      const right = tops[row + to];
      const left2 = below[left];
      const right2 = below[right];
      atLeast[cell] =
        (weights[left] & ((end[left] - to) >> 31)) +
        (weights[right] & ((from - start[right]) >> 31)) +
        (weights[left2] & ((end[left2] - to) >> 31)) +
        (weights[right2] & ((from - start[right2]) >> 31));
    }
    this.active[this.activeCount++] = interval;
  }

  private addWeight(): void {
    const { weights } = this;
    for (let slot = 0; slot < this.activeCount; slot++) weights[this.active[slot]]++;
    if ((this.added += this.activeCount) < this.memory) return;
    // Old lessons would otherwise outweigh new ones.
    for (let i = 0; i < weights.length; i++) weights[i] = (weights[i] + 1) >> 1;
    this.atLeast.fill(0);
    this.added = 0;
  }

  private place(slot: number, color: number): void {
    const { active, atLeast, stacks } = this;
    const { colorCount } = stacks;
    const interval = active[slot];
    const last = --this.activeCount;
    active[slot] = active[last];
    if (slot < last)
      for (let c = 0; c < colorCount; c++) atLeast[slot * colorCount + c] = atLeast[last * colorCount + c];
    for (let other = 0; other < last; other++) atLeast[other * colorCount + color] = 0;

    for (let blocker; (blocker = stacks.blocker(interval, color)) >= 0;) {
      stacks.remove(blocker);
      this.bannedColor[blocker] = color;
      this.bannedUntil[blocker] =
        this.moves + TUNING.tabu.tenure + this.random.below(TUNING.tabu.tenureSpread);
      this.waiting[this.waitingCount++] = blocker;
    }
    stacks.add(interval, color);
  }
}
