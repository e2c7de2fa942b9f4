// Any prices bound the penalty: a unit that is left out costs at least its price, and those that are placed
// are worth at most the heaviest load of each stack. With whole prices that proof is exact.
import { indexesWhere, largest, pick, sum } from '../../core/arrays';
import { greatestCommonDivisor } from '../../core/fit/amounts';
import type { Relaxation } from '../../core/fit/types';
import type { Race } from '../../search/race';
import { TUNING } from '../../search/tuning';
import { NO_WEIGHTS, roundedBound, type Weighting } from '../../search/weighting';
import { kindsOf, pricingSize, sharesRun, stepsFor } from './kinds';
import { Loader } from './loader';
import { pinnedUnits, type Plan, type Yard } from './yard';

/** The most that all stacks together can hold under some whole prices. */
export interface Weighed {
  placed: number;
  relaxation: Relaxation;
  /** About what `verify` will spend on it. */
  work: number;
}

/** A part of the certificate, over the types of the whole yard. */
export interface Priced extends Weighed {
  types: Int32Array;
  prices: Float64Array;
  scale: number;
  bound: number;
}

/** A race holds the certificate as a weighting whose total is the bound. */
interface Pricing extends Weighting {
  parts: Priced[];
}

export function pricedParts(race: Race<Plan>): Priced[] {
  return (race.weighting as Partial<Pricing>).parts ?? [];
}

export function offerParts(race: Race<Plan>, phase: string, parts: Priced[]): void {
  // A race that looks only for plans below some penalty has no use for a higher bound.
  const total = Math.min(sum(parts.map(({ bound }) => bound)), race.upper);
  const pricing: Pricing = { ...NO_WEIGHTS, total, maxWeight: 1, parts };
  race.offerWeighting(phase, pricing);
}

/** `pinned` are the pins that `weighed` has reckoned with. */
export function toPart(
  yard: Yard,
  prices: Float64Array,
  scale: number,
  weighed: Weighed,
  pinned: Int32Array,
): Priced {
  const types = indexesWhere(prices.length, (type) => prices[type] > 0 || pinned[type] > 0);
  let [total, step] = [0, 0];
  for (const type of types) {
    total += prices[type] * yard.counts[type];
    if (prices[type] > 0) step = greatestCommonDivisor(step, yard.penalties[type]);
  }
  const excess = { ...NO_WEIGHTS, total: total - weighed.placed, maxWeight: scale * step };
  return {
    ...weighed,
    types: pick(yard.diagram.ids, types),
    prices: new Float64Array(types).map((type) => prices[type]),
    scale,
    bound: excess.total > 0 && Number.isSafeInteger(total) ? step * roundedBound(excess) : 0,
  };
}

export function weighStacks(yard: Yard, prices: Float64Array): Weighed {
  const { diagram, counts, sizes, capacities } = yard;
  const size = pricingSize(yard);
  const steps = stepsFor(size);
  const kinds = kindsOf(yard);
  const weigh = (grain: number): Weighed | undefined => {
    const inGrains = (amount: number): number => Math.floor(amount / grain);
    const loader = new Loader(diagram, sizes.map(inGrains), steps);
    let placed = 0;
    for (const [i, kind] of kinds.entries()) {
      if (!sharesRun(kinds[i - 1], kind))
        loader.solve(kind.types, prices, counts, inGrains(kind.capacity), kind.pins);
      if (!loader.stairs.exact) return undefined;
      placed += kind.stacks.length * loader.weightAt(inGrains(kind.capacity));
    }
    return { placed, relaxation: grain > 1 ? { grain } : {}, work: size * loader.stairs.longest };
  };
  // At this grain there are no more sums than steps.
  return weigh(1) ?? weigh(Math.ceil(largest(capacities.filter(Number.isFinite)) / (steps - 1)))!;
}

/** Rounds real prices, which are at most the penalties, and weighs every stack under them. */
export function certify(yard: Yard, realPrices: Float64Array): Priced {
  const { counts, penalties } = yard;
  const total = penalties.reduce((sum, penalty, type) => sum + penalty * counts[type], 1);
  const scale = Math.min(TUNING.fit.priceScale, Math.floor(Number.MAX_SAFE_INTEGER / total));
  const prices = realPrices.map((price, type) => (counts[type] > 0 ? Math.round(price * scale) : 0));
  return toPart(yard, prices, scale, weighStacks(yard, prices), pinnedUnits(yard));
}
