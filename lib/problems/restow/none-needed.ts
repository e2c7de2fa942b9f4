// No restow is needed exactly when `stow` needs no more stacks than the ship has.
import { toDiagram } from '../../core/intervals/rank';
import type { Race } from '../../search/race';
import { inTurns, type Technique } from '../../search/schedule';
import { TUNING } from '../../search/tuning';
import { asColoring } from '../stowage/as-coloring';
import { type Plan as Lots, toCargo } from '../stowage/cargo';
import { entropy } from '../stowage/entropy/technique';
import { patterns } from '../stowage/patterns';
import { firstPlan, repackBest } from '../stowage/solve';
import { unitTabu } from '../stowage/tabu';
import { paced } from './meter';
import type { Plan, Voyage } from './voyage';

export function* noneNeeded({ loads, stacks, height }: Voyage, race: Race<Plan>): Technique {
  if (height > TUNING.restow.tallest) return;
  const trips = loads.flat();
  const spans = {
    starts: Float64Array.from(trips, ({ start }) => start),
    ends: Float64Array.from(trips, ({ end }) => end),
    counts: Int32Array.from(trips, ({ count }) => count),
  };
  const cargo = toCargo(spans, toDiagram(spans), height);

  const planOf = (lots: Lots): Plan => {
    const plan = lots.flatMap(({ types, copies, times }) => {
      const pieces = types.flatMap((type, i) => {
        const { start, end } = trips[cargo.items.items[type]];
        return new Array<Plan[0][0]>(copies[i]).fill({ start, end, goal: end });
      });
      return new Array<Plan[0]>(times).fill(pieces);
    });
    return Array.from({ length: stacks }, (_, stack) => plan[stack] ?? []);
  };
  const stowing: Race<Lots> = race.branch(
    () => stowing.upper <= stacks && race.offerAnswer('stow', planOf(stowing.answer!), 0),
    () => race.lower > 0 || stowing.lower > stacks,
  );
  firstPlan(cargo, stowing);
  // A wide ship seldom needs a restow, so there `stow` gets more techniques and a fair share.
  const { peel, pause } = TUNING.restow;
  const isWide = stacks > peel.from;
  const chosen = isWide ? [asColoring, unitTabu, entropy, patterns, repackBest] : [asColoring, patterns];
  const techniques = chosen.map((technique) => technique(cargo, stowing));
  yield* paced(inTurns(techniques, stowing), stowing, trips.length, isWide ? pause.wide : pause.most);
}
