// Exhaustive search for a knot of few stems, which is over before a MIP has started. Sets of stems are bit masks.
// In a best answer no stem can move down, so each level is a maximal crossing-free set of the stems that are left.
import { forEachCrossing } from '../../core/intervals/crossings';
import { TUNING } from '../../search/tuning';
import { isFuller, type Knot } from './knots';

const MOST_STEMS = 30;

/** The levels from some level up. */
interface Filling {
  sets: number[];
  sizes: number[];
}

const highest = (set: number): number => 31 - Math.clz32(set);

class Search {
  private readonly crossers: Int32Array;
  private readonly known = new Map<number, Filling | undefined>();
  work = 0;

  constructor(private readonly knot: Knot) {
    const crossers = (this.crossers = new Int32Array(knot.stems.size));
    forEachCrossing(knot.stems, (a, b) => {
      crossers[a] |= 1 << b;
      crossers[b] |= 1 << a;
    });
  }

  get isSpent(): boolean {
    return this.work > TUNING.smallKnot.work;
  }

  /** Nothing if the levels are too few. */
  fill(stems: number, levelCount: number): Filling | undefined {
    if (stems === 0) return { sets: [], sizes: [] };
    const key = levelCount * 2 ** MOST_STEMS + stems;
    if (this.known.has(key) || this.hasClique(stems, levelCount + 1)) return this.known.get(key);
    const choices: { set: number; size: number }[] = [];
    this.visitMaximal(0, 0, stems, 0, (set, size) => choices.push({ set, size }));
    let best: Filling | undefined;
    for (const { set, size } of choices.sort((a, b) => b.size - a.size)) {
      if (this.isSpent || (best && size < best.sizes[0])) break;
      const above = this.fill(stems & ~set, levelCount - 1);
      const filling = above && { sets: [set, ...above.sets], sizes: [size, ...above.sizes] };
      if (filling && (!best || isFuller(filling.sizes, best.sizes))) best = filling;
    }
    this.known.set(key, best);
    return best;
  }

  private hasClique(among: number, size: number): boolean {
    if (size === 0) return true;
    for (; among !== 0 && !this.isSpent; this.work++) {
      const stem = highest(among);
      among &= ~(1 << stem);
      if (this.hasClique(among & this.crossers[stem], size - 1)) return true;
    }
    return false;
  }

  /** Bron and Kerbosch: `set` may grow by `open`, and is not maximal while any of `passed` would fit. */
  private visitMaximal(
    set: number,
    size: number,
    open: number,
    passed: number,
    visit: (set: number, size: number) => void,
  ): void {
    if ((open | passed) === 0) return visit(set, size);
    const pivot = highest(passed || open);
    for (let choices = open & (this.crossers[pivot] | (1 << pivot)); choices !== 0; this.work++) {
      const stem = highest(choices);
      const [bit, fits] = [1 << stem, ~(this.crossers[stem] | (1 << stem))];
      this.visitMaximal(set | bit, size + this.knot.pairs[stem].length, open & fits, passed & fits, visit);
      choices &= ~bit;
      open &= ~bit;
      passed |= bit;
    }
  }
}

/** The best level of each stem, or nothing if the knot is too large for this. */
export function fillSmallKnot(knot: Knot, levelCount: number): number[] | undefined {
  if (knot.stems.size > MOST_STEMS) return undefined;
  const search = new Search(knot);
  const best = search.fill(2 ** knot.stems.size - 1, levelCount);
  if (!best || search.isSpent) return undefined;
  return knot.pairs.map((_, stem) => best.sets.findIndex((set) => set & (1 << stem)));
}
