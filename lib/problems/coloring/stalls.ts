// What follows a stall of the search: find a core where it stalls too, and prove or color that.
import type { Diagram } from '../../core/intervals/diagram';
import { TUNING } from '../../search/tuning';
import { extend } from './ascent';
import { coreOf } from './core';
import { colorOnArcs, searchExactly } from './exact';
import type { Part } from './parts';
import type { WholePrices } from './entropy/whole';
import { finish } from '../../search/turns';
import { raiseByPrices } from './entropy/bound';
import { Prices, pricesFit } from './entropy/prices';
import { raiseByLp } from './relaxation';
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
  const isLpNext = !isWide(part) && core !== diagram && (isLarge || isSmall);
  if (!isAllowed && (!whole || isLpNext) && pricesFit(core)) {
    const verdict = finish(raiseByPrices(new Prices(core), race, isLpNext ? core.size : 0), race);
    isAllowed = verdict && core === diagram;
    if (isLpNext && !isLarge && !verdict && !isSettled()) raiseByLp('core LP', core, race);
  }
  if (isSettled()) return;

  // The solvers cost far more, so they lag some turns behind, but for clause learning where no weights can help.
  const lagging = effort / (isAllowed ? TUNING.exact.allowedLag : TUNING.exact.lag);
  // Rounding is for neither a small graph nor a long line, where the cover search and the dives do better.
  const roundings = isDiving || !isLarge ? 0 : TUNING.core.roundings;
  if (isAllowed && bound <= TUNING.exact.fewColors) searchOn(part, core, effort);
  else if (isLpNext && isLarge) callSolvers(part, core, effort, roundings, whole);
  else if (lagging >= 1) callSolvers(part, coreOf(stalls, lagging, race), lagging, roundings, whole);
}

function callSolvers(
  part: Part,
  core: Diagram | undefined,
  effort: number,
  roundings: number,
  whole: WholePrices | undefined,
): void {
  const { diagram, race } = part;
  const { satColors, extendShare, lpFirst } = TUNING.exact;
  const bound = race.lower;
  if (!core) return;

  // 11. The core's LP, unless it could give neither a bound nor arcs to round.
  const isWhole = core === diagram;
  const isOfUse = roundings > 0 || !whole?.allowsBound;
  const arcs = isOfUse ? raiseByLp(isWhole ? 'full LP' : 'core LP', core, race) : undefined;
  if (race.lower > bound || !part.isOpen()) return;
  if (arcs && isWhole) whole?.learnCover(bound);

  // 12. The LP allows the bound, so let a MIP color the core on the LP's arcs, and search from there.
  // A stall then shows what the core was missing.
  if (arcs && roundings > 0 && bound > satColors && core.size >= extendShare * diagram.size) {
    const stall = extend('core MIP', part, core, colorOnArcs(arcs, effort, race), effort);
    if (stall && roundings > 1 && part.isOpen())
      return callSolvers(part, coreOf([stall], effort, race), effort, roundings - 1, whole);
  }

  // Where the full LP is cheap it goes first, as a certificate is the better proof.
  if (part.isOpen() && (isWhole || diagram.size > lpFirst)) searchOn(part, core, effort);
}

/** 13. Exact search. */
function searchOn(part: Part, core: Diagram, effort: number): void {
  extend('exact search', part, core, searchExactly(core, effort, part.race), effort);
}
