// Where every set must be nearly a heaviest one under the right prices, a move that keeps the sets apart is too
// stiff. So let them overlap, at a penalty (an augmented Lagrangian). A move refills one face of one set with
// what pays best. Prices rise on what is missed and fall on what is repeated, and drift back to where they began.
import { sum } from '../../core/arrays';
import type { Diagram } from '../../core/intervals/diagram';
import type { Random } from '../../core/random';
import { TUNING } from '../tuning';
import type { Work } from '../turns';
import type { Cover } from './cover';
import type { Reach } from './face';
import { Refilling } from './refilling';

export type Style = Record<keyof typeof TUNING.cover.coloring, number>;

export interface Task {
  diagram: Diagram;
  setCount: number;
  /** The most members of a set that may lie on one another. */
  height?: number;
  /** Sets to start from, but for those numbered -1, or `setCount` or more. Without them, each starts as a heaviest one. */
  colors?: Int32Array;
  /** At any scale, and none negative. */
  prices: Float64Array;
}

export class CoverSearch {
  readonly cover: Cover;
  private readonly refilling: Refilling;
  private readonly prices: Float64Array;
  private readonly usualPrices: Float64Array;
  private readonly penalties: Float64Array;
  private readonly toMissed: Reach;
  private readonly toRepeated: Reach;
  private rounds = 0;

  constructor(
    task: Task,
    private readonly style: Style,
    private readonly random: Random,
  ) {
    const { diagram, setCount, height, colors } = task;
    const mean = sum(task.prices) / diagram.size || 1;
    const prices = (this.prices = task.prices.map((price) => price / mean));
    this.usualPrices = prices.slice();
    const least = style.penalty * (style.usualMean / mean) ** style.power;
    const penalties = (this.penalties = prices.map((price) => least + style.penaltyShare * price));
    const { bonus, crossings } = style;
    this.refilling = new Refilling(task, (i, others) => prices[i] + penalties[i] * (bonus - others), random);
    this.cover = this.refilling.cover;

    const everywhere = 2 * diagram.size;
    // The room in a face is known only if its rim reaches its parent.
    const points = height === undefined ? style.points : everywhere;
    this.toMissed = { chance: style.missedChance, crossings, points };
    this.toRepeated = { chance: style.repeatedChance, crossings, points };
    if (colors) this.refilling.copy(colors);
    else
      for (let set = 0; set < setCount; set++)
        this.refilling.refill(set, 0, { ...this.toMissed, points: everywhere }, Infinity);
  }

  /** Inner-loop steps so far. */
  get work(): number {
    return this.refilling.work + this.rounds * this.prices.length;
  }

  /** Returns whether everything is covered. */
  round(): boolean {
    const { missed } = this.cover;
    const { parts } = TUNING.cover;
    for (let part = 0; part < parts && missed.size > 0; part++) {
      this.tryMoves(1 / parts);
      this.reprice();
    }
    this.drift();
    return missed.size === 0;
  }

  private tryMoves(share: number): void {
    const { cover, random, style, prices, penalties } = this;
    const { missed, repeated, setCount } = cover;
    const forMissed = missed.size * setCount * style.missedTries;
    const tries = forMissed + repeated.size * style.repeatedTries;
    for (let left = tries * share; left > 0 && missed.size > 0; left--) {
      const set = random.below(setCount);
      if (random.fraction() * tries < forMissed) {
        this.refill(set, missed.items[random.below(missed.size)], this.toMissed);
      } else if (repeated.size > 0) {
        const anchor = repeated.items[random.below(repeated.size)];
        // A set gains next to nothing by a repeat that is so cheap, so the repeat is in nothing's way.
        if (prices[anchor] >= style.cheap * penalties[anchor])
          this.refill(cover.holder(anchor, set), anchor, this.toRepeated);
      }
    }
  }

  private reprice(): void {
    const { prices, penalties, style } = this;
    const { missed, repeated, times } = this.cover;
    for (let at = 0; at < missed.size; at++) {
      const i = missed.items[at];
      prices[i] += style.rise * penalties[i];
      this.refilling.reweigh(i);
    }
    for (let at = 0; at < repeated.size; at++) {
      const i = repeated.items[at];
      prices[i] = Math.max(prices[i] - style.fall * penalties[i] * (times[i] - 1), 0);
      this.refilling.reweigh(i);
    }
  }

  private drift(): void {
    const { prices, usualPrices } = this;
    const { forgetting, learning } = this.style;
    for (let i = 0; i < prices.length; i++) {
      const excess = prices[i] - usualPrices[i];
      prices[i] -= forgetting * excess;
      usualPrices[i] += learning * excess;
      this.refilling.reweigh(i);
    }
    this.rounds++;
  }

  private refill(set: number, anchor: number, reach: Reach): void {
    // A large face costs the square of its candidates, so it is taken that much more seldom.
    this.refilling.refill(set, anchor, reach, this.style.candidates / Math.sqrt(this.random.fraction()));
  }
}

/** One search, for so many steps for each interval and set. Returns the set of each interval, if it covers all. */
export function* findCover(
  task: Task,
  style: Style,
  length: number,
  random: Random,
): Work<Int32Array | undefined> {
  // No one penalty suits every graph, so each search draws its own.
  const penalty = style.penalty * style.spread ** (random.fraction() - 0.5);
  const search = new CoverSearch(task, { ...style, penalty }, random);
  for (let counted = 0; !search.round(); counted = search.work) {
    if (search.work > length * task.diagram.size * task.setCount) return undefined;
    yield search.work - counted;
  }
  return search.cover.colors();
}
