// Colorings by the cover search. A cheap interval finds room by itself, and only makes the faces large. So the
// search covers the dear ones alone, and tabu search adds the rest. Each time that stalls, more count as dear.
import { indexesWhere, integers, pick, range } from '../../../core/arrays';
import { findCover } from '../../../search/cover/search';
import { TUNING } from '../../../search/tuning';
import type { Work } from '../../../search/turns';
import { searchAround } from '../ascent';
import type { Part } from '../parts';
import { UNCOLORED } from '../stacks';
import { fitPrices } from './peel-step';
import type { Prices } from './prices';

interface Dear {
  /** The prices that chose them. */
  among: Prices;
  members: Int32Array;
  /** Their own, which get better with each attempt. */
  prices: Prices;
}

export class Covering {
  /** Whether a search has ended with something missed. */
  hasFailed = false;
  private dear: Dear | undefined;

  constructor(
    private readonly part: Part,
    /** The intervals that have prices, by their indexes in the part. */
    private readonly priced: Int32Array,
    private leastPrice: number,
  ) {}

  /** `serial` counts the attempts from 1. */
  *attempt(all: Prices, setCount: number, serial: number): Work<Int32Array | undefined> {
    const { part } = this;
    const { steps, stepsEach, looseShare, effort, lowering } = TUNING.covering;
    const { members, prices } = (this.dear = this.dear?.among === all ? this.dear : this.dearOf(all));
    yield* fitPrices(prices, setCount, Math.max(steps, stepsEach * members.length));

    const { coloring, brisk, annealing } = TUNING.cover;
    const isLoose = members.length < looseShare * part.diagram.size;
    const changes = isLoose ? (serial % 3 === 0 ? annealing : brisk) : serial % 3 !== 1 && annealing;
    const found = yield* findCover(
      { diagram: prices.diagram, setCount, prices: prices.values, colors: () => pick(part.colors, members) },
      { ...coloring, ...changes },
      serial,
      part.race.random,
    );
    this.hasFailed ||= !found;
    if (!found) return undefined;

    const colors = integers(part.diagram.size).fill(UNCOLORED);
    members.forEach((i, at) => (colors[i] = found[at]));
    // Where the rest finds no room, a color more may still beat the best coloring.
    for (let colorCount = setCount; colorCount < part.colorCount; colorCount++) {
      const search = searchAround(part, colors, colorCount, effort);
      if (search.uncoloredCount === 0) return search.stacks.colors;
      if (this.dear) this.leastPrice -= isLoose ? lowering : Infinity;
      this.dear = undefined;
      yield search.moves * TUNING.tabu.moveWork;
    }
    return undefined;
  }

  private dearOf(among: Prices): Dear {
    const { values } = among;
    const dear = indexesWhere(values.length, (i) => values[i] > this.leastPrice);
    const members = dear.length > 0 ? dear : range(values.length);
    return { among, members: pick(this.priced, members), prices: among.restrictedTo(members) };
  }
}
