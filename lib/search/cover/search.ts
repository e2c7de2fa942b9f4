// Where every set must be nearly a heaviest one under the right prices, a move that keeps the sets apart is too
// stiff. So let them overlap, at a penalty (an augmented Lagrangian). A move refills one face of one set with
// what pays best. Prices rise on what is missed and fall on what is repeated, and drift back to their usual values.
// Low penalties find a better shape and high ones settle it, so they may harden as the search goes on.
import { sum } from '../../core/arrays';
import type { Random } from '../../core/random';
import { TUNING } from '../tuning';
import type { Work } from '../turns';
import type { Cover } from './cover';
import type { Reach } from './face';
import { Refilling, type Sets } from './refilling';

type Style = Record<keyof typeof TUNING.cover.coloring, number>;

interface Task extends Sets {
  /** Entropy prices. Those under 0 count as 0. */
  prices: Float64Array;
  /** Each set starts as a heaviest one. Where that would cost too much, they start as the first of these colors. */
  colors: () => Int32Array;
}

class CoverSearch {
  readonly cover: Cover;
  private readonly refilling: Refilling;
  /** These four are in mean prices. */
  private readonly prices: Float64Array;
  private readonly usualPrices: Float64Array;
  private readonly penalties: Float64Array;
  private readonly firstPenalties: Float64Array;
  private pace: number;
  private readonly toMissed: Reach;
  private readonly toRepeated: Reach;
  private steps = 0;

  constructor(
    private readonly task: Task,
    private readonly style: Style,
    private readonly random: Random,
    /** The steps that it may take. */
    private readonly limit: number,
  ) {
    const { diagram } = task;
    const { bonus, crossings } = style;
    const given = task.prices.map((price) => Math.max(price, 0));
    const mean = sum(given) / diagram.size || 1;
    // No one penalty suits every graph, so each search draws its own.
    const least = (style.penalty * style.spread ** (random.fraction() - 0.5)) / mean ** style.meanPower;
    const prices = (this.prices = given.map((price) => price / mean));
    const penalties = (this.penalties = prices.map((price) => least + style.penaltyShare * price));
    this.usualPrices = prices.slice();
    this.firstPenalties = penalties.slice();
    this.pace = style.pace;
    this.refilling = new Refilling(task, (i, others) => prices[i] + penalties[i] * (bonus - others), random);
    this.cover = this.refilling.cover;
    const { points } = this.refilling;
    this.toMissed = { chance: style.missedChance, crossings, points };
    this.toRepeated = { chance: style.repeatedChance, crossings, points };
  }

  /** Inner-loop steps so far. */
  get work(): number {
    return this.refilling.work + (this.steps * this.prices.length) / TUNING.cover.parts;
  }

  /** Yields often, and ends when everything is covered. */
  *run(): Generator<void, void> {
    const { refilling, task } = this;
    const { missed } = this.cover;
    const { parts } = TUNING.cover;
    if (refilling.canFill) yield* refilling.fill();
    else refilling.copy(task.colors());
    while (missed.size > 0) {
      this.tryMoves(1 / parts);
      this.reprice();
      if (++this.steps % parts === 0) this.drift();
      yield;
    }
  }

  private tryMoves(share: number): void {
    const { cover, random, style, prices, penalties } = this;
    const { missed, repeated, setCount } = cover;
    const forMissed = missed.size * setCount * style.missedTries;
    const tries = forMissed + repeated.size * style.repeatedTries;
    for (let left = Math.min(tries * share, TUNING.cover.mostTries); left > 0 && missed.size > 0; left--) {
      const set = random.below(setCount);
      if (random.fraction() * tries < forMissed) {
        this.refill(set, missed.items[random.below(missed.size)], this.toMissed);
      } else if (repeated.size > 0) {
        const anchor = repeated.items[random.below(repeated.size)];
        // So cheap a repeat goes by itself as soon as it is in anything's way.
        if (prices[anchor] >= style.cheap * penalties[anchor])
          this.refill(cover.holder(anchor, set), anchor, this.toRepeated);
      }
    }
  }

  private refill(set: number, anchor: number, reach: Reach): void {
    // A large face costs the square of its candidates, so it is taken that much more seldom.
    this.refilling.refill(set, anchor, reach, this.style.candidates / Math.sqrt(this.random.fraction()));
  }

  private reprice(): void {
    const { prices, penalties, style, refilling, pace } = this;
    const { missed, repeated, times } = this.cover;
    // Many that rise fast would keep each other out, and a lone one that rises slowly would hardly move.
    const rise = (pace * style.rise) / Math.min(missed.size, TUNING.cover.crowd) ** style.crowding;
    for (let at = 0; at < missed.size; at++) {
      const i = missed.items[at];
      prices[i] += rise * penalties[i];
      refilling.reweigh(i);
    }
    for (let at = 0; at < repeated.size; at++) {
      const i = repeated.items[at];
      prices[i] = Math.max(prices[i] - pace * style.fall * penalties[i] * (times[i] - 1), 0);
      refilling.reweigh(i);
    }
  }

  private drift(): void {
    const { prices, usualPrices, penalties, firstPenalties } = this;
    const { forgetting, learning, pace, hardening, cooling } = this.style;
    const progress = this.work / this.limit;
    const hardness = hardening ** progress;
    this.pace = pace * cooling ** progress;
    for (let i = 0; i < prices.length; i++) {
      const excess = prices[i] - usualPrices[i];
      prices[i] -= forgetting * excess;
      usualPrices[i] += pace * learning * excess;
      penalties[i] = hardness * firstPenalties[i];
      this.refilling.reweigh(i);
    }
  }
}

/** One search. `serial` counts them from 1, and later ones go on for longer. Returns each interval's set, if it can. */
export function* findCover(
  task: Task,
  style: Style,
  serial: number,
  random: Random,
): Work<Int32Array | undefined> {
  const limit = style.length * task.diagram.size * task.setCount * serial ** style.lengthPower;
  const search = new CoverSearch(task, style, random, limit);
  let counted = 0;
  for (const _ of search.run()) {
    if (search.work > limit && search.cover.missed.size > 0) return undefined;
    yield search.work - counted;
    counted = search.work;
  }
  return search.cover.colors();
}
