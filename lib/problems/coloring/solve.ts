// The default method, cheapest step first. Each technique has its own file; this one only schedules them.
import { largest, pick } from '../../core/arrays';
import { colorsById, type Diagram, withShortestCut } from '../../core/intervals/diagram';
import { growingEffort, inTurns, type Technique } from '../../search/schedule';
import { TUNING } from '../../search/tuning';
import { extend, recolor, recolorBatch } from './ascent';
import { coreSize, stuckCore } from './core';
import { colorOnArcs, searchExactly } from './exact';
import { type ColoringRace, openParts, type Part } from './parts';
import { raiseByLp } from './relaxation';
import { sweepColoring } from './sweep';
import { searchFits, type Stall } from './tabu';
import { cliqueBound, EqualWeights } from './weights';

/** The diagram's ids must be 0..n-1. */
export function* coloring(whole: Diagram, race: ColoringRace): Technique {
  // 1. A first answer, with a first bound.
  const diagram = withShortestCut(whole);
  const first = sweepColoring(diagram);
  cliqueBound(diagram, race, 0);
  race.offerAnswer('sweep', colorsById(diagram, first).colors, largest(first, -1) + 1);

  // 2. A largest clique.
  cliqueBound(diagram, race);
  if (race.shouldStop()) return;

  // 3. Each component that still has too many colors gets turns of its own.
  yield* inTurns(openParts(diagram, first, race).map(closeGap), race);
}

function* closeGap(part: Part): Technique {
  const { diagram, race } = part;
  if (!part.isOpen()) return;

  // 4. Equal weights.
  const equalWeights = EqualWeights.tryOn(diagram, part.colors, race);

  while (!searchFits(diagram.size, part.colorCount) && part.isOpen()) yield recolorBatch(part);
  for (const effort of growingEffort()) {
    // 5. Tabu search at the bound, with one more color at each stall.
    const stalls = part.isOpen() ? recolor(part, effort, equalWeights !== undefined) : [];
    if (!part.isOpen()) return;

    if (race.side !== 'answer') {
      // 6. Lifting.
      if (effort === 1) equalWeights?.lift();
      if (part.isOpen()) explainStalls(part, stalls, effort);
    }
    yield;
  }
}

function explainStalls(
  part: Part,
  stalls: Stall[],
  effort: number,
  retries: number = TUNING.core.retries,
): void {
  const { diagram, race } = part;
  const { satColors, extendShare, lpFirst } = TUNING.exact;
  const bound = race.lower;

  // 7. A core where the search stalls too: one that would prove the coloring, or else raise the bound by one.
  const size = coreSize(diagram, bound, effort);
  let core: Diagram | undefined;
  for (const stall of stalls) if (stall.colorCount >= bound) core ??= stuckCore(stall, size, race);
  if (!core) return;

  // 8. Its LP. The core grows with the effort until it is the whole part.
  const isWhole = core === diagram;
  const arcs = raiseByLp(isWhole ? 'full LP' : 'core LP', core, race);
  if (race.lower > bound || !part.isOpen()) return;

  // 9. The LP allows the bound, so let a MIP color the core on the LP's arcs, and search from there.
  // A stall then shows what the core was missing.
  if (arcs && bound > satColors && core.size >= extendShare * diagram.size) {
    const stall = extend(part, core, colorOnArcs(arcs, effort, race), effort);
    if (stall && retries > 0 && part.isOpen()) return explainStalls(part, [stall], effort, retries - 1);
  }

  // 10. Exact search. Where the full LP is cheap it goes first, as a certificate is the better proof.
  if (part.isOpen() && (isWhole || diagram.size > lpFirst)) {
    extend(part, core, searchExactly(core, pick(race.answer!, core.ids), effort, race), effort);
  }
}
