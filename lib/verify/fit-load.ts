// The heaviest load of a stack when items have sizes, worked out apart from the solver's own dynamic program.
import type { SizedSpans } from '../core/fit/read';
import type { Relaxation } from '../core/fit/types';
import { limitExceeded } from '../core/errors';
import { LIMITS } from '../core/limits';
import { type Instance, isCount } from './instance';

/** An item that the stack may take, or if pinned must take whole. */
export interface Offer {
  item: number;
  price: number;
  isPinned: boolean;
}

/** Pairs of a size and the heaviest load that needs no more room than that. Both rise. */
type Frontier = number[];

const NOTHING: Frontier = [0, 0];
/** A step on a frontier takes about as long as this many in the other checks. */
const STEP_COST = 2;
const MOST_NUMBERS_KEPT = 5e7;

/** The better of `old` and of `left` beside `right`, with something of `size` and `price` under those two. */
function improved(
  old: Frontier,
  left: Frontier,
  right: Frontier,
  size: number,
  price: number,
  limit: number,
): Frontier {
  const merged: Frontier = [];
  for (let o = 0, l = 0, r = 0, best = -1; ;) {
    const atOld = o < old.length ? old[o] : Infinity;
    const atLeft = l < left.length ? left[l] + size : Infinity;
    const atRight = r < right.length ? right[r] + size : Infinity;
    const room = Math.min(atOld, atLeft, atRight);
    if (room > limit) return merged;
    if (atOld === room) o += 2;
    if (atLeft === room) l += 2;
    if (atRight === room) r += 2;
    const weight = Math.max(
      o > 0 ? old[o - 1] : -1,
      l > 0 && r > 0 ? left[l - 1] + right[r - 1] + price : -1,
    );
    if (weight > best) merged.push(room, (best = weight));
  }
}

export function relaxationFault({ grain, poured }: Relaxation): string | undefined {
  if (grain !== undefined && !(isCount(grain) && grain > 0)) return 'grain must be a whole number above 0';
  return poured === undefined || poured === true ? undefined : 'poured must be true or absent';
}

/** One call of `verify` has one of these, which counts its steps against the limit. */
export class Scales {
  private steps = 0;

  constructor(
    private readonly instance: Instance,
    private readonly spans: SizedSpans,
  ) {}

  spend(steps: number, numbersKept: number = 0): void {
    if ((this.steps += steps) <= LIMITS.work && numbersKept <= MOST_NUMBERS_KEPT) return;
    throw limitExceeded(`checking this certificate needs more than ${LIMITS.work} steps, or too much memory`);
  }

  shareAMoment(items: readonly number[]): boolean {
    const { starts } = this.instance;
    const last = items.reduce((latest, item) => (starts[item] > starts[latest] ? item : latest), items[0]);
    return items.every((item) => !this.instance.leavesBefore(item, last));
  }

  /** For each capacity, the heaviest load that includes the pinned offers. Those must hold together. */
  heaviest(offers: Offer[], capacities: number[], { grain = 1, poured }: Relaxation): number[] {
    if (poured) return capacities.map((capacity) => this.poured(offers, capacity));
    const inGrains = (amount: number): number => (amount - (amount % grain)) / grain;
    const usable = this.besidePins(offers);
    const peak = this.fullest(usable);
    const limit = capacities.reduce(
      (most, capacity) => (capacity < peak ? Math.max(most, capacity) : most),
      0,
    );
    const frontierOf = (sizeOf: (size: number) => number): Frontier =>
      this.frontier(usable, sizeOf, inGrains(limit));
    let [limited, unlimited]: (Frontier | undefined)[] = [];
    return capacities.map((capacity) => {
      if (capacity >= peak) return (unlimited ??= frontierOf(() => 0))[1];
      limited ??= frontierOf(inGrains);
      return limited[limited.findLastIndex((room, at) => at % 2 === 0 && room <= inGrains(capacity)) + 1];
    });
  }

