// The default method, cheapest step first. Each technique has its own file; this one only schedules them.
import { largest, pick } from '../../core/arrays';
import { colorsById, type Diagram, withShortestCut } from '../../core/intervals/diagram';
import { growingEffort, inTurns, type Technique } from '../../search/schedule';
import { TUNING } from '../../search/tuning';
import { extend, recolor } from './ascent';
import { coreOf, coreSize } from './core';
import { colorOnArcs, searchExactly } from './exact';
import { longestFirstColoring } from './longest-first';
import { type ColoringRace, openParts, type Part } from './parts';
import { peelCore, Peeling } from './peel';
import { raiseByPrices } from './price-bound';
import { Prices, pricesFit } from './prices';
import { raiseByLp } from './relaxation';
import { isWide, shed, shedInBatch } from './shed';
import { sweepColoring } from './sweep';
import { searchFits, type Stall } from './tabu';
import { cliqueBound, EqualWeights } from './weights';

/** The diagram's ids must be 0..n-1. */
export function* coloring(whole: Diagram, race: ColoringRace): Technique {
  const diagram = withShortestCut(whole);
  const offer = (phase: string, colors: Int32Array): boolean =>
    race.offerAnswer(phase, colorsById(diagram, colors).colors, largest(colors, -1) + 1);

  // 1. A first answer, with a first bound.
  let first = sweepColoring(diagram);
  cliqueBound(diagram, race, 0);
  offer('sweep', first);

  // 2. A better one, where there are colors enough to waste.
  if (race.upper > TUNING.longestFirst.colors && !race.shouldStop()) {
    const better = longestFirstColoring(diagram);
    if (offer('longest first', better)) first = better;
  }

  // 3. A largest clique.
  cliqueBound(diagram, race);
  if (race.shouldStop()) return;

  // Each component that still has too many colors gets turns of its own.
  yield* inTurns(openParts(diagram, first, race).map(closeGap), race);
}

function* closeGap(part: Part): Technique {
  const { diagram, race } = part;
  if (!part.isOpen()) return;

  // 4. Equal weights. Where they come close, the graph is tight all over.
  const equalWeights = EqualWeights.tryOn(diagram, part.colors, race);
  const isEven = equalWeights !== undefined && race.lower > TUNING.lifting.colors;

  while (!searchFits(diagram.size, part.colorCount) && part.isOpen()) yield shedInBatch(part);
  const peeling = new Peeling(part);
  for (const effort of growingEffort()) {
    // 5. Tabu search: down from the best coloring while the gap is wide, and else up from the bound.
    let stalls = part.isOpen() && isWide(part) && !isEven ? shed(part, effort) : [];
    if (part.isOpen() && stalls.length === 0) stalls = recolor(part, effort, isEven);
    if (!part.isOpen()) return;

    if (race.side !== 'answer') {
      // 6. Lifting.
      if (isEven && effort === 1) equalWeights.lift();
      if (part.isOpen()) explainStalls(part, stalls, effort);
    }

    // 9. The entropy peel on the whole part, once no core is much smaller.
    const isGapWide = part.colorCount > race.lower + TUNING.peel.wideGap;
    if (isEven || isGapWide || coreSize(diagram, race.lower, effort) === diagram.size)
      peeling.takeTurn(effort);
    yield;
  }
}

function explainStalls(part: Part, stalls: Stall[], effort: number): void {
  const { diagram, race } = part;
  const bound = race.lower;

  // 7. A core where the search stalls too, and its prices. It grows with the effort until it is the whole part.
  const core = coreOf(stalls, effort, race, isWide(part) ? TUNING.core.wideShare * diagram.size : 0);
  if (!core) return;
  const isAllowed = pricesFit(core) && raiseByPrices(new Prices(core), effort, race);
  if (race.lower > bound || !part.isOpen()) return;

  // 8. The core's peel, and a search from there.
  if (core !== diagram && core.size >= TUNING.peel.coreShare * diagram.size) {
    extend('entropy peel', part, core, peelCore(core, race), effort);
    if (race.lower > bound || !part.isOpen()) return;
  }

  // The solvers cost far more, so they lag some turns behind, but for clause learning where no weights can help.
  const lagging = effort / TUNING.exact.lag;
  if (isAllowed && core === diagram && bound <= TUNING.exact.satColors) searchOn(part, core, effort);
  else if (lagging >= 1) callSolvers(part, stalls, lagging);
}

function callSolvers(
  part: Part,
  stalls: Stall[],
  effort: number,
  retries: number = TUNING.core.retries,
): void {
  const { diagram, race } = part;
  const { satColors, extendShare, lpFirst } = TUNING.exact;
  const bound = race.lower;
  const core = coreOf(stalls, effort, race);
  if (!core) return;

  // 9. The core's LP.
  const isWhole = core === diagram;
  const arcs = raiseByLp(isWhole ? 'full LP' : 'core LP', core, race);
  if (race.lower > bound || !part.isOpen()) return;

  // 10. The LP allows the bound, so let a MIP color the core on the LP's arcs, and search from there.
  // A stall then shows what the core was missing.
  if (arcs && bound > satColors && core.size >= extendShare * diagram.size) {
    const stall = extend('core MIP', part, core, colorOnArcs(arcs, effort, race), effort);
    if (stall && retries > 0 && part.isOpen()) return callSolvers(part, [stall], effort, retries - 1);
  }

  // Where the full LP is cheap it goes first, as a certificate is the better proof.
  if (part.isOpen() && (isWhole || diagram.size > lpFirst)) searchOn(part, core, effort);
}

/** 11. Exact search. */
function searchOn(part: Part, core: Diagram, effort: number): void {
  extend(
    'exact search',
    part,
    core,
    searchExactly(core, pick(part.race.answer!, core.ids), effort, part.race),
    effort,
  );
}
