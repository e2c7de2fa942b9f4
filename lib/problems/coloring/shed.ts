// For a wide gap on a large graph: take colors away one at a time, so that each moment has a better answer.
import { TUNING } from '../../search/tuning';
import type { Part } from './parts';
import { type Stall, TabuSearch } from './tabu';

export function isWide({ diagram, colorCount, race }: Part): boolean {
  return diagram.size >= TUNING.shed.size && colorCount > race.lower + TUNING.shed.gap;
}

/** Goes on from the best coloring until the gap is narrow, or it stalls. */
export function shed(part: Part, effort: number): Stall[] {
  const { diagram, colors, colorCount, race } = part;
  const search = new TabuSearch(diagram, colorCount - 1, race.random, { colors });
  while (search.run(effort * TUNING.shed.patience * colorCount, race)) {
    part.keep('tabu search', search.stacks.colors);
    if (search.stacks.colorCount <= race.lower + TUNING.shed.gap) return [];
    search.dropColor();
  }
  return [search.stall()];
}
