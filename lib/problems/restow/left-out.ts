// For voyages of many calls. The units that are never restowed fit the stacks, so `fit` leaves out no more
// units than there are restows. Its bound is a bound here, and if it leaves none out, its plan is optimal.
import type { Race } from '../../search/race';
import type { Technique } from '../../search/schedule';
import { TUNING } from '../../search/tuning';
import { asDepot, usable, type Vessel } from '../../verify/restow-vessel';
import { contestOf } from '../fit/problem';
import { fitting } from '../fit/solve';
import { type Plan as FitPlan, toYard } from '../fit/yard';
import { offerCertificate } from './certificate';
import { paced } from './meter';
import type { Plan } from './voyage';

export function* leftOut(vessel: Vessel, race: Race<Plan>): Technique {
  const { starts, ends } = vessel.calls;
  if (usable(vessel).height > TUNING.restow.tallest) return;
  const depot = asDepot(vessel);
  const contest = contestOf({ depot, touching: 'disjoint', seed: 0 });
  const report = (): void => {
    if (fit.upper > 0 && fit.certified <= race.certified) return void race.offerSearchBound('fit', fit.lower);
    const { penalty, stacks, certificate } = contest.present(fit.answer!, fit);
    offerCertificate(race, 'fit', certificate, fit.certified);
    if (penalty > 0) return;
    const plan = stacks.map((items) =>
      items.map((item) => ({ start: starts[item], end: ends[item], goal: ends[item] })),
    );
    race.offerAnswer('fit', plan, 0);
  };
  const fit: Race<FitPlan> = race.branch(report, () => fit.upper > 0 && fit.upper <= race.lower);
  yield* paced(fitting(toYard(depot, 'disjoint').yard, fit), fit, starts.length);
}
