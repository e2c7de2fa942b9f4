// The native solvers on a core: its LP, a MIP on that LP's arcs, and exact search.
import type { Diagram } from '../../core/intervals/diagram';
import { TUNING } from '../../search/tuning';
import { extend } from './ascent';
import { coreOf } from './core';
import type { WholePrices } from './entropy/whole';
import { colorOnArcs, searchExactly } from './exact';
import type { Part } from './parts';
import { raiseByLp } from './relaxation';

export function callSolvers(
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
export function searchOn(part: Part, core: Diagram, effort: number): void {
  extend('exact search', part, core, searchExactly(core, effort, part.race), effort);
}
