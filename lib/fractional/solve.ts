// The fractional chromatic number, cheapest step first.
import { indexesWhere } from '../arrays';
import { coreSize, stuckCore } from '../coloring/core';
import { raiseByLp, relax, type Round, solveRound } from '../coloring/relaxation';
import { sweepColoring } from '../coloring/sweep';
import { searchFits, TabuSearch } from '../coloring/tabu';
import { cliqueBound, EqualWeights } from '../coloring/weights';
import { type Diagram, subdiagram, withShortestCut } from '../intervals/diagram';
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

/**
 * Searches at a simple fraction just above the bound, and raises the bound on a core when that stalls.
 * Returns when the full LP would do better.
 */
function searchFolded(diagram: Diagram, race: Race<Cover>): void {
  const { fold: mostFold, cells } = TUNING.fractional;
  for (const effort of growingEffort()) {
    const fits = Math.sqrt(Math.max(1, cells / (2 * diagram.size * race.lower)));
    const { colorCount, fold } = fractionAbove(race.lower, Math.min(mostFold, fits));
    if (race.shouldStop() || !searchFits(diagram.size * fold, colorCount)) return;
    const copies = folded(diagram, fold);
    const search = new TabuSearch(copies, colorCount, race.random);
    if (search.run(TUNING.tabu.patience * colorCount * effort, race)) {
      return offerCover(race, 'tabu search', coverOfColoring(copies, search.stacks.colors, fold));
    }
    const size = coreSize(diagram, race.lower, effort);
    if (size === diagram.size) return;
    const ids = new Set(stuckCore(search, colorCount, size * fold, race)?.ids);
    const core = subdiagram(diagram, indexesWhere(diagram.size, (i) => ids.has(diagram.ids[i])));
    if (core.size > 0) raiseByLp('core LP', withShortestCut(core), race);
  }
}

export function solveFractional(whole: Diagram, race: Race<Cover>): void {
  const diagram = withShortestCut(whole);
  const colors = firstCover(diagram, race);
  if (race.shouldStop()) return;
  EqualWeights.tryOn(diagram, colors, race)?.lift();
  searchFolded(diagram, race);
  if (race.shouldStop()) return;
  for (const round of relax('LP', diagram, race)) offerRound(round, race);
}

/** The method 'cg': CG's relaxation with every arc. */
export function solveFractionalByModel(diagram: Diagram, race: Race<Cover>): void {
  firstCover(diagram, race);
  const round = diagram.size > 0 && solveRound('LP', allArcs('CG', diagram), race);
  if (round) offerRound(round, race);
}
