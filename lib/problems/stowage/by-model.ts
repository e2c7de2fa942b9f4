// The method 'cg': the paper's CG_H, with one interval for each unit, solved to the end on HiGHS.
import type { Diagram } from '../../core/intervals/diagram';
import { stacksOf } from '../../core/intervals/units';
import { allArcs } from '../../models/arcs';
import { cgHModel } from '../../models/cg-h';
import { solveMip } from '../../search/mip';
import type { Race } from '../../search/race';
import type { Cargo, Plan } from './cargo';
import { firstPlan } from './solve';

/** The ids of `units` are the cargo's types. */
export function stowByModel(cargo: Cargo, units: Diagram, race: Race<Plan>): void {
  // HiGHS is not told of it: it is there so that a time limit still finds an answer and a certificate.
  firstPlan(cargo, race);
  const built = cgHModel(allArcs('CG_H', units), cargo.height, 'flow', false);
  const offer = (colors: Int32Array): void => {
    const plan = stacksOf(units, colors).map((types) => ({ types, copies: types.map(() => 1), times: 1 }));
    race.offerAnswer('CG_H', plan, plan.length);
  };
  if (units.size > 0) solveMip('CG_H', built, race, offer, { stopper: race.settings.stopper });
}
