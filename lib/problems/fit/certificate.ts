// Any prices bound the penalty: a unit that is left out costs at least its price, and those that are placed
// are worth at most the heaviest load of each stack. With whole prices that proof is exact.
import { indexesWhere, largest, pick } from '../../core/arrays';
import { greatestCommonDivisor } from '../../core/fit/amounts';
import type { Relaxation } from '../../core/fit/types';
import type { Race } from '../../search/race';
import { TUNING } from '../../search/tuning';
import { NO_WEIGHTS, roundedBound, type Weighting } from '../../search/weighting';
import { kindsOf, pricingSize, sharesRun, stackGroups } from './kinds';
import { Loader } from './loader';
import { addTo } from './pattern';
import { loadsOf, placeable, type Plan, type Yard } from './yard';

/** A part of the certificate, over the types of the whole yard. */
export interface Priced {
  types: Int32Array;
  prices: Float64Array;
  scale: number;
  relaxation: Relaxation;
  bound: number;
  /** About what `verify` will spend on it. */
  work: number;
}

/** A race holds the certificate as a weighting whose total is the bound. */
interface Pricing extends Weighting {
  parts: Priced[];
}

export function pricedParts(race: Race<Plan>): Priced[] {
  return (race.weighting as Partial<Pricing>).parts ?? [];
}

export function offerParts(race: Race<Plan>, phase: string, parts: Priced[]): void {
  const total = parts.reduce((sum, { bound }) => sum + bound, 0);
  const pricing: Pricing = { ...NO_WEIGHTS, total, maxWeight: 1, parts };
  race.offerWeighting(phase, pricing);
}

/** The most steps to keep in a staircase, when one step costs `size`. */
export function stepsFor(size: number): number {
  return Math.max(TUNING.loader.leastSteps, Math.floor(TUNING.loader.work / (size + 1)));
}

function pinnedUnits({ counts, pins }: Yard): Int32Array {
  const units = new Int32Array(counts.length);
  for (const pattern of pins) addTo(units, pattern, 1);
  return units;
}

/** `placed` is the most that the stacks can hold, under these whole prices. */
function toPart(
  yard: Yard,
  prices: Float64Array,
  pinned: Int32Array,
  scale: number,
  placed: number,
  relaxation: Relaxation,
  work: number,
): Priced {
  const types = indexesWhere(prices.length, (type) => prices[type] > 0 || pinned[type] > 0);
  let [total, step] = [0, 0];
  for (const type of types) {
    total += prices[type] * yard.counts[type];
    if (prices[type] > 0) step = greatestCommonDivisor(step, yard.penalties[type]);
  }
  const provesSome = total > placed && Number.isSafeInteger(total);
  const bound = provesSome
    ? step * roundedBound({ ...NO_WEIGHTS, total: total - placed, maxWeight: scale * step })
    : 0;
  const kept = new Float64Array(types).map((type) => prices[type]);
  return { types: pick(yard.diagram.ids, types), prices: kept, scale, relaxation, bound, work };
}

/** What must go for the sizes at the fullest moment to add up, the cheapest for their size first. */
export function fullestMoment(yard: Yard): Priced {
  const { diagram, counts, sizes, penalties, capacities } = yard;
  const loads = loadsOf(yard);
  const at = loads.indexOf(largest(loads));
  const isThere = (type: number): boolean => diagram.start[type] <= at && at < diagram.end[type];
  const pinned = pinnedUnits(yard).map((units, type) => (isThere(type) ? units : 0));
  const free = indexesWhere(counts.length, (type) => isThere(type) && counts[type] > 0);
  const prices = new Float64Array(counts.length);
  const room = pinned.reduce(
    (left, units, type) => left - units * sizes[type],
    capacities.reduce((a, b) => a + b, 0),
  );
  let excess = free.reduce((total, type) => total + counts[type] * sizes[type], -room);
  if (!(excess > 0)) return toPart(yard, prices, pinned, 1, 0, {}, 0);

  free.sort((a, b) => penalties[a] / sizes[a] - penalties[b] / sizes[b]);
  const last = free.find((type) => (excess -= counts[type] * sizes[type]) <= 0) ?? free[0];
  const unit = free.reduce((divisor, type) => greatestCommonDivisor(divisor, sizes[type]), 0);
  const scale = sizes[last] / unit;
  for (const type of free)
    prices[type] = Math.min(penalties[type] * scale, (penalties[last] * sizes[type]) / unit);
  const placed = Number((BigInt(room) * BigInt(penalties[last])) / BigInt(unit));
  return toPart(
    yard,
    prices,
    pinned,
    scale,
    placed,
    { poured: true },
    pricingSizeAtOneMoment(yard, free.length),
  );
}

/** Full prices on the types that no stack admits. */
export function homeless(yard: Yard): Priced {
  const hasHome = placeable(yard);
  const prices = yard.penalties.map((penalty, type) =>
    yard.counts[type] > 0 && !hasHome(type) ? penalty : 0,
  );
  return toPart(
    yard,
    prices,
    new Int32Array(prices.length),
    1,
    0,
    {},
    pricingSizeAtOneMoment(yard, prices.length),
  );
}

function pricingSizeAtOneMoment(yard: Yard, types: number): number {
  return types * stackGroups(yard).length + yard.capacities.length;
}

/** Rounds real prices, which are at most the penalties, and weighs every stack under them. */
export function certify(yard: Yard, realPrices: Float64Array): Priced {
  const { diagram, counts, sizes, penalties, capacities } = yard;
  const total = penalties.reduce((sum, penalty, type) => sum + penalty * counts[type], 1);
  const scale = Math.min(TUNING.fit.priceScale, Math.floor(Number.MAX_SAFE_INTEGER / total));
  const prices = realPrices.map((price, type) => (counts[type] > 0 ? Math.round(price * scale) : 0));
  const size = pricingSize(yard);
  const steps = stepsFor(size);
  const kinds = kindsOf(yard);

  const weigh = (grain: number): Priced | undefined => {
    const inGrains = (amount: number): number => Math.floor(amount / grain);
    const loader = new Loader(diagram, sizes.map(inGrains), steps);
    let placed = 0;
    for (const [i, kind] of kinds.entries()) {
      if (!sharesRun(kinds[i - 1], kind))
        loader.solve(kind.types, prices, counts, inGrains(kind.capacity), kind.pins);
      if (!loader.stairs.exact) return undefined;
      placed += kind.stacks.length * loader.weightAt(inGrains(kind.capacity));
    }
    return toPart(
      yard,
      prices,
      pinnedUnits(yard),
      scale,
      placed,
      grain > 1 ? { grain } : {},
      size * loader.stairs.longest,
    );
  };
  // At this grain there are no more sums than steps.
  return weigh(1) ?? weigh(Math.ceil(largest(capacities.filter(Number.isFinite)) / (steps - 1)))!;
}