  private poured(offers: Offer[], capacity: number): number {
    const { sizes, counts } = this.spans;
    this.spend(offers.length);
    const room = offers.reduce(
      (left, { item, isPinned }) => left - (isPinned ? sizes[item] * counts[item] : 0),
      capacity,
    );
    let [price, size] = [0n, 1n];
    for (const offer of offers) {
      if (sizes[offer.item] > room || BigInt(offer.price) * size <= price * BigInt(sizes[offer.item]))
        continue;
      [price, size] = [BigInt(offer.price), BigInt(sizes[offer.item])];
    }
    return price === 0n ? 0 : room === Infinity ? Infinity : Number((BigInt(room) * price) / size);
  }

  /** Those that cross no pinned one, by end and the inner first. */
  private besidePins(offers: Offer[]): Offer[] {
    const { instance } = this;
    const { starts, ends } = instance;
    const pins = offers.filter(({ isPinned }) => isPinned);
    this.spend(offers.length * (pins.length + 20));
    return offers
      .filter(({ item }) => !pins.some((pin) => instance.cross(item, pin.item)))
      .sort((a, b) => ends[a.item] - ends[b.item] || starts[b.item] - starts[a.item]);
  }

  /** The most room that the offers, which are by end, need at one moment. */
  private fullest(offers: Offer[]): number {
    const { sizes, counts, starts } = this.spans;
    let [gone, load, peak] = [0, 0, 0];
    for (const { item } of offers.toSorted((a, b) => starts[a.item] - starts[b.item])) {
      for (; this.instance.leavesBefore(offers[gone].item, item); gone++)
        load -= sizes[offers[gone].item] * counts[offers[gone].item];
      peak = Math.max(peak, (load += sizes[item] * counts[item]));
    }
    return peak;
  }

  private frontier(offers: Offer[], sizeOf: (size: number) => number, limit: number): Frontier {
    const { sizes, counts, starts } = this.spans;
    const startOf = Float64Array.from(offers, ({ item }) => starts[item]);
    const goneBefore = Int32Array.from(offers, ({ item }, high) => {
      let low = 0;
      while (low < high) {
        const middle = (low + high) >> 1;
        if (this.instance.leavesBefore(offers[middle].item, item)) low = middle + 1;
        else high = middle;
      }
      return low;
    });
    // `onSpan[i]` is for loads within the span of offer i, and `row[j]` for loads side by side before offer j.
    const onSpan: Frontier[] = [];
    const row = new Array<Frontier>(offers.length + 1).fill(NOTHING);
    let kept = 0;
    const sideBySide = (from: number, to: number, earliest: number): Frontier => {
      let [best, made] = [(row[from] = NOTHING), 0];
      for (let j = from; j < to; row[++j] = best) {
        if (startOf[j] < earliest) continue;
        best = improved(offers[j].isPinned ? [] : best, row[goneBefore[j]], onSpan[j], 0, 0, limit);
        this.spend(STEP_COST * best.length, kept + (made += best.length));
      }
      this.spend(to - from);
      return best;
    };
    let latestStart = -Infinity;
    offers.forEach(({ item, price, isPinned }, i) => {
      let best = latestStart < startOf[i] ? NOTHING : sideBySide(goneBefore[i], i, startOf[i]);
      latestStart = Math.max(latestStart, startOf[i]);
      const size = sizeOf(sizes[item]);
      if (isPinned) best = improved([], NOTHING, best, size * counts[item], 0, limit);
      // Lots of 1, 2, 4, ... add up to any number of copies.
      for (
        let lot = 1, left = isPinned ? 0 : counts[item];
        left > 0;
        left -= lot, lot = Math.min(2 * lot, left)
      ) {
        best = improved(best, NOTHING, best, lot * size, lot * price, limit);
        this.spend(STEP_COST * best.length, kept + best.length);
      }
      kept += (onSpan[i] = best).length;
    });
    return sideBySide(0, offers.length, -Infinity);
  }
}
