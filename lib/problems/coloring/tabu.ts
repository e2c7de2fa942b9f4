// Weighted tabu search on partial colorings. Each move colors one interval and uncolors those in its way.
// An interval gains weight while it is uncolored, so the hard ones learn to push the easy ones aside, and
// after a stall the weights point at the part of the graph that is short of colors.
import { copyOf, groupBy, integers, reals } from '../../core/arrays';
import { countCrossings } from '../../core/intervals/crossings';
import type { Diagram } from '../../core/intervals/diagram';
import type { Random } from '../../core/random';
import type { Stopper } from '../../solvers/stopper';
import { TUNING } from '../../search/tuning';
import { Cost, Newcomer } from './newcomer';
import { Stacks, UNCOLORED } from './stacks';

/** Above any cost, yet small enough to stay an integer in the engine. */
const WORST = 2 ** 28;

export interface Beginning {
  /** Room for `addColors`. */
  mostColors?: number;
  /** A coloring to start from, as far as there are colors for it. */
  colors?: Int32Array;
  /** A high one says that all intervals are equally hard. */
  firstWeight?: number;
  /**
   * With over twice this many colors, in roots of the size, a newcomer looks at only this many. Each color then holds
   * few intervals, and many are much alike.
   */
  window?: number;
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
  moves = 0;
  /** The fewest that were ever uncolored. With too few colors, the number rises again as the weights do. */
  fewestUncolored: number;

  /** Uncolored intervals that compete for the next move. */
  private readonly active: Newcomer[];
  private activeCount = 0;
  /** The other uncolored ones, as a stack: whatever was just displaced goes next. */
  private readonly waiting: Int32Array;
  private waitingCount = 0;
  /** The best moves, each as `slot * colorCount + color`. */
  private readonly ties: Int32Array;
  private readonly bannedColor: Int32Array;
  private readonly bannedUntil: Float64Array;
  /** The weights are halved when this much has been added without progress. */
  private readonly memory: number;
  private added = 0;
  private readonly window: number;

  constructor(
    readonly diagram: Diagram,
    colorCount: number,
    private readonly random: Random,
    { mostColors = colorCount, colors, firstWeight = 1, window = Infinity }: Beginning = {},
  ) {
    const weights = integers(diagram.size).fill(firstWeight);
    const stacks = (this.stacks = new Stacks(diagram, colorCount, mostColors, weights, colors));
    this.memory = Math.min(TUNING.tabu.memory * firstWeight * diagram.size, WORST / 8);
    this.window = Math.ceil(window * Math.sqrt(diagram.size));
    this.active = Array.from({ length: TUNING.tabu.active }, () => new Newcomer(stacks));
    this.ties = integers(this.active.length * mostColors);
    this.bannedColor = integers(diagram.size);
    this.bannedUntil = reals(diagram.size);

    // Those with the most crossings go first: the rest can fit around them, but not the other way.
    this.waiting = groupBy(copyOf(countCrossings(diagram)), diagram.size).items;
    for (let at = 0; at < diagram.size; at++) {
      if (stacks.colors[this.waiting[at]] === UNCOLORED) this.waiting[this.waitingCount++] = this.waiting[at];
    }
    this.fewestUncolored = this.waitingCount;
  }

  get uncoloredCount(): number {
    return this.activeCount + this.waitingCount;
  }

  /** About how many colors so many intervals would fill. */
  colorsFor(count: number): number {
    return (count * this.stacks.colorCount) / this.diagram.size;
  }

  stall(): Stall {
    const { diagram, stacks } = this;
    const weights = stacks.colors.map((_, i) => stacks.weightOf(i));
    return { diagram, colorCount: stacks.colorCount, colors: stacks.colors.slice(), weights };
  }

  addColors(count: number): void {
    this.stacks.colorCount += count;
    while (this.activeCount > 0) this.waiting[this.waitingCount++] = this.active[--this.activeCount].interval;
  }

  /** Uncolors the last color of a whole coloring. */
  dropColor(): void {
    const { stacks } = this;
    const last = --stacks.colorCount;
    for (let i = stacks.colors.length - 1; i >= 0; i--) {
      if (stacks.colors[i] === last) stacks.remove((this.waiting[this.waitingCount++] = i));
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
        this.fewestUncolored = Math.min(this.fewestUncolored, fewest);
        left = Math.min(left + reward, patience);
        this.added = 0;
      }
    }
    return fewest === 0;
  }

  private move(): void {
    const { active, stacks, ties } = this;
    const { colorCount } = stacks;
    while (this.activeCount < active.length && this.waitingCount > 0)
      this.admit(this.waiting[--this.waitingCount]);

    let best = WORST;
    let tieCount = 0;
    for (let slot = 0; slot < this.activeCount; slot++) {
      const newcomer = active[slot];
      const { interval, costs, firstColor, lastColor } = newcomer;
      const own = stacks.weightOf(interval);
      const banned = this.bannedUntil[interval] > this.moves ? this.bannedColor[interval] : -1;
      let limit = best + own;
      for (let color = firstColor; color < lastColor; color++) {
        let cost = costs[color] >> 1;
        if (cost > limit || color === banned) continue;
        if (costs[color] & Cost.Unsure && (cost = newcomer.weigh(color, limit)) > limit) continue;
        if (cost < limit) tieCount = 0;
        ties[tieCount++] = slot * colorCount + color;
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

  private admit(interval: number): void {
    const { window, random } = this;
    const { colorCount } = this.stacks;
    const newcomer = this.active[this.activeCount++];
    if (colorCount <= 2 * window) return newcomer.become(interval);
    // A window that would reach past either end stops there, so that no color is seen too seldom.
    const first = Math.min(Math.max(random.below(colorCount + window) - window, 0), colorCount - window);
    newcomer.become(interval, first, first + window);
  }

  private addWeight(): void {
    const { active, stacks } = this;
    for (let slot = 0; slot < this.activeCount; slot++)
      stacks.setWeight(active[slot].interval, stacks.weightOf(active[slot].interval) + 1);
    if ((this.added += this.activeCount) < this.memory) return;
    // Old lessons would otherwise outweigh new ones.
    for (let i = 0; i < this.diagram.size; i++) stacks.setWeight(i, (stacks.weightOf(i) + 1) >> 1);
    for (const { costs } of active) costs.fill(Cost.Unsure);
    this.added = 0;
  }

  private place(slot: number, color: number): void {
    const { active, stacks } = this;
    const placed = active[slot];
    const last = --this.activeCount;
    active[slot] = active[last];
    active[last] = placed;
    for (let blocker; (blocker = placed.evict(color)) >= 0;) {
      this.bannedColor[blocker] = color;
      this.bannedUntil[blocker] =
        this.moves + TUNING.tabu.tenure + this.random.below(TUNING.tabu.tenureSpread);
      this.waiting[this.waitingCount++] = blocker;
    }
    stacks.add(placed.interval, color);
    for (let other = 0; other < last; other++) active[other].review(color);
  }
}
