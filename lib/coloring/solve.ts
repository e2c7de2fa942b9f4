// The default method, cheapest step first. Each technique has its own file; this one only schedules them.
import { largest } from '../arrays';
import { colorsById, type Diagram, withShortestCut } from '../intervals/diagram';
import { growingEffort, inTurns, type Technique } from '../search/schedule';
import { TUNING } from '../tuning';
import { coreSize, stuckCore } from './core';
import { descendInBatch, Descent } from './descent';
import { searchExactly } from './exact';
import { type ColoringRace, openParts, type Part } from './parts';
import { raiseByLp } from './relaxation';
import { sweepColoring } from './sweep';
import { searchFits } from './tabu';
import { cliqueBound, EqualWeights } from './weights';

/** The diagram's ids must be 0..n-1. */
export function* coloring(whole: Diagram, race: ColoringRace): Technique {
  // 1. A first answer.
  const diagram = withShortestCut(whole);
  const first = sweepColoring(diagram);
  race.offerAnswer('sweep', colorsById(diagram, first).colors, largest(first, -1) + 1);

  // 2. A clique.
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

  while (!searchFits(diagram.size, part.colorCount) && part.isOpen()) yield descendInBatch(part);
  const descent = new Descent(part, equalWeights !== undefined);
  let isLpDone = false;

  for (const effort of growingEffort()) {
    // 5. Tabu search, until it stalls.
    descent.run(effort);
    if (!part.isOpen()) return;
    if (race.side !== 'answer') {
      // 6. Lifting.
      if (effort === 1) equalWeights?.lift();
      if (!part.isOpen()) return;

      // 7. The LP on a core where the search stalls too: one that would prove the coloring, or else gain one.
      const bound = race.lower;
      const size = coreSize(diagram, bound, effort);
      let core = stuckCore(descent.search!, part.colorCount - 1, size, race);
      if (!core && bound < part.colorCount - 1) core = stuckCore(descent.search!, bound, size, race);
      if (core && !isLpDone) raiseByLp(core === diagram ? 'full LP' : 'core LP', core, race);
      isLpDone ||= core === diagram;

      // 8. Exact search. Where the full LP is cheap it goes first, as a certificate is the better proof.
      if (core && race.lower === bound && effort >= TUNING.exact.effort && (isLpDone || diagram.size > TUNING.exact.lpFirst)) {
        const found = searchExactly(core, core.ids.map((id) => race.answer![id]), effort, race);
        if (found && core === diagram) part.keep(found);
        part.publish('exact search');
      }
    }
    yield;
  }
}
