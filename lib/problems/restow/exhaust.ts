// The exhaustive searches as techniques. Each raises the bound by one at a time, until it finds a plan.
import type { Race } from '../../search/race';
import type { Technique } from '../../search/schedule';
import { TUNING } from '../../search/tuning';
import type { Estimate } from './estimates';
import { ExactSearch, type Verdict } from './exact';
import { Meter } from './meter';
import { RoutingSearch } from './routing/search';
import { type Heading, type Plan, restowsIn } from './voyage';

type Search = (restows: number) => Generator<void, Verdict>;

function* exhaust(phase: string, { restore }: Heading, within: Search, race: Race<Plan>): Technique {
  while (!race.shouldStop()) {
    const restows = race.lower;
    const search = within(restows);
    let step = search.next();
    for (; !step.done && race.lower === restows; step = search.next()) yield;
    if (!step.done) continue;
    if (step.value === 'too large') return;
    if (step.value === 'none') race.offerSearchBound(phase, restows + 1);
    else race.offerAnswer(phase, restore(step.value), restowsIn(step.value));
  }
}

/** One for each heading, with its estimate. */
export function callByCall(headings: Heading[], estimates: Estimate[], race: Race<Plan>): Technique[] {
  const { slots, share } = TUNING.restow.exact;
  const { stacks, height } = headings[0].voyage;
  if (stacks * height > slots) return [];
  return headings.map((heading, i) => {
    const meter = new Meter(race, share);
    const within: Search = (restows) => new ExactSearch(heading.voyage, estimates[i], meter, restows).run();
    return exhaust('exact search', heading, within, race);
  });
}

export function* unitByUnit(heading: Heading, race: Race<Plan>): Technique {
  const search = new RoutingSearch(heading.voyage, new Meter(race));
  yield* exhaust('routing', heading, (restows) => search.run(restows), race);
}
