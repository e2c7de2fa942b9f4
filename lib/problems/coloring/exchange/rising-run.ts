// A longest rising run, by patience sorting. Among the longest, chance decides.
import { integers } from '../../../core/arrays';
import type { Random } from '../../../core/random';

export class RisingRun {
  /** The items of the run, from its last to its first, after `choose`. */
  readonly items: Int32Array;
  private readonly keys: Int32Array;
  /** The item before each one on its pile, whose key is higher. */
  private readonly under: Int32Array;
  private readonly tops: Int32Array;
  private readonly topKeys: Int32Array;
  private pileCount = 0;

  /** Items are numbers below `size`. */
  constructor(size: number, longest: number) {
    this.keys = integers(size);
    this.under = integers(size);
    this.items = integers(longest);
    this.tops = integers(longest);
    this.topKeys = integers(longest);
  }

  /** Items must come in rising order. */
  add(item: number, key: number): void {
    const { tops, topKeys } = this;
    let pile = 0;
    for (let size = this.pileCount + 1; size > 1;) {
      const half = size >> 1;
      pile += half & ((topKeys[pile + half - 1] - key) >> 31);
      size -= half;
    }
    if (pile === this.pileCount) tops[this.pileCount++] = -1;
    this.keys[item] = topKeys[pile] = key;
    this.under[item] = tops[pile];
    tops[pile] = item;
  }

  /** Returns the run's length, and forgets all items. */
  choose(random: Random): number {
    const { items, keys, under, tops, pileCount } = this;
    for (let pile = pileCount - 1, before = keys.length, below = Infinity; pile >= 0; pile--) {
      let first = tops[pile];
      while (first >= before) first = under[first];
      let options = 0;
      for (let item = first; item >= 0 && keys[item] < below; item = under[item]) options++;
      for (let skipped = options > 1 ? random.below(options) : 0; skipped > 0; skipped--)
        first = under[first];
      items[pileCount - 1 - pile] = before = first;
      below = keys[first];
    }
    this.pileCount = 0;
    return pileCount;
  }
}
