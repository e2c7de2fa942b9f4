// For a wide gap: take colors away one at a time, so that each moment has a better answer.
import { TUNING } from '../../search/tuning';
import type { Part } from './parts';
import { type Stall, TabuSearch } from './tabu';

/** On so large a graph, a search at the bound would have nothing to show for too long. */
export function isWide({ diagram, colorCount, race }: Part): boolean {
  return diagram.size >= TUNING.shed.size && colorCount > race.lower + TUNING.shed.gap;
}

/** Goes on from the best coloring until the gap is narrow, or it stalls. `pause` is called ever more seldom. */
function descend(part: Part, patience: number, pause?: () => void): Stall[] {
  const { diagram, colors, colorCount, race } = part;
  const search = new TabuSearch(diagram, colorCount - 1, race.random, { colors, window: TUNING.shed.window });
  for (let pauseAt = TUNING.shed.firstPause * diagram.size; search.run(patience, race); search.dropColor()) {
    part.keep('tabu search', search.stacks.colors);
    if (search.moves > pauseAt) {
      pause?.();
      pauseAt = 2 * search.moves;
    }
    if (search.stacks.colorCount <= race.lower + TUNING.shed.gap) return [];
  }
  return [search.stall()];
}

/** It may take minutes to stall, so the bound has a try now and then. */
export function shed(part: Part, effort: number, raiseBound: () => void): Stall[] {
  const { patience, mostPatience } = TUNING.shed;
  const moves = Math.min(
    patience * part.colorCount,
    (mostPatience * part.diagram.size ** 1.5) / part.colorCount,
  );
  return descend(part, effort * moves, raiseBound);
}

/** Takes away those that go with ease. */
export function shedBriefly(part: Part, effort: number): void {
  descend(part, effort * TUNING.shed.briefPatience * part.diagram.size);
}
