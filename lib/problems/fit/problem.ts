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
import { dealt } from './deal';
import { joined } from './pattern';
import { fitting } from './solve';
import { type Plan, toYard } from './yard';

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

export function contestOf({ depot, touching }: Data & Settings): Contest<Plan, Fit> {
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
        ...dealt(
          plan.map((pattern, stack) => joined(pattern, yard.pins[stack])),
          items,
          depot.counts,
        ),
        proof: lower > certified ? 'search' : 'certificate',
        certificate: { parts: checked.parts },
      };
    },
    check: (result) => checkFit(instance, depot, result, checked!.proved),
  };
}
