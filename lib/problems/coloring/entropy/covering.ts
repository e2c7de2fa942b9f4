// Colorings by the cover search. A cheap interval finds room by itself, and only makes the faces large. So the
// search covers the dear ones alone, and tabu search adds the rest. Where that stalls, more count as dear.
import { indexesOfLargest, indexesWhere, integers, pick, reals } from '../../../core/arrays';
import { countCrossings } from '../../../core/intervals/crossings';
import { subdiagram } from '../../../core/intervals/diagram';
import { findCover } from '../../../search/cover/search';
import { TUNING } from '../../../search/tuning';
import type { Work } from '../../../search/turns';
import { searchAround } from '../ascent';
import type { Part } from '../parts';
import { UNCOLORED } from '../stacks';
import type { Stall } from '../tabu';
import { fitPrices } from './peel-step';
import { Prices, pricesFit } from './prices';

interface Dear {
  /** The prices that chose them. */
  among: Prices;
  members: Int32Array;
  /** Their own, which get better with each attempt. */
  prices: Prices;
}

/** The `members`, and `count` others: those that the stall has made heavy, and then those that cross them most. */
function withHardest(members: Int32Array, { diagram, weights }: Stall, count: number): Int32Array {
  const excess = Float64Array.from(weights, (weight) => weight - 1);
  for (const i of members) excess[i] = 0;
  const urgency = countCrossings(diagram, excess).map((around, i) =>
    excess[i] > 0 ? Number.MAX_SAFE_INTEGER : around,
  );
  for (const i of members) urgency[i] = Number.MAX_VALUE;
  return indexesOfLargest(urgency, members.length + count);
}

export class Covering {
  /** Whether a search has ended with something missed. */
  hasFailed = false;
  private dear: Dear | undefined;
  /** These are covered whatever their price. */
  private needed: Int32Array = integers(0);

  constructor(
    private readonly part: Part,
    /** The intervals that have prices, by their indexes in the part. */
    private readonly priced: Int32Array,
    private readonly leastPrice: number,
  ) {}

  /** `serial` counts the attempts from 1. */
  *attempt(all: Prices, setCount: number, serial: number): Work<Int32Array | undefined> {
    const { part } = this;
    const { steps, stepsEach, looseShare, effort, growth } = TUNING.covering;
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
      if (colorCount === setCount)
        this.widenTo(withHardest(members, search.stall(), (isLoose ? growth : 1) * colors.length));
      yield search.moves * TUNING.tabu.moveWork;
    }
    return undefined;
  }

  private widenTo(members: Int32Array): void {
    if (!pricesFit(subdiagram(this.part.diagram, members))) return;
    this.needed = members;
    this.dear = undefined;
  }

  private dearOf(among: Prices): Dear {
    const { part, priced } = this;
    const values = reals(part.diagram.size);
    const isDear = integers(values.length);
    priced.forEach((i, at) => (values[i] = among.values[at]));
    for (const i of priced) if (values[i] > this.leastPrice) isDear[i] = 1;
    for (const i of this.needed) isDear[i] = 1;
    const dear = indexesWhere(values.length, (i) => isDear[i] === 1);
    const members = dear.length > 0 ? dear : priced;
    const own = Float64Array.from(members, (i) => values[i]);
    return { among, members, prices: new Prices(subdiagram(part.diagram, members), own) };
  }
}
