// For a wide gap on a large graph: take colors away one at a time, so that each moment has a better answer.
import { groupBy, indexesWhere, integers, pick, range } from '../../core/arrays';
import { type Diagram, subdiagram } from '../../core/intervals/diagram';
import type { Race } from '../../search/race';
import { TUNING } from '../../search/tuning';
import type { Part } from './parts';
import { searchFits, type Stall, TabuSearch } from './tabu';

/** Goes on from a whole coloring until `fewest` colors are left, or it stalls. */
function shedColors(
  diagram: Diagram,
  colors: Int32Array,
  { colorCount, fewest, patience }: { colorCount: number; fewest: () => number; patience: number },
  race: Race<unknown>,
  keep: (colors: Int32Array) => void,
): Stall | undefined {
  const search = new TabuSearch(diagram, colorCount - 1, race.random, { colors, stopper: race });
  while (search.run(patience, race)) {
    keep(search.stacks.colors);
    if (search.stacks.colorCount <= fewest()) return undefined;
    search.dropColor();
  }
  return search.stall();
}

export function isWide({ diagram, colorCount, race }: Part): boolean {
  return diagram.size >= TUNING.shed.size && colorCount > race.lower + TUNING.shed.gap;
}

export function shed(part: Part, effort: number): Stall[] {
  const { diagram, colors, colorCount, race } = part;
  const patience = effort * TUNING.shed.patience * colorCount;
  const fewest = (): number => race.lower + TUNING.shed.gap;
  const keep = (found: Int32Array): void => part.keep('tabu search', found);
  const stall = shedColors(diagram, colors, { colorCount, fewest, patience }, race, keep);
  return stall ? [stall] : [];
}

/** For a part too large to search whole: the same within a random batch of its colors, and the last of them. */
export function shedInBatch(part: Part): void {
  const { diagram, colorCount, race } = part;
  const { batchPatience, batchTail } = TUNING.shed;
  const tail = Math.min(batchTail, colorCount >> 1);
  const { offsets } = groupBy(part.colors, colorCount);
  const sizeOf = (color: number): number => offsets[color + 1] - offsets[color];
  const bySize = range(colorCount).sort((a, b) => sizeOf(a) - sizeOf(b));
  race.random.shuffle(bySize.subarray(tail));
  let batch = 0;
  for (let size = 0; batch < colorCount; batch++) {
    size += sizeOf(bySize[batch]);
    if (batch >= 2 && !searchFits(size, batch + 1)) break;
  }

  // The batch gets the last colors, with the smallest at the very end.
  const renamed = integers(colorCount);
  bySize.forEach((color, place) => (renamed[color] = colorCount - 1 - place));
  const colors = pick(renamed, part.colors);
  const others = colorCount - batch;
  const members = indexesWhere(diagram.size, (i) => colors[i] >= others);
  const own = pick(colors, members).map((color) => color - others);
  const limits = { colorCount: batch, fewest: () => 1, patience: batchPatience * batch };
  shedColors(subdiagram(diagram, members), own, limits, race, (found) => {
    members.forEach((member, i) => (colors[member] = others + found[i]));
    part.keep('tabu search', colors);
  });
}
