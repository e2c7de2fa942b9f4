// Each gap draws a crossing-free set from the pool, with the odds exp(sum of its prices). `SetDistribution` has the
// method. The prices here stay small, so the sums need no scaling, and the few that overflow are taken in logarithms.
import { integers, reals } from '../../../core/arrays';
import { addInLogs, type Pool, type Stretch } from './pool';

const HUGE = 1e250;

export interface Gap extends Stretch {
  /** How many colors have this very gap. */
  copies: number;
}

/** The large buffers, which one distribution hands on to the next. */
export class Lists {
  /** Two for each entry: a child's place, and how many of the list end before it starts. */
  entries = integers(0);
  /** For each list, after a first 1: the summed odds of the chains among its first few entries. */
  chains = reals(0);
}

export class GapDistribution {
  /** Entries in all lists. */
  readonly size: number;
  /** By place: how often each interval is drawn on average, after `evaluate`. */
  readonly chances: Float64Array;

  /** A holder is an interval of the pool or, after those, a gap. Its children are listed from its offset. */
  private readonly offsets: Int32Array;
  /** For each holder whose chains are logarithms, the last of them. Otherwise 0. */
  private readonly logSums: Float64Array;
  private readonly onward: Float64Array;

  constructor(
    private readonly pool: Pool,
    private readonly gaps: Gap[],
    private readonly lists: Lists,
  ) {
    const holders = pool.size + gaps.length;
    this.offsets = integers(holders + 1);
    this.logSums = reals(holders);
    this.chances = reals(pool.size);
    this.onward = reals(pool.size + 1);
    const listed = integers(pool.size + 1);
    for (let place = 0; place < pool.size; place++)
      this.list(place, pool.starts[place], pool.before[place], place, listed);
    gaps.forEach(({ from, to }, at) =>
      this.list(pool.size + at, from, pool.endedBefore(from), pool.endedBefore(to + 1), listed),
    );
    this.size = this.offsets[holders];
    if (lists.chains.length < this.size + holders)
      lists.chains = reals(Math.ceil(1.2 * (this.size + holders)));
  }

  private list(holder: number, from: number, first: number, last: number, listed: Int32Array): void {
    const { lists, offsets, pool } = this;
    const { starts, before } = pool;
    const offset = offsets[holder];
    if (lists.entries.length < 2 * (offset + last - first)) {
      const grown = integers(4 * (offset + last - first));
      grown.set(lists.entries);
      lists.entries = grown;
    }
    const { entries } = lists;
    let count = 0;
    for (let place = first; place < last; place++) {
      // Every interval is written, but only a child moves on: a branch here would be mispredicted.
      listed[place] = count;
      entries[2 * (offset + count)] = place;
      entries[2 * (offset + count) + 1] = listed[before[place]];
      count += (from - 1 - starts[place]) >>> 31;
    }
    offsets[holder + 1] = offset + count;
    pool.work += last - first;
  }

  /** Sets the pool's odds, and returns the sum of log Z over the gaps. */
  evaluate(prices: Float64Array): number {
    const { pool, gaps, chances } = this;
    this.setOdds(prices);
    chances.fill(0);
    let value = 0;
    for (let at = 0; at < gaps.length; at++) {
      const total = this.sum(pool.size + at);
      value += gaps[at].copies * (this.logSums[pool.size + at] || Math.log(total));
      this.spread(pool.size + at, gaps[at].copies);
    }
    for (let place = pool.size - 1; place >= 0; place--) this.spread(place, chances[place]);
    return value;
  }

  setOdds(prices: Float64Array): void {
    const { odds, logOdds, size } = this.pool;
    for (let place = 0; place < size; place++) {
      const total = this.sum(place);
      odds[place] = Math.exp(prices[place]) * total;
      logOdds[place] = prices[place] + (this.logSums[place] || Math.log(total));
    }
  }

  /** Infinite where it is huge. */
  private sum(holder: number): number {
    const { entries, chains } = this.lists;
    const { odds } = this.pool;
    const base = this.offsets[holder] + holder;
    let total = (chains[base] = 1);
    for (
      let at = 2 * this.offsets[holder], last = 2 * this.offsets[holder + 1], next = base;
      at < last;
      at += 2
    )
      chains[++next] = total += odds[entries[at]] * chains[base + entries[at + 1]];
    this.logSums[holder] = total < HUGE ? 0 : this.sumInLogs(holder);
    return total < HUGE ? total : Infinity;
  }

  /** Hands a holder's chance on to its children. */
  private spread(holder: number, chance: number): void {
    if (this.logSums[holder] > 0) return this.spreadInLogs(holder, chance);
    const { onward, chances } = this;
    const { entries, chains } = this.lists;
    const { odds } = this.pool;
    const base = this.offsets[holder] + holder;
    const count = this.offsets[holder + 1] - this.offsets[holder];
    let share = chance / chains[base + count];
    for (let step = count, at = 2 * this.offsets[holder + 1] - 2; step > 0; step--, at -= 2) {
      share += onward[step];
      onward[step] = 0;
      const place = entries[at];
      const skip = entries[at + 1];
      const taken = share * odds[place];
      onward[skip] += taken;
      chances[place] += taken * chains[base + skip];
    }
  }

  private sumInLogs(holder: number): number {
    const { entries, chains } = this.lists;
    const { logOdds } = this.pool;
    const base = this.offsets[holder] + holder;
    let total = (chains[base] = 0);
    for (let at = 2 * this.offsets[holder], next = base; at < 2 * this.offsets[holder + 1]; at += 2)
      chains[++next] = total = addInLogs(total, logOdds[entries[at]] + chains[base + entries[at + 1]]);
    return total;
  }

  private spreadInLogs(holder: number, chance: number): void {
    const { onward, chances, offsets } = this;
    const { entries, chains } = this.lists;
    const base = offsets[holder] + holder;
    for (let step = offsets[holder + 1] - offsets[holder], passing = chance; step > 0; step--) {
      passing += onward[step];
      onward[step] = 0;
      if (chains[base + step - 1] === chains[base + step]) continue;
      const at = 2 * (offsets[holder] + step - 1);
      const taken = -passing * Math.expm1(chains[base + step - 1] - chains[base + step]);
      onward[entries[at + 1]] += taken;
      chances[entries[at]] += taken;
      passing -= taken;
    }
  }
}
