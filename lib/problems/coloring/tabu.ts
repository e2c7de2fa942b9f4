// Weighted tabu search on partial colorings. Each move colors one interval and uncolors those in its way.
// An interval gains weight while it is uncolored, so the hard ones learn to push the easy ones aside, and
// after a stall the weights point at the part of the graph that is short of colors.
import { copyOf, groupBy, integers, reals } from '../../core/arrays';
import { countCrossings } from '../../core/intervals/crossings';
import type { Diagram } from '../../core/intervals/diagram';
import type { Random } from '../../core/random';
import type { Stopper } from '../../solvers/stopper';
import { TUNING } from '../../search/tuning';
import { Stacks, UNCOLORED } from './stacks';

/** Above any cost, yet small enough to stay an integer in the engine. */
const WORST = 2 ** 28;
/** Marks a cost that may be too low. Most are too high to matter even so, and are never worked out. */
const UNSURE = 1;
/** Intervals that go into the table between two looks at the clock. */
const POLLED = 4096;

export function searchFits(size: number, colorCount: number): boolean {
  return 2 * size * colorCount <= TUNING.tabu.cells;
}

export interface Beginning {
  /** Room for `addColor`. */
  mostColors?: number;
  /** A coloring to start from, as far as there are colors for it. */
  colors?: Int32Array;
  /** A high one says that all intervals are equally hard. */
  firstWeight?: number;
  /** A large table takes seconds to fill. If that is stopped, the search has fewer colors or more to color. */
  stopper?: Pick<Stopper, 'shouldStop'>;
}

/** The state of a search that has stopped making progress. */
export interface Stall {
  diagram: Diagram;
  colorCount: number;
  colors: Int32Array;
  weights: Int32Array;
}

export class TabuSearch {
  readonly stacks: Stacks;
  /** One for each interval, and one for the floor. */
  readonly weights: Int32Array;
  moves = 0;

  /** Uncolored intervals that compete for the next move. */
  private readonly active = integers(TUNING.tabu.active);
  private activeCount = 0;
  /** The other uncolored ones, as a stack: whatever was just displaced goes next. */
  private readonly waiting: Int32Array;
  private waitingCount = 0;
  /** For each active interval and color, twice the weight that the move would displace, plus `UNSURE`. */
  private readonly costs: Int32Array;
  private readonly ties: Int32Array;
  private readonly bannedColor: Int32Array;
  private readonly bannedUntil: Float64Array;
  /** The weights are halved when this much has been added without progress. */
  private readonly memory: number;
  private added = 0;

  constructor(
    readonly diagram: Diagram,
    colorCount: number,
    private readonly random: Random,
    { mostColors = colorCount, colors, firstWeight = 1, stopper }: Beginning = {},
  ) {
    const stacks = (this.stacks = new Stacks(diagram, mostColors));
    const isStopped = (): boolean => diagram.size > POLLED && stopper?.shouldStop() === true;
    while (stacks.colorCount < colorCount && (stacks.colorCount === 0 || !isStopped())) stacks.addColor();
    // Inner intervals go first, so that each cell is written once.
    for (let i = diagram.size - 1; colors && i >= 0; i--) {
      if (i % POLLED === 0 && isStopped()) break;
      if (colors[i] !== UNCOLORED && colors[i] < stacks.colorCount) stacks.add(i, colors[i]);
    }
    this.weights = integers(diagram.size + 1).fill(firstWeight);
    this.memory = Math.min(TUNING.tabu.memory * firstWeight * diagram.size, WORST / 8);
    this.costs = integers(this.active.length * mostColors);
    this.ties = integers(this.costs.length);
    this.bannedColor = integers(diagram.size);
    this.bannedUntil = reals(diagram.size);

    // Those with the most crossings go first: the rest can fit around them, but not the other way.
    this.waiting = groupBy(copyOf(countCrossings(diagram)), diagram.size).items;
    for (let at = 0; at < diagram.size; at++) {
      if (stacks.colors[this.waiting[at]] === UNCOLORED) this.waiting[this.waitingCount++] = this.waiting[at];
    }
  }

  get uncoloredCount(): number {
    return this.activeCount + this.waitingCount;
  }

  stall(): Stall {
    const { colorCount, colors } = this.stacks;
    return { diagram: this.diagram, colorCount, colors: colors.slice(), weights: this.weights.slice() };
  }

