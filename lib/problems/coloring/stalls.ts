// What follows a stall of the search: find a core where it stalls too, and prove or color that.
import { TUNING } from '../../search/tuning';
import { finish } from '../../search/turns';
import { coreOf } from './core';
import { raiseByPrices } from './entropy/bound';
import { Prices, pricesFit } from './entropy/prices';
import type { WholePrices } from './entropy/whole';
import type { Part } from './parts';
import { coreSolvers, relaxation } from './rare-steps';
import { isWide } from './shed';
import type { Stall } from './tabu';

/** What else is at work on the part. */
interface Others {
  whole?: WholePrices;
  isDiving: boolean;
}

export function explainStalls(
  part: Part,
  stalls: Stall[],
  effort: number,
  { whole, isDiving }: Others,
): void {
  const { diagram, race } = part;
  const bound = race.lower;
  let isAllowed = whole?.allowsBound;
  const isSettled = (): boolean => race.lower > bound || !part.isOpen();

  // 9. A core. It grows with the effort until it is the whole part.
  const core = coreOf(stalls, effort, race, isWide(part) ? TUNING.core.wideShare * diagram.size : 0);
  if (!core) return;

  // 10. Its entropy prices, as a bound. What is short by a hair needs the LP, which comes at once where the
  // core is small, or the graph so large that its own prices are far off.
  const isLarge = diagram.size > TUNING.exact.lpFirst;
  const isSmall = core.size < TUNING.core.smallShare * diagram.size;
  const isByAHair = !isWide(part) && !(whole && part.isFarOff);
  const isLpNext = isByAHair && core !== diagram && (isLarge || isSmall);
  if (!isAllowed && (!whole || isLpNext) && pricesFit(core)) {
    const verdict = finish(raiseByPrices(new Prices(core), race, isLpNext ? core.size : 0), race);
    isAllowed = verdict && core === diagram;
    if (isLpNext && !isLarge && !verdict && !isSettled()) relaxation().raiseByLp('core LP', core, race);
  }
  if (isSettled()) return;

  // The solvers cost far more, so they lag some turns behind, but for clause learning where no weights can help.
  const lagging = effort / (isAllowed ? TUNING.exact.allowedLag : TUNING.exact.lag);
  // Rounding is for neither a small graph nor a long line, where the cover search and the dives do better.
  const roundings = isDiving || !isLarge ? 0 : TUNING.core.roundings;
  if (isAllowed && bound <= TUNING.exact.fewColors) coreSolvers().searchOn(part, core, effort);
  else if (isLpNext && isLarge) coreSolvers().callSolvers(part, core, effort, roundings, whole);
  else if (lagging >= 1)
    coreSolvers().callSolvers(part, coreOf(stalls, lagging, race), lagging, roundings, whole);
}
