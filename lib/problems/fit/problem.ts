import type { Groups } from '../../core/arrays';
import { CAPACITY } from '../../core/fit/amounts';
import { requirePinsHold } from '../../core/fit/pins';
import { type Depot, readDepot } from '../../core/fit/read';
import { STACKS } from '../../core/fit/stacks';
import type { Fit, FitItems, FitOptions, PricedPart } from '../../core/fit/types';
import { type Contest, runContest } from '../../search/contest';
import { runToEnd } from '../../search/schedule';
import { checkFit } from '../../verify/fit';
import { provedPenalty } from '../../verify/fit-bound';
import { Instance } from '../../verify/instance';
import type { Problem, Settings } from '../problem';
import { type Priced, pricedParts } from './certificate';
import { joined } from './pattern';
import { fitting } from './solve';
import { type Plan, toYard, type Yard } from './yard';

interface Data {
  depot: Depot;
}

export const problem: Problem<[items: FitItems, options: FitOptions], Data, Fit> = {
  rules: { stacks: STACKS, capacity: CAPACITY },
  read(input, options) {
    const depot = readDepot(input, options);
    requirePinsHold(depot, options.touching);
    return { depot };
  },
  solve: (job, hooks) => runContest(contestOf(job), job.seed, hooks),
};

/** Deals each type's items out to the places that the plan has for that type. The last ones are left out. */
function dealt(
  plan: Plan,
  { pins }: Yard,
  { items, offsets }: Groups,
  counts: Int32Array,
): Pick<Fit, 'stacks' | 'leftOut'> {
  const next = offsets.slice();
  const left = counts.slice();
  const stacks = plan.map((pattern, number) => {
    const { types, copies } = joined(pattern, pins[number]);
    const stack: number[] = [];
    types.forEach((type, i) => {
      for (let copy = 0; copy < copies[i]; copy++) {
        const item = items[next[type]];
        stack.push(item);
        if (--left[item] === 0) next[type]++;
      }
    });
    return stack;
  });
  const leftOut: number[] = [];
  left.forEach((units, item) => {
    while (units-- > 0) leftOut.push(item);
  });
  return { stacks, leftOut };
}

function partOf({ types, prices, scale, relaxation }: Priced, { items, offsets }: Groups): PricedPart {
  const part: PricedPart = { items: [], prices: [], scale, ...relaxation };
  types.forEach((type, i) => {
    for (let at = offsets[type]; at < offsets[type + 1]; at++) {
      part.items.push(items[at]);
      part.prices.push(prices[i]);
    }
  });
  return part;
}

function contestOf({ depot, touching }: Data & Settings): Contest<Plan, Fit> {
  const { yard, items } = toYard(depot, touching);
  const instance = new Instance(depot, touching);
  // The plan improves far more often than the certificate, which takes longer to check.
  let checked: { from: Priced[]; parts: PricedPart[]; proved: number | string } | undefined;
  return {
    whole: true,
    solve: (race) => runToEnd(fitting(yard, race)),
    present(plan, race) {
      const from = pricedParts(race);
      if (checked?.from !== from) {
        const parts = from.map((priced) => partOf(priced, items));
        checked = { from, parts, proved: provedPenalty(instance, depot, { parts }) };
      }
      const { lower, upper, certified } = race;
      return {
        status: lower === upper ? 'optimal' : 'feasible',
        penalty: upper,
        lowerBound: lower,
        ...dealt(plan, yard, items, depot.counts),
        proof: lower > certified ? 'search' : 'certificate',
        certificate: { parts: checked.parts },
      };
    },
    check: (result) => checkFit(instance, depot, result, checked!.proved),
  };
}
