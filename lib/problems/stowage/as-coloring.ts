// Where the height matters little, the coloring engine is the fastest way to both sides: its bounds always
// hold, and its colorings are plans whenever no stack is too high.
import { coloring } from '../coloring/solve';
import { offerRealWeights } from '../../search/certify';
import type { Race } from '../../search/race';
import type { Technique } from '../../search/schedule';
import { TUNING } from '../../search/tuning';
import type { Cargo, Plan } from './cargo';
import { weighCargo } from './weights';

function planOf({ diagram, counts, height }: Cargo, colors: Int32Array): Plan | undefined {
  const heights = new Int32Array(diagram.size);
  const plan: Plan = [];
  for (const [at, type] of diagram.owner.entries()) {
    const isStart = diagram.start[type] === at;
    if ((heights[colors[type]] += isStart ? counts[type] : -counts[type]) > height) return undefined;
    if (!isStart) continue;
    const lot = (plan[colors[type]] ??= { types: [], copies: [], times: 1 });
    lot.types.push(type);
    lot.copies.push(counts[type]);
  }
  return plan.filter(({ types }) => types.length > 0);
}

export function* asColoring(cargo: Cargo, race: Race<Plan>): Technique {
  const { diagram, counts, heightBinds, height } = cargo;
  let weighed = 0;
  const passOn = (phase: string): void => {
    const plan = colors.upper < race.upper && planOf(cargo, colors.answer!);
    if (plan) race.offerAnswer(phase, plan, plan.length);
    const { ids, weights } = colors.weighting;
    const canWeigh = !heightBinds || ids.length ** 2 * height < TUNING.certificate.work;
    if (colors.certified > Math.max(race.certified, weighed) && canWeigh) {
      weighed = colors.certified;
      const perUnit = new Float64Array(diagram.size);
      ids.forEach((type, i) => (perUnit[type] = weights[i] / counts[type]));
      offerRealWeights(race, phase, perUnit, (whole) => weighCargo(cargo, whole));
    }
    if (colors.lower > colors.certified) race.offerSearchBound(phase, colors.lower);
  };
  // Once the colors are as few as the bound, only the height can call for more stacks.
  const colors: Race<Int32Array> = race.branch(passOn, () => colors.upper <= race.lower);
  yield* coloring(diagram, colors);
}