  addColor(): void {
    this.stacks.addColor();
    while (this.activeCount > 0) this.waiting[this.waitingCount++] = this.active[--this.activeCount];
  }

  /** Uncolors the last color of a whole coloring. */
  dropColor(): void {
    const { colors } = this.stacks;
    const last = --this.stacks.colorCount;
    for (let i = colors.length - 1; i >= 0; i--) {
      if (colors[i] === last) colors[(this.waiting[this.waitingCount++] = i)] = UNCOLORED;
    }
  }

  /**
   * Returns whether everything got colored. Each step of progress earns `reward` moves, of which at most
   * `patience` can be saved up, and the search stalls when it has none left.
   */
  run(patience: number, stopper: Pick<Stopper, 'shouldStop'>, reward: number = patience): boolean {
    let fewest = this.uncoloredCount;
    for (let left = patience; fewest > 0 && left > 0; left--) {
      if ((this.moves & 255) === 255 && stopper.shouldStop()) break;
      this.move();
      if (this.uncoloredCount < fewest) {
        fewest = this.uncoloredCount;
        left = Math.min(left + reward, patience);
        this.added = 0;
      }
    }
    return fewest === 0;
  }

  private move(): void {
    const { active, costs, weights, ties } = this;
    const { colorCount } = this.stacks;
    while (this.activeCount < active.length && this.waitingCount > 0) {
      this.activate(this.waiting[--this.waitingCount]);
    }

    let best = WORST;
    let tieCount = 0;
    for (let slot = 0; slot < this.activeCount; slot++) {
      const interval = active[slot];
      const own = weights[interval];
      const first = slot * colorCount;
      const banned = this.bannedUntil[interval] > this.moves ? first + this.bannedColor[interval] : -1;
      let limit = best + own;
      for (let cell = first, last = first + colorCount; cell < last; cell++) {
        let cost = costs[cell] >> 1;
        if (cost > limit || cell === banned) continue;
        if (costs[cell] & UNSURE) {
          cost = this.stacks.displaced(interval, cell - first, weights, limit);
          costs[cell] = (cost << 1) | (cost > limit ? UNSURE : 0);
          if (cost > limit) continue;
        }
        if (cost < limit) tieCount = 0;
        ties[tieCount++] = cell;
        limit = cost;
      }
      best = limit - own;
    }
    this.moves++;
    if (best >= 0) this.addWeight();
    if (tieCount === 0) return;
    const cell = ties[tieCount > 1 ? this.random.below(tieCount) : 0];
    this.place((cell / colorCount) | 0, cell % colorCount);
  }

  /** Weighs only the top two at each end. Masks take the place of branches that no CPU could predict. */
  private activate(interval: number): void {
    const { costs, weights } = this;
    const { tops, below, start, end, width, colorCount } = this.stacks;
    const from = start[interval];
    const to = end[interval];
    const first = this.activeCount * colorCount;
    for (let color = 0, row = 0; color < colorCount; color++, row += width) {
      const left = tops[row + from];
      const right = tops[row + to];
      const underLeft = below[left];
      const underRight = below[right];
      const isLeftDeep = (end[underLeft] - to) >> 31;
      const isRightDeep = (from - start[underRight]) >> 31;
      const cost =
        (weights[left] & ((end[left] - to) >> 31)) +
        (weights[right] & ((from - start[right]) >> 31)) +
        (weights[underLeft] & isLeftDeep) +
        (weights[underRight] & isRightDeep);
      costs[first + color] = (cost << 1) | ((isLeftDeep | isRightDeep) & UNSURE);
    }
    this.active[this.activeCount++] = interval;
  }

  private addWeight(): void {
    const { weights } = this;
    for (let slot = 0; slot < this.activeCount; slot++) weights[this.active[slot]]++;
    if ((this.added += this.activeCount) < this.memory) return;
    // Old lessons would otherwise outweigh new ones.
    for (let i = 0; i < weights.length; i++) weights[i] = (weights[i] + 1) >> 1;
    this.costs.fill(UNSURE);
    this.added = 0;
  }

  private place(slot: number, color: number): void {
    const { active, costs, stacks } = this;
    const { colorCount } = stacks;
    const interval = active[slot];
    const last = --this.activeCount;
    active[slot] = active[last];
    if (slot < last)
      for (let c = 0; c < colorCount; c++) costs[slot * colorCount + c] = costs[last * colorCount + c];
    for (let other = 0; other < last; other++) costs[other * colorCount + color] = UNSURE;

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
