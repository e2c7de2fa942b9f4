// From above: search with as few colors as the bound allows, and take one more whenever the search stalls.
// On large graphs this is far quicker than taking colors away from a coloring that is already whole.
import { groupBy, indexesWhere, largest, pick, range } from '../../core/arrays';
import { largestClique } from '../../core/graph/clique';
import { type Diagram, subdiagram } from '../../core/intervals/diagram';
import type { Race } from '../../search/race';
import { TUNING } from '../../search/tuning';
import type { Part } from './parts';
import { UNCOLORED } from './stacks';
import { sweepColoring } from './sweep';
import { searchFits, type Stall, TabuSearch } from './tabu';

interface Ascent {
  /** Absent if `mostColors` were not enough. */
  colors?: Int32Array;
  /** The last stall, then the first. */
  stalls: Stall[];
}

/** Gives whatever is still uncolored new colors. */
function completed({ diagram, stacks }: TabuSearch): Int32Array {
  const rest = indexesWhere(diagram.size, (i) => stacks.colors[i] === UNCOLORED);
  const colors = stacks.colors.slice();
  sweepColoring(subdiagram(diagram, rest)).forEach(
    (color, i) => (colors[rest[i]] = stacks.colorCount + color),
  );
  return colors;
}

/** Runs the search to a whole coloring, if it can within `mostColors`. */
export function ascend(search: TabuSearch, mostColors: number, effort: number, race: Race<unknown>): Ascent {
  const { stacks } = search;
  // Another thread may show meanwhile that there are too few colors, or that there is no gain in so many.
  const [lower, upper] = [race.lower, race.upper];
  const isTooFew = (): boolean => race.lower > Math.max(lower, stacks.colorCount);
  const isTooMany = (): boolean => race.upper < upper && race.upper <= stacks.colorCount;
  const stopper = { shouldStop: () => race.shouldStop() || isTooFew() || isTooMany() };
  let stalls: Stall[] = [];
  const { patience, reward, leastPatience } = TUNING.tabu;
  // Later stalls come sooner, so that a bound far below the truth costs little more than a tight one.
  const movesAt = (attempt: number): number =>
    effort * stacks.colorCount * Math.max(patience / attempt, leastPatience);
  for (let attempt = 1; !search.run(movesAt(attempt), stopper, effort * reward); attempt++) {
    if (race.shouldStop() || isTooMany()) return { colors: completed(search), stalls };
    if (!isTooFew()) stalls = [search.stall(), ...stalls.slice(-1)];
    if (stacks.colorCount === mostColors) return { stalls };
    search.addColor();
  }
  return { colors: stacks.colors, stalls };
}

/** `isEven` says that equal weights nearly prove the bound: all intervals are then equally hard. */
export function recolor(part: Part, effort: number, isEven: boolean): Stall[] {
  const { diagram, race } = part;
  const { equalWeight, equalPatience } = TUNING.tabu;
  const mostColors = part.colorCount - 1;
  const beginning = isEven ? { mostColors, colors: part.colors, firstWeight: equalWeight } : { mostColors };
  // A thread that leans to the bound leaves the long searches to the others.
  const stretch = (race.side === 'bound' ? Math.sqrt(effort) : effort) * (isEven ? equalPatience : 1);
  const search = new TabuSearch(diagram, race.lower, race.random, beginning);
  const { colors, stalls } = ascend(search, mostColors, stretch, race);
  if (colors) part.keep('tabu search', colors);
  return stalls;
}

/** Searches at the bound from a coloring of the core, whose intervals start heavy. Returns its stall, if any. */
export function extend(
  part: Part,
  core: Diagram,
  coreColors: Int32Array | undefined,
  effort: number,
): Stall | undefined {
  if (!coreColors) return undefined;
  const { diagram, race } = part;
  const colorOf = new Map(Array.from(core.ids, (id, i) => [id, coreColors[i]]));
  const colors = diagram.ids.map((id) => colorOf.get(id) ?? UNCOLORED);
  const search = new TabuSearch(diagram, race.lower, race.random, { colors });
  colors.forEach((color, i) => color !== UNCOLORED && (search.weights[i] = TUNING.tabu.coreWeight));
  if (!search.run(TUNING.tabu.patience * race.lower * Math.sqrt(effort), race)) return search.stall();
  part.keep('core MIP', search.stacks.colors);
  return undefined;
}

/** For a part too large to search whole: saves colors within a random batch of its color classes. */
export function recolorBatch(part: Part): void {
  const { diagram, colorCount, race } = part;
  const order = race.random.shuffle(range(colorCount));
  const colors = pick(order, part.colors);
  const { offsets } = groupBy(colors, colorCount);
  let batch = 2;
  while (batch < colorCount && searchFits(offsets[batch + 1], batch + 1, TUNING.tabu.batchCells)) batch++;

  const members = indexesWhere(diagram.size, (i) => colors[i] < batch);
  const chosen = subdiagram(diagram, members);
  const least = largestClique(chosen, () => race.shouldStop()).length;
  if (least >= batch) return;
  const search = new TabuSearch(chosen, least, race.random, { mostColors: batch - 1 });
  const found = ascend(search, batch - 1, TUNING.tabu.batchEffort, race).colors;
  if (!found) return;
  const saved = batch - largest(found) - 1;
  const merged = colors.map((color) => color - saved);
  members.forEach((member, i) => (merged[member] = found[i]));
  part.keep('tabu search', merged);
}
