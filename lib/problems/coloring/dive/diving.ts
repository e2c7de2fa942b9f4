// Dives for a long line, where few of the intervals are open at once. Tabu search can hardly move the longest there.
import { range } from '../../../core/arrays';
import { nestedPairCount } from '../../../core/intervals/crossings';
import { TUNING } from '../../../search/tuning';
import { asLongAs, finish, Lane, type Work } from '../../../search/turns';
import { completed } from '../ascent';
import { raise } from '../entropy/bound';
import type { Part } from '../parts';
import { isWide } from '../shed';
import { coreAround, dearestPlace } from './core';
import { Dive } from './dive';
import { mend } from './mend';

export class Diving {
  private readonly lane = new Lane(this.attempts());
  private readonly dive: Dive;
  /** Attempts that have begun. */
  private serial = 0;

  /** Undefined until the effort pays for a dive or the gap is wide. */
  static of(part: Part, effort: number): Diving | undefined {
    const { diagram } = part;
    const { mostPairs, pairWork, intervalWork } = TUNING.diving;
    const pairs = nestedPairCount(diagram);
    const cost = pairWork * pairs + intervalWork * diagram.size;
    const isDue = isUrgent(part) || cost <= turnWork(part, effort);
    return isDue && pairs <= mostPairs ? new Diving(part, cost) : undefined;
  }

  /** `cost` is about the steps in one dive. */
  private constructor(
    private readonly part: Part,
    private readonly cost: number,
  ) {
    this.dive = new Dive(part.diagram, part.colorCount, part.race.random, part.race);
  }

  takeTurn(effort: number): void {
    const { part } = this;
    const isOpen = (): boolean => part.isOpen();
    if (this.serial === 0 && isUrgent(part)) finish(asLongAs(isOpen, this.attempt()), part.race);
    else this.lane.advance(turnWork(part, effort), isOpen);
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
    const { dive } = this;
    const { size } = this.part.diagram;
    const { missed } = dive.cover;
    yield* dive.run(range(size), { from: 0, to: 2 * size - 1 }, care, Infinity);
    yield this.keep();
    // A few are missed by accident, even with colors to spare.
    if (missed.size > TUNING.diving.accidents * Math.sqrt(size)) yield* this.challengeBound(care);
    while (!(yield* this.mendAll(care))) {
      dive.addColor();
      yield this.keep();
    }
  }

  /** Whatever is missed gets new colors. Returns the steps that this counts. */
  private keep(): number {
    const { part, dive } = this;
    part.keep('dive', completed(part.diagram, dive.cover.colors(), dive.colorCount));
    return part.diagram.size * dive.colorCount;
  }

  private *challengeBound(care: number): Work {
    const { diagram, race } = this.part;
    const { coreSize, largestCore, coreSteps } = TUNING.diving;
    const prices = this.dive.prices.first;
    const anchor = this.serial === 1 ? dearestPlace(diagram, prices) : this.dive.anyMissed();
    const size = Math.ceil(Math.min(coreSize * race.lower * care, largestCore));
    yield* raise(coreAround(diagram, prices, anchor, size), care * coreSteps, race);
  }

  /** Returns whether everything has a color. */
  private *mendAll(care: number): Work<boolean> {
    const { dive } = this;
    const { race } = this.part;
    const { missed } = dive.cover;
    const patience = care * this.cost;
    const hopeless = TUNING.diving.hopeless * Math.sqrt(this.part.diagram.size);
    for (let left = patience; missed.size > 0;) {
      const before = missed.size;
      if (left <= 0 || before > hopeless || dive.colorCount < race.lower) return false;
      for (const spent of mend(dive, care, race.random)) {
        left -= spent;
        yield spent;
      }
      if (missed.size === before) continue;
      left = patience;
      yield this.keep();
    }
    return true;
  }
}

function turnWork({ diagram }: Part, effort: number): number {
  return TUNING.diving.work * effort * Math.min(diagram.size, TUNING.diving.largeSize);
}

function isUrgent(part: Part): boolean {
  return part.diagram.size <= TUNING.diving.largeSize && (isWide(part) || part.isFarOff);
}
