// Where every set must be nearly a heaviest one under the right prices, a move that keeps the sets apart is too
// stiff. So let them overlap, at a penalty (an augmented Lagrangian). A move refills one face of one set with
// what pays best. Prices rise on what is missed and fall on what is repeated, and drift back to where they began.
import { integers, reals, sum } from '../../core/arrays';
import type { Diagram } from '../../core/intervals/diagram';
import type { Random } from '../../core/random';
import { TUNING } from '../tuning';
import type { Work } from '../turns';
import { Cover } from './cover';
import { Face, NO_PARENT, type Reach } from './face';
import { Filler } from './filler';
import { Heights } from './heights';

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

const EVERYTHING: Reach = { chance: 1, crossings: Infinity, points: Infinity, candidates: Infinity };

export class CoverSearch {
  readonly cover: Cover;
  private readonly heights: Heights | undefined;
  private readonly face: Face;
  private readonly filler: Filler;
  private readonly prices: Float64Array;
  private readonly usualPrices: Float64Array;
  private readonly penalties: Float64Array;
  private readonly toMissed: Reach;
  private readonly toRepeated: Reach;
  /** For an interval whose start is on the rim: where on all rims so far, and the candidates that end before it. */
  private readonly seenAt: Float64Array;
  private readonly before: Int32Array;
  /** For each height, the last place on all rims so far of a member that stays and is at least so high. */
  private readonly peakAt: Float64Array;
  private readonly chosenAt: Float64Array;
  private walked = 0;

  constructor(
    { diagram, setCount, height, colors, prices }: Task,
    private readonly style: Style,
    private readonly random: Random,
  ) {
    const { size } = diagram;
    this.cover = new Cover(diagram, setCount);
    this.heights = height === undefined ? undefined : new Heights(diagram, setCount, height);
    this.face = new Face(this.cover, random);
    this.filler = new Filler(Math.min(size, TUNING.cover.mostCandidates), height ?? 0);
    const mean = sum(prices) / size || 1;
    this.prices = prices.map((price) => price / mean);
    this.usualPrices = this.prices.slice();
    this.penalties = this.prices.map(
      (price) => style.penalty * (style.usualMean / mean) ** style.power + style.penaltyShare * price,
    );
    const points = height === undefined ? style.points : 2 * size;
    this.toMissed = {
      chance: style.missedChance,
      crossings: style.crossings,
      points,
      candidates: style.candidates,
    };
    this.toRepeated = { ...this.toMissed, chance: style.repeatedChance };
    this.seenAt = reals(size).fill(-1);
    this.before = integers(size);
    this.peakAt = reals((height ?? 0) + 2).fill(-1);
    this.chosenAt = reals(size);
    if (colors) this.copy(colors);
    else for (let set = 0; set < setCount; set++) this.refill(set, 0, EVERYTHING);
  }

  private copy(colors: Int32Array): void {
    const { setCount } = this.cover;
    colors.forEach((set, i) => set >= 0 && set < setCount && this.add(set, i));
    for (let set = 0; set < setCount; set++) this.heights?.measure(set);
  }

  /** Inner-loop steps so far. */
  get work(): number {
    return this.walked + this.filler.work;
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
    }
    for (let at = 0; at < repeated.size; at++) {
      const i = repeated.items[at];
      prices[i] = Math.max(prices[i] - style.fall * penalties[i] * (times[i] - 1), 0);
    }
  }

  private drift(): void {
    const { prices, usualPrices } = this;
    const { forgetting, learning } = this.style;
    for (let i = 0; i < prices.length; i++) {
      const excess = prices[i] - usualPrices[i];
      prices[i] -= forgetting * excess;
      usualPrices[i] += learning * excess;
    }
    this.walked += prices.length;
  }

  private refill(set: number, anchor: number, reach: Reach): void {
    const { face, filler, heights } = this;
    const isReady = face.open(set, anchor, reach) && this.loadCandidates(set, reach);
    this.walked += face.last - face.first + 1;
    if (!isReady) return;
    if (!heights) filler.solve();
    else if (face.parent === NO_PARENT) filler.solveWithin(heights.limit);
    else filler.solveWithin(heights.limit - heights.levels[set * this.prices.length + face.parent]);
    this.replaceLifted(set);
  }

  /** Returns false if there are too many. */
  private loadCandidates(set: number, { candidates }: Reach): boolean {
    const { filler, seenAt, before, peakAt, prices, penalties, heights, cover, walked } = this;
    const { rim, first, last } = this.face;
    const { times } = cover;
    const { bonus } = this.style;
    const { unit, dearest } = TUNING.cover;
    // A large face costs the square of its candidates, so it is taken that much more seldom.
    const most = Math.min(candidates / Math.sqrt(this.random.fraction()), filler.capacity);
    filler.count = 0;
    for (let at = first; at < last; at++) {
      const i = rim[at];
      const now = walked + at - first;
      if (i < 0) {
        if (heights)
          for (let peak = heights.peaks[set * times.length + ~i]; peak > 0; peak--) peakAt[peak] = now;
      } else if (seenAt[i] < walked) {
        seenAt[i] = now;
        before[i] = filler.count;
      } else {
        const elsewhere = times[i] - Number(cover.holds(set, i));
        const weight = (Math.min(prices[i] + penalties[i] * (bonus - elsewhere), dearest) * unit) | 0;
        if (weight <= 0) continue;
        if (filler.count >= most) return false;
        let needs = 1;
        while (peakAt[needs] > seenAt[i]) needs++;
        filler.push(i, before[i], weight, needs);
      }
    }
    return true;
  }

  private replaceLifted(set: number): void {
    const { cover, chosenAt, walked } = this;
    const { chosen, chosenCount } = this.filler;
    const { lifted, liftedCount } = this.face;
    let hasChanged = false;
    for (let at = 0; at < chosenCount; at++) {
      chosenAt[chosen[at]] = walked;
      if (cover.holds(set, chosen[at])) continue;
      this.add(set, chosen[at]);
      hasChanged = true;
    }
    for (let at = 0; at < liftedCount; at++) {
      if (chosenAt[lifted[at]] === walked) continue;
      cover.delete(set, lifted[at]);
      this.heights?.delete(set, lifted[at]);
      hasChanged = true;
    }
    if (hasChanged) this.heights?.measure(set);
  }

  private add(set: number, interval: number): void {
    this.cover.add(set, interval);
    this.heights?.add(set, interval);
  }
}

/** One search, for so many steps for each interval and set. Returns the set of each interval, if it covers all. */
export function* findCover(task: Task, style: Style, length: number, random: Random): Work<Int32Array | undefined> {
  // No one penalty suits every graph, so each search draws its own.
  const penalty = style.penalty * style.spread ** (random.fraction() - 0.5);
  const search = new CoverSearch(task, { ...style, penalty }, random);
  for (let counted = 0; !search.round(); counted = search.work) {
    if (search.work > length * task.diagram.size * task.setCount) return undefined;
    yield search.work - counted;
  }
  return search.cover.colors();
}
