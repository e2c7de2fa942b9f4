// The default method, cheapest step first. Each technique has its own file; this one only schedules them.
import { largest } from '../../core/arrays';
import { colorsById, type Diagram, withShortestCut } from '../../core/intervals/diagram';
import { growingEffort, inTurns, type Technique } from '../../search/schedule';
import { TUNING } from '../../search/tuning';
import type { AfterStalls } from './after-stalls';
import { effortsOf } from './efforts';
import { afterStalls } from './late-steps';
import { longestFirstColoring } from './longest-first';
import { type ColoringRace, openParts, type Part } from './parts';
import { QuickBound } from './quick-bound';
import { recolor } from './recolor';
import { sweepColoring } from './sweep';
import { aboveAllCliques, cliqueBound, EqualWeights } from './weights';
import { zigzagColoring } from './zigzag';

/** The diagram's ids must be 0..n-1. */
export function* coloring(whole: Diagram, race: ColoringRace): Technique {
  const diagram = withShortestCut(whole);
  const offer = (phase: string, colors: Int32Array): boolean =>
    race.offerAnswer(phase, colorsById(diagram, colors).colors, largest(colors, -1) + 1);

  // 1. A first answer, with a first bound.
  let first = sweepColoring(diagram);
  cliqueBound(diagram, race, 0);
  offer('sweep', first);

  // 2 and 3. A better one, where there are colors enough to waste, and a largest clique. An even graph needs neither.
  const hasMany = race.upper > TUNING.longestFirst.colors && !race.shouldStop();
  const equalWeights = hasMany ? aboveAllCliques(diagram, first, race) : undefined;
  if (!equalWeights) {
    const better = hasMany && longestFirstColoring(diagram, race);
    if (better && offer('longest first', better)) first = better;
    cliqueBound(diagram, race);
  }
  if (race.shouldStop()) return;

  // Each component that still has too many colors gets turns of its own.
  const parts = openParts(diagram, first, race);
  yield* inTurns(
    parts.map((part) => closeGap(part, equalWeights)),
    race,
  );
}

function* closeGap(part: Part, known: EqualWeights | undefined): Technique {
  const { diagram, race } = part;
  // The rest of step 2, for a dense graph in a book.
  const zigzag = part.isOpen() && zigzagColoring(diagram, part.colorCount);
  if (zigzag) part.keep('zigzag', zigzag);
  if (!part.isOpen()) return;

  // 4. Equal weights. Where they come close, the graph is tight all over.
  const equalWeights = known?.diagram === diagram ? known : EqualWeights.tryOn(diagram, part.colors, race);
  const isEven = equalWeights !== undefined && race.lower > TUNING.lifting.colors;

  const quickBound = new QuickBound(part, isEven ? equalWeights : undefined);
  const laterSteps = (): AfterStalls => new (afterStalls().AfterStalls)(part, isEven);
  // The second thread asks for its duty at once.
  let rest = race.role === 'second' ? laterSteps() : undefined;
  for (const turn of growingEffort()) {
    const efforts = rest?.effortsIn(turn) ?? effortsOf(turn);

    // 5. Tabu search. 6 and 7. The bound has a try as soon as the search is in doubt.
    const raiseBound = (isFarShort: boolean): void => quickBound.takeTurn(efforts.exchange, isFarShort);
    const isSearching = efforts.search > 0 && part.isOpen();
    const stalls = isSearching ? recolor(part, efforts.search, isEven, raiseBound) : [];
    if (!part.isOpen()) return;

    // 8 to 18. Bundles, cores, dives and entropy prices.
    (rest ??= laterSteps()).takeTurn(stalls, turn);
    yield;
  }
}
