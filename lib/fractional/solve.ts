// The fractional chromatic number, cheapest step first.
import { hardCore } from '../coloring/core';
import { relax, type Round, solveRound } from '../coloring/relaxation';
import { sweepColoring } from '../coloring/sweep';
import { TabuSearch } from '../coloring/tabu';
import { cliqueBound, equalWeightsBound } from '../coloring/weights';
import { type Diagram, withShortestCut } from '../intervals/diagram';
import { allArcs } from '../models/arcs';
import type { Race } from '../search/race';
import { growingEffort } from '../search/schedule';
import { TUNING } from '../tuning';
import { type Cover, coverOfColoring, offerCover } from './cover';
import { decompose } from './decompose';
import { folded, fractionAbove } from './folding';

function firstCover(diagram: Diagram, race: Race<Cover>): Int32Array {
  const colors = sweepColoring(diagram);
  offerCover(race, 'sweep', coverOfColoring(diagram, colors));
  cliqueBound(diagram, race);
  return colors;
}

function offerRound({ arcs, solution }: Round, race: Race<Cover>): void {
  if (solution.objective < race.upper) offerCover(race, 'LP', decompose(arcs, solution.values));
}

/** Searches at a simple fraction just above the bound, and raises the bound from the core when that stalls. */
function searchFolded(diagram: Diagram, colors: Int32Array, race: Race<Cover>): void {
  const { fold: mostFold, cells } = TUNING.fractional;
  let size = TUNING.core.size * race.lower;
  for (const effort of growingEffort()) {
    const fits = Math.sqrt(Math.max(1, cells / (2 * diagram.size * race.lower)));
    const { colorCount, fold } = fractionAbove(race.lower, Math.min(mostFold, fits));
    if (race.shouldStop() || 2 * diagram.size * fold * colorCount > TUNING.tabu.cells) return;
    const copies = folded(diagram, fold);
    const search = new TabuSearch(copies, colorCount, race.random);
    if (search.run(TUNING.tabu.patience * colorCount * effort, race)) {
      return offerCover(race, 'tabu search', coverOfColoring(copies, search.stacks.colors, fold));
    }
    if (size > diagram.size / 2 || size > TUNING.core.largest) return;
    const hardness = new Float64Array(diagram.size);
    search.weights.forEach((weight, i) => (hardness[Math.floor(i / fold)] += weight));
    const core = hardCore(diagram, hardness, Math.ceil(size), Math.floor(race.lower));
    if (core.diagram.size > 0)
      Array.from(
        relax(
          'core LP',
          core.diagram,
          core.members.map((i) => colors[i]),
          race,
        ),
      );
    size *= TUNING.core.growth;
  }
}

export function solveFractional(whole: Diagram, race: Race<Cover>): void {
  const diagram = withShortestCut(whole);
  const colors = firstCover(diagram, race);
  if (race.shouldStop()) return;
  equalWeightsBound(diagram, colors, race)?.();
  searchFolded(diagram, colors, race);
  if (race.shouldStop()) return;
  for (const round of relax('LP', diagram, colors, race)) offerRound(round, race);
}

/** The method 'cg': CG's relaxation with every arc. */
export function solveFractionalByModel(diagram: Diagram, race: Race<Cover>): void {
  firstCover(diagram, race);
  const round = diagram.size > 0 && solveRound('LP', allArcs('CG', diagram), race);
  if (round) offerRound(round, race);
}
