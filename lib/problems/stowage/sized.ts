// Stowage with unequal sizes, as a series of questions to `fit`: does everything go into so many stacks?
// A plan that leaves nothing out says yes. Prices that prove any penalty say no, and are a certificate here too.
import { greatestCommonDivisor } from '../../core/fit/amounts';
import type { Relaxation } from '../../core/fit/types';
import type { Race } from '../../search/race';
import type { Technique } from '../../search/schedule';
import { TUNING } from '../../search/tuning';
import type { Weighting } from '../../search/weighting';
import { pricedParts, weighStacks } from '../fit/certificate';
import { EMPTY, weightOf } from '../fit/pattern';
import { fitting } from '../fit/solve';
import { sweepPlan } from '../fit/sweep';
import { fullestTypes, penaltyOf, type Plan, type Yard } from '../fit/yard';

export interface SizedWeighting extends Weighting {
  relaxation?: Relaxation;
}

function withStacks(single: Yard, count: number): Yard {
  const capacities = new Float64Array(count).fill(single.capacities[0]);
  return { ...single, capacities, pins: new Array(count).fill(EMPTY) };
}

function offerPlan(race: Race<Plan>, phase: string, plan: Plan): void {
  const used = plan.filter(({ types }) => types.length > 0);
  race.offerAnswer(phase, used, used.length);
}

function offerWeights(
  single: Yard,
  race: Race<Plan>,
  phase: string,
  weighting: Omit<SizedWeighting, 'total'>,
): void {
  const total = weighting.ids.reduce((sum, type, i) => sum + single.counts[type] * weighting.weights[i], 0);
  if (Number.isSafeInteger(total)) race.offerWeighting(phase, { ...weighting, total });
}

/** Each unit that is there at the fullest moment weighs its size. */
function fullestMoment(single: Yard, race: Race<Plan>): void {
  const ids = fullestTypes(single);
  const unit = ids.reduce((divisor, type) => greatestCommonDivisor(divisor, single.sizes[type]), 0);
  const weights = new Float64Array(ids).map((type) => single.sizes[type] / unit);
  if (ids.length <= TUNING.sized.weighedTypes) {
    const prices = new Float64Array(single.counts.length);
    ids.forEach((type, i) => (prices[type] = weights[i]));
    const { placed, relaxation } = weighStacks(single, prices);
    offerWeights(single, race, 'fullest moment', { ids, weights, maxWeight: placed, relaxation });
  }
  const maxWeight = Math.floor(single.capacities[0] / unit);
  offerWeights(single, race, 'fullest moment', { ids, weights, maxWeight, relaxation: { poured: true } });
}

function firstPlan(single: Yard, race: Race<Plan>): void {
  for (let count = 2 * race.lower + 1; !race.answer; count *= 4) {
    const yard = withStacks(single, count);
    const plan = sweepPlan(yard);
    if (penaltyOf(yard, plan) === 0) offerPlan(race, 'sweep', plan);
  }
}

/** Ends when it is known whether `count` stacks will do. */
function* ask(single: Yard, count: number, race: Race<Plan>): Technique {
  const yard = withStacks(single, count);
  const passOn = (phase: string): void => {
    if (own.upper === 0) offerPlan(race, phase, own.answer!);
    for (const { types, prices, placed, relaxation, bound } of pricedParts(own)) {
      if (bound === 0 || relaxation.poured) continue;
      offerWeights(single, race, phase, {
        ids: types,
        weights: prices,
        maxWeight: placed / count,
        relaxation,
      });
    }
    if (own.lower > 0) race.offerSearchBound(phase, count + 1);
  };
  const own: Race<Plan> = race.branch(passOn, () => count < race.lower || count >= race.upper);
  const heaviestFirst = race.answer!.toSorted((a, b) => weightOf(b, yard.sizes) - weightOf(a, yard.sizes));
  // Only a plan that leaves nothing out is of use, so any other counts as the least penalty there is.
  own.offerAnswer('start', heaviestFirst.slice(0, count), 1);
  yield* fitting(yard, own);
}

/** `single` has one stack, and penalties of 1. */
export function stowSized(single: Yard, race: Race<Plan>): void {
  fullestMoment(single, race);
  firstPlan(single, race);
  const open = new Map<number, Technique>();
  try {
    while (!race.shouldStop()) {
      const isOpen = (count: number): boolean => count >= race.lower && count < race.upper;
      const middle = [...open.keys()].find((count) => count > race.lower && count < race.upper - 1);
      const counts = new Set([middle ?? (race.lower + race.upper) >> 1, race.upper - 1, race.lower]);
      for (const count of counts) {
        if (!isOpen(count) || race.shouldStop()) continue;
        if (!open.has(count)) open.set(count, ask(single, count, race));
        open.get(count)!.next();
      }
      for (const [count, question] of open) if (!isOpen(count) && open.delete(count)) question.return();
    }
  } finally {
    for (const question of open.values()) question.return();
  }
}
