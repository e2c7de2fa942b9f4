// Solves parts of a yard side by side. Their bounds add up, each rounded up on its own, which the LP of the
// whole cannot do. Their plans are put together, less whatever is then in the way.
import type { Race } from '../../search/race';
import type { Technique } from '../../search/schedule';
import { TUNING } from '../../search/tuning';
import { offerParts, type Priced, pricedParts } from './certificate';
import { append, type Pattern } from './pattern';
import { SubYard } from './sub-yard';
import { leftOutOf, penaltyOf, type Plan, type Yard } from './yard';

export type Method = (yard: Yard, race: Race<Plan>) => Technique;

interface Part {
  sub: SubYard;
  race: Race<Plan>;
  turns: Technique;
}

/** `base`, with each part's best plan in place of what it had for those types. */
function together(yard: Yard, base: Plan, parts: Part[]): Plan {
  const isReplaced = new Uint8Array(yard.counts.length);
  for (const { sub } of parts) for (const type of sub.free) isReplaced[type] = 1;
  const plans = parts.map(({ sub, race }) => sub.outward(race.answer!));
  return base.map((old, stack) => {
    const entries = ({ types, copies }: Pattern): number[][] => types.map((type, i) => [type, copies[i]]);
    const all = [
      ...entries(old).filter(([type]) => !isReplaced[type]),
      ...plans.flatMap((plan) => entries(plan[stack])),
    ];
    const pattern: Pattern = { types: [], copies: [] };
    for (const [type, copies] of all.sort((a, b) => a[0] - b[0])) append(pattern, type, copies);
    return pattern;
  });
}

function offerBounds(race: Race<Plan>, parts: Part[]): void {
  let work = 0;
  const checkable = (priced: Priced): boolean => (work += priced.work) <= TUNING.parts.checkWork;
  offerParts(race, 'parts', parts.flatMap((part) => pricedParts(part.race)).filter(checkable));
  race.offerSearchBound(
    'parts',
    Math.min(
      race.upper,
      parts.reduce((total, part) => total + part.race.lower, 0),
    ),
  );
}

/** `mend` takes a plan whose parts may be in each other's way. Without it, they must be independent. */
export function* byParts(
  yard: Yard,
  groups: Int32Array[],
  race: Race<Plan>,
  method: Method,
  mend?: (clashing: Plan) => void,
): Technique {
  const base = race.answer!;
  const left = leftOutOf(yard, base);
  const parts: Part[] = [];
  let [hasNewPlan, hasNewBound] = [false, false];
  const begin = (free: Int32Array): Part => {
    const sub = new SubYard(yard, free);
    const own: Race<Plan> = race.branch(() => (hasNewBound = true));
    const plan = sub.inward(base);
    // A part that alone costs as much as the best plan need not be solved any further.
    own.offerAnswer('parts', plan, Math.min(penaltyOf(sub.yard, plan), race.upper));
    parts.push({ sub, race: own, turns: method(sub.yard, own) });
    return parts[parts.length - 1];
  };
  const report = (): void => {
    if (hasNewBound) offerBounds(race, parts);
    if (hasNewPlan) {
      const plan = together(yard, base, parts);
      if (mend) mend(plan);
      else race.offerAnswer('parts', plan, penaltyOf(yard, plan));
    }
    [hasNewPlan, hasNewBound] = [false, false];
  };

  try {
    let open: (Part | Int32Array)[] = groups.filter((free) => free.some((type) => left[type] > 0));
    // A report costs a pass over the whole yard, so small parts share one.
    const batch = Math.ceil(open.length / TUNING.parts.reports);
    while (open.length > 0 && !race.shouldStop()) {
      open = open.flatMap((entry, i) => {
        if (race.shouldStop()) return [];
        const part = entry instanceof Int32Array ? begin(entry) : entry;
        const before = part.race.upper;
        const isOver = part.turns.next().done || part.race.met;
        if (isOver) part.turns.return();
        hasNewPlan ||= part.race.upper < before;
        if (!mend && (i + 1) % batch === 0) report();
        return isOver ? [] : [part];
      });
      report();
      yield;
    }
  } finally {
    for (const { turns } of parts) turns.return();
  }
}
