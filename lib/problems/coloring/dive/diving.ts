// Dives for a whole part, carried on from turn to turn.
import { range } from '../../../core/arrays';
import { nestedPairCount } from '../../../core/intervals/crossings';
import { totalLength } from '../../../core/intervals/diagram';
import { TUNING } from '../../../search/tuning';
import { asLongAs, finish, Lane, type Work } from '../../../search/turns';
import { completed } from '../ascent';
import { raiseByPrices } from '../entropy/bound';
import type { Part } from '../parts';
import { searchFits, TabuSearch } from '../tabu';
import { coreAround } from './core';
import { Dive } from './dive';
import { mend } from './mend';

export class Diving {
  private readonly lane = new Lane(this.attempts());
  /** About the steps in one dive. */
  private readonly cost: number;
  /** Whether few of the intervals are open at once. Tabu search is weak there. */
  private readonly isLong: boolean;
  /** Made for the first attempt. */
  private dive!: Dive;
  /** Attempts that have begun. */
  private serial = 0;

  /** Undefined for a part that is too small to need it, or too large. */
  static of(part: Part): Diving | undefined {
    const { diagram } = part;
    if (diagram.size < TUNING.diving.leastSize || !searchFits(diagram.size, part.colorCount)) return undefined;
    const pairs = nestedPairCount(diagram);
    return pairs <= TUNING.diving.pairs ? new Diving(part, pairs) : undefined;
  }

  private constructor(
    private readonly part: Part,
    pairs: number,
  ) {
    const { diagram } = part;
    const { pairWork, intervalWork, longShare } = TUNING.diving;
    this.cost = pairWork * pairs + intervalWork * diagram.size;
    this.isLong = totalLength(diagram) < 2 * longShare * diagram.size ** 2;
  }

  takeTurn(effort: number): void {
    const { part } = this;
    const { work, longWork, turns } = TUNING.diving;
    const steps = (this.isLong ? longWork : work) * effort * part.diagram.size;
    const isOpen = (): boolean => part.isOpen();
    if (this.serial > 0) return this.lane.advance(steps, isOpen);
    // Half a dive is of no use, so the first goes on to its end.
    if (turns * steps < this.cost && !(this.isLong && part.colorCount > part.race.lower + 1)) return;
    this.dive = new Dive(part.diagram, part.colorCount, part.race.random);
    finish(asLongAs(isOpen, this.attempt()), part.race);
  }

  private *attempts(): Work {
    for (;;) yield* this.attempt();
  }

  private *attempt(): Work {
    const { part, dive } = this;
    const { carePower, mostCare } = TUNING.diving;
    const care = Math.min((++this.serial) ** carePower, mostCare);
    dive.lift(range(part.diagram.size));
    dive.colorCount = (part.race.lower + part.colorCount) >> 1;
    yield* asLongAs(() => dive.colorCount < part.colorCount, this.ascend(care));
    yield part.diagram.size;
  }

  /** It takes one more color whenever the windows stall. */
  private *ascend(care: number): Work {
    const { part, dive } = this;
    const { size } = part.diagram;
    const { missed } = dive.cover;
    yield* dive.run(range(size), { from: 0, to: 2 * size - 1 }, care, Infinity);
    if (process.env.W) console.log('dive', dive.colorCount, missed.size, part.race.lower, performance.now() | 0);
    yield this.keep();
    if (missed.size > 0 && !this.isLong) yield this.search();
    if (missed.size > 0) yield* this.challengeBound(care);
    while (missed.size > 0) {
      yield* this.mendAll(care);
      if (missed.size === 0) return;
      dive.addColor();
      yield this.keep();
    }
  }

  /** Whatever is missed gets new colors. Returns the steps that this counts. */
  private keep(): number {
    const { part, dive } = this;
    part.keep('dive', completed(part.diagram, dive.colors(), dive.colorCount));
    return part.diagram.size * dive.colorCount;
  }

  /** Returns the steps that it took. */
  private search(): number {
    const { part, dive } = this;
    const search = new TabuSearch(part.diagram, dive.colorCount, part.race.random, { colors: dive.colors() });
    if (search.run(TUNING.diving.searchPatience * dive.colorCount, part.race)) part.keep('dive', search.stacks.colors);
    return search.moves * TUNING.tabu.moveWork;
  }

  private *challengeBound(care: number): Work {
    const { diagram, race } = this.part;
    const { coreSize, leastCore, fewMissed } = TUNING.diving;
    const { missed } = this.dive.cover;
    // Where a dive comes this close, the bound is hardly wrong.
    if (this.dive.colorCount <= race.lower + 1 && missed.size <= fewMissed) return;
    const size = Math.ceil(Math.min(coreSize * race.lower * care, TUNING.diving.largestCore));
    const core = coreAround(diagram, this.dive.prices.first, missed.items[race.random.below(missed.size)], size);
    yield* raiseByPrices(core, race, leastCore * core.diagram.size);
    if (process.env.W) console.log('bound', race.lower, performance.now() | 0);
  }

  private *mendAll(care: number): Work {
    const { dive } = this;
    const { race } = this.part;
    const { missed } = dive.cover;
    const { hopeless, windowCare } = TUNING.diving;
    const patience = TUNING.diving.patience * care * this.cost;
    for (let left = patience; left > 0 && dive.colorCount >= race.lower;) {
      const before = missed.size;
      if (before === 0 || before > hopeless) return;
      for (const spent of mend(dive, care * windowCare, race.random)) {
        left -= spent;
        yield spent;
      }
      if (process.env.W) console.log('  mend', dive.colorCount, missed.size, performance.now() | 0);
      if (missed.size === before) continue;
      left = patience;
      yield this.keep();
    }
  }
}
