// Plans by the cover search, from the entropy prices.
import { stacksOf } from '../../../core/intervals/units';
import { findCover } from '../../../search/cover/search';
import type { Race } from '../../../search/race';
import { TUNING } from '../../../search/tuning';
import { asLongAs, type Work } from '../../../search/turns';
import type { Uniform } from '../../fit/entropy/uniform';
import type { Lot, Plan } from '../cargo';

/** The stack of each unit. */
function colorsOf({ typeOf }: Uniform, plan: Plan): Int32Array {
  const stacks = plan.flatMap((lot) => new Array<Lot>(lot.times).fill(lot));
  const places: number[][] = [];
  stacks.forEach(({ types, copies }, stack) => {
    types.forEach((type, i) => (places[type] ??= []).push(...new Array<number>(copies[i]).fill(stack)));
  });
  return typeOf.map((type) => places[type].pop()!);
}

function* cover(
  uniform: Uniform,
  prices: Float64Array,
  setCount: number,
  serial: number,
  race: Race<Plan>,
): Work {
  const task = {
    diagram: uniform.units,
    setCount,
    height: uniform.height,
    prices,
    colors: () => colorsOf(uniform, race.answer!),
  };
  const { spare, again } = TUNING.stowCover;
  const changes = setCount > race.lower ? spare : serial > 1 && again;
  const search = findCover(task, { ...TUNING.cover.stowage, ...changes }, serial, race.random);
  const colors = yield* asLongAs(() => setCount < race.upper, search);
  if (!colors) return;
  const plan = uniform.planOf(stacksOf(uniform.units, colors)).map((pattern) => ({ ...pattern, times: 1 }));
  race.offerAnswer('cover search', plan, plan.length);
}

/** The prices are fitted to the bound. */
export function* coverAgainAndAgain(uniform: Uniform, prices: () => Float64Array, race: Race<Plan>): Work {
  // The second thread leaves the quick attempt to the first.
  for (let serial = race.role === 'second' ? 2 : 1; race.lower < race.upper; serial++) {
    // The bound may be out of reach, so the stacks above it are made sure of first, by the first thread.
    for (let least = race.lower + 1; least < race.upper && race.role !== 'second';) {
      const stacks = (least + race.upper - 1) >> 1;
      yield* cover(uniform, prices(), stacks, serial, race);
      if (race.upper > stacks) least = stacks + 1;
    }
    yield* cover(uniform, prices(), race.lower, serial, race);
  }
}
