// The fractional chromatic number, cheapest step first.
import { pick } from '../../core/arrays';
import { coreSize } from '../coloring/efforts';
import type { ColoringRace } from '../coloring/parts';
import { raiseByLp, relax, type Round, solveRound } from '../coloring/relaxation';
import { coloring } from '../coloring/solve';
import { sweepColoring } from '../coloring/sweep';
import { cliqueBound, EqualWeights } from '../coloring/weights';
import { type Diagram, subdiagram, withShortestCut } from '../../core/intervals/diagram';
import { allArcs } from '../../models/arcs';
import type { Race } from '../../search/race';
import { growingEffort } from '../../search/schedule';
import { TUNING } from '../../search/tuning';
import { type Cover, coverOfColoring, offerCover } from './cover';
import { decompose } from './decompose';
import { canFold, searchFolded } from './folding';

function offerRound({ arcs, solution }: Round, race: Race<Cover>): void {
  if (solution.objective < race.upper) offerCover(race, 'LP', decompose(arcs, solution.values));
}

/** The coloring leaves its weights as soon as they pass a whole number. Where they are few, their LP is quick. */
function sharpen(whole: Diagram, race: Race<Cover>): void {
  const { ids, maxWeight } = race.weighting;
  if (maxWeight <= 1 || ids.length > TUNING.core.smallShare * whole.size) return;
  raiseByLp('core LP', withShortestCut(subdiagram(whole, ids.toSorted())), race);
}

/** The diagram's ids must be 0..n-1, in its own order. */
export function solveFractional(whole: Diagram, race: Race<Cover>): void {
  const diagram = withShortestCut(whole);

  // 1. A coloring is a cover, and its certificates hold here too. Often that is the whole answer.
  const colors: ColoringRace = race.branch((phase) => {
    race.offerWeighting(phase, colors.weighting);
    if (colors.upper < race.upper) offerCover(race, phase, coverOfColoring(whole, colors.answer!));
  });
  const coloringTurns = coloring(diagram, colors);
  coloringTurns.next();
  if (race.shouldStop()) return;
  sharpen(whole, race);

  // 2. Lifted weights, which the coloring takes only as far as the next whole number.
  // Where they are any good the graph is tight all over, and only the full LP will do.
  const equalWeights = EqualWeights.tryOn(diagram, pick(colors.answer!, diagram.ids), race);
  equalWeights?.lift();

  // 3. A cover with a small denominator. That gets one try where the LP is quick or has no rival.
  const isLpNext = equalWeights !== undefined || diagram.size <= TUNING.exact.lpFirst;
  for (const effort of growingEffort()) {
    if (race.shouldStop()) return;
    if (!equalWeights || diagram.size <= TUNING.core.least) searchFolded(diagram, effort, race);
    if (isLpNext || coreSize(diagram, race.lower, effort) === diagram.size) break;
    if (coloringTurns.next().done && !canFold(diagram.size, race.upper)) return;
  }

  // 4. The full LP, by pricing.
  for (const round of relax('LP', diagram, race)) offerRound(round, race);
}

/** The method 'cg': CG's relaxation with every arc. */
export function solveFractionalByModel(diagram: Diagram, race: Race<Cover>): void {
  // HiGHS is told of neither: they are there so that a time limit still finds an answer and a certificate.
  cliqueBound(diagram, race, 0);
  offerCover(race, 'sweep', coverOfColoring(diagram, sweepColoring(diagram)));
  cliqueBound(diagram, race);
  const round = diagram.size > 0 && solveRound('LP', allArcs('CG', diagram), race);
  if (round) offerRound(round, race);
}
