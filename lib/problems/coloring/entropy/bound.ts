// The bound from entropy prices. What is short of colors is often a small part of the graph, on which the
// descent is far quicker, and the prices point at it long before they prove anything.
import type { Race } from '../../../search/race';
import { TUNING } from '../../../search/tuning';
import type { Work } from '../../../search/turns';
import type { Prices } from './prices';

/** `allowed` says that a cover has shown that no weights can raise the bound. */
type Verdict = 'raised' | 'allowed' | 'open';

/** One descent against the bound as it is now. It keeps what it has learned from one call to the next. */
export class Challenge {
  private readonly bound: number;
  private readonly descent: Work;
  /** The objective after each stride. */
  private readonly entropies: number[] = [];

  constructor(
    private readonly prices: Prices,
    private readonly race: Race<unknown>,
  ) {
    this.bound = race.lower;
    this.descent = prices.descend(this.bound - TUNING.prices.margin, 0, Infinity);
  }

  /** Prices that run off lose entropy ever faster. These are about to allow the bound, which takes long to show. */
  get isSettling(): boolean {
    const { strides, fall } = TUNING.prices.settling;
    const { entropy } = this.prices;
    return entropy > 0 && (this.entropies.at(-1 - strides) ?? Infinity) - entropy < fall;
  }

  /** Goes on until there is a verdict, or the steps are spent. */
  *decide(steps: number): Work<Verdict> {
    const { prices, race, bound } = this;
    for (; steps > 0; steps -= TUNING.prices.stride) {
      const { work, isAtMinimum } = yield* this.stride();
      this.entropies.push(prices.entropy);
      prices.offer('entropy', race);
      yield work;
      if (race.lower > bound) return 'raised';
      if (prices.cover <= bound) return 'allowed';
      if (isAtMinimum) break;
    }
    return 'open';
  }

  /** The steps between two looks at the bound. They are paid for after it, so that no budget ends just before one. */
  private *stride(): Work<{ work: number; isAtMinimum: boolean }> {
    let work = 0;
    for (let left = TUNING.prices.stride; left > 0; left--) {
      const step = this.descent.next();
      work += step.value ?? this.prices.stepWork;
      if (step.done) return { work, isAtMinimum: true };
      yield 0;
    }
    return { work, isAtMinimum: false };
  }
}

/** Raises the bound for as long as it keeps rising. Returns whether no weights on this diagram can raise it. */
export function* raise(prices: Prices, steps: number, race: Race<unknown>): Work<boolean> {
  for (;;) {
    const verdict = yield* new Challenge(prices, race).decide(steps);
    if (verdict !== 'raised') return verdict === 'allowed';
  }
}

/** The same on ever fewer of the dearest intervals, but no fewer than `least`. */
export function* narrow(first: Prices, steps: number, race: Race<unknown>, least: number = 0): Work {
  const { shrink, leastSize, stepsGrowth } = TUNING.prices;
  for (let prices = first; shrink * prices.diagram.size >= Math.max(least, leastSize * race.lower);) {
    prices = prices.dearest(shrink * prices.diagram.size);
    if (yield* raise(prices, (steps *= stepsGrowth), race)) return;
  }
}

/** Both in turn, for a core. Returns whether no weights on all of it can raise the bound. */
export function* raiseByPrices(prices: Prices, race: Race<unknown>, least: number): Work<boolean> {
  const isAllowed = yield* raise(prices, TUNING.prices.steps, race);
  if (!isAllowed) yield* narrow(prices, TUNING.prices.steps, race, least);
  return isAllowed;
}
