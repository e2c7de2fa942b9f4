// A cover of value p/q is a coloring with p colors in which every interval gets q of them. Replace each
// interval by q that cross one another, and the tabu search finds it far sooner than an LP would.
import { indexesWhere } from '../../core/arrays';
import { stuckCore } from '../coloring/core';
import { coreSize } from '../coloring/efforts';
import { raiseByLp } from '../coloring/relaxation';
import { TabuSearch } from '../coloring/tabu';
import { type Diagram, folded, subdiagram, withShortestCut } from '../../core/intervals/diagram';
import { FRACTIONAL_GAP, type Race } from '../../search/race';
import { TUNING } from '../../search/tuning';
import { type Cover, coverOfColoring, offerCover } from './cover';

interface Fraction {
  colorCount: number;
  fold: number;
}

/** The least p/q with q up to `mostFold` that is `bound` or more. */
function fractionAbove(bound: number, mostFold: number): Fraction {
  let best = { colorCount: Infinity, fold: 1 };
  for (let fold = 1; fold <= mostFold; fold++) {
    const colorCount = Math.ceil(bound * (1 - FRACTIONAL_GAP) * fold);
    if (colorCount * best.fold < best.colorCount * fold) best = { colorCount, fold };
  }
  return best;
}

export function canFold(copies: number, colorCount: number): boolean {
  return 2 * copies * colorCount <= TUNING.fractional.foldedSize;
}

/** Searches at a simple fraction just above the bound. If that stalls, tries to raise the bound on a core. */
export function searchFolded(diagram: Diagram, effort: number, race: Race<Cover>): void {
  const affordable = Math.sqrt(Math.max(1, TUNING.fractional.foldedSize / (2 * diagram.size * race.lower)));
  const { colorCount, fold } = fractionAbove(
    race.lower,
    Math.min(TUNING.fractional.fold * Math.sqrt(effort), affordable),
  );
  if (!canFold(diagram.size * fold, colorCount)) return;

  const copies = folded(diagram, new Int32Array(diagram.size).fill(fold));
  const search = new TabuSearch(copies, colorCount, race.random);
  if (search.run(TUNING.tabu.patience * colorCount * effort, race)) {
    offerCover(race, 'tabu search', coverOfColoring(copies, search.stacks.colors, fold));
    return;
  }
  const size = coreSize(diagram, race.lower, effort);
  const ids = new Set(stuckCore(search.stall(), size * fold, race)?.ids);
  const members = indexesWhere(diagram.size, (i) => ids.has(diagram.ids[i]));
  if (members.length > 0) raiseByLp('core LP', withShortestCut(subdiagram(diagram, members)), race);
}
