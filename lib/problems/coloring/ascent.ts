// From above: search with as few colors as the bound allows, and take more whenever the search stalls.
// It reaches the optimum sooner than taking colors away one at a time, but has nothing to show until the end.
import { indexesWhere } from '../../core/arrays';
import { type Diagram, subdiagram } from '../../core/intervals/diagram';
import type { Race } from '../../search/race';
import { TUNING } from '../../search/tuning';
import type { Part } from './parts';
import { UNCOLORED } from './stacks';
import { sweepColoring } from './sweep';
import { type Stall, TabuSearch } from './tabu';

interface Ascent {
  /** Absent if `mostColors` were not enough. */
  colors?: Int32Array;
  /** The last stall, then the first. */
  stalls: Stall[];
}

/** Gives whatever is still uncolored new colors. */
export function completed(diagram: Diagram, partial: Int32Array, colorCount: number): Int32Array {
  const rest = indexesWhere(diagram.size, (i) => partial[i] === UNCOLORED);
  const colors = partial.slice();
  sweepColoring(subdiagram(diagram, rest)).forEach((color, i) => (colors[rest[i]] = colorCount + color));
  return colors;
}

interface Manner {
  /** A try at the bound, which breaks in on the way to the first stall. */
  raiseBound?: () => void;
  /** It breaks in once, if the search stays far short of a whole coloring. */
  whenFarShort?: () => void;
  /** A factor on the reward and on the moves for each interval, and on all patience while little is uncolored. */
  stamina?: number;
}

function isFarShort(search: TabuSearch, stamina: number): boolean {
  const { moves, colors, share } = TUNING.tabu.farShort;
  const { fewestUncolored, diagram } = search;
  if (search.moves <= stamina * moves * diagram.size) return false;
  return search.colorsFor(fewestUncolored) > colors && fewestUncolored > share * diagram.size;
}

/** Runs the search to a whole coloring, if it can within `mostColors`. */
export function ascend(
  search: TabuSearch,
  mostColors: number,
  effort: number,
  race: Race<unknown>,
  { raiseBound, whenFarShort, stamina = 1 }: Manner = {},
): Ascent {
  const { stacks } = search;
  // The bounds may show meanwhile that there are too few colors, or that there is no gain in so many.
  const [lower, upper] = [race.lower, race.upper];
  const isTooFew = (): boolean => race.lower > Math.max(lower, stacks.colorCount);
  const isTooMany = (): boolean => race.upper < upper && race.upper <= stacks.colorCount;
  const stopper = { shouldStop: () => race.shouldStop() || isTooFew() || isTooMany() };
  let stalls: Stall[] = [];
  const { patience, reward, leastPatience, perInterval, doubt, near, stride } = TUNING.tabu;
  // Later stalls come sooner, so that a bound far below the truth costs little more than a tight one.
  const movesAt = (attempt: number): number =>
    effort * stacks.colorCount * Math.max(patience / attempt, leastPatience) +
    (attempt === 1 ? effort * stamina * perInterval * search.diagram.size : 0);
  const isBreakDue = (): boolean => whenFarShort !== undefined && isFarShort(search, stamina);
  const untilBreak = { shouldStop: () => stopper.shouldStop() || isBreakDue() };
  const run = (moves: number): boolean => {
    if (search.run(moves, untilBreak, effort * stamina * reward)) return true;
    if (!isBreakDue() || stopper.shouldStop()) return false;
    whenFarShort!();
    whenFarShort = undefined;
    return !stopper.shouldStop() && run(moves);
  };
  const isNear = (): boolean => search.colorsFor(search.uncoloredCount) < near;
  const succeeds = (attempt: number): boolean => {
    let moves = movesAt(attempt);
    const more = (stamina - 1) * moves;
    if (attempt === 1 && raiseBound) {
      if (run(doubt * moves)) return true;
      if (!stopper.shouldStop()) raiseBound();
      if (stopper.shouldStop()) return false;
      moves *= 1 - doubt;
    }
    return run(moves) || (isNear() && !stopper.shouldStop() && run(more));
  };
  for (let attempt = 1; !succeeds(attempt);) {
    if (race.shouldStop() || isTooMany())
      return { colors: completed(search.diagram, stacks.colors, stacks.colorCount), stalls };
    if (!isTooFew()) {
      stalls = [search.stall(), ...stalls.slice(-1)];
      attempt++;
    }
    if (stacks.colorCount === mostColors) return { stalls };
    const shortage = search.colorsFor(search.fewestUncolored);
    const more = isTooFew() ? race.lower - stacks.colorCount : Math.floor(stride * shortage);
    search.addColors(Math.min(Math.max(more, 1), mostColors - stacks.colorCount));
  }
  return { colors: stacks.colors, stalls };
}

/** Searches from a coloring of the hard intervals, which start heavy, until all have a color or it stalls. */
export function searchAround(
  { diagram, race }: Part,
  colors: Int32Array,
  colorCount: number,
  effort: number,
): TabuSearch {
  const search = new TabuSearch(diagram, colorCount, race.random, { colors });
  colors.forEach((color, i) => color !== UNCOLORED && search.stacks.setWeight(i, TUNING.tabu.coreWeight));
  search.run(TUNING.tabu.patience * colorCount * Math.sqrt(effort), race);
  return search;
}

/** The same at the bound, from a coloring of the core. Returns its stall, if any. */
export function extend(
  phase: string,
  part: Part,
  core: Diagram,
  coreColors: Int32Array | undefined,
  effort: number,
): Stall | undefined {
  if (!coreColors) return undefined;
  const colorOf = new Map(Array.from(core.ids, (id, i) => [id, coreColors[i]]));
  const colors = part.diagram.ids.map((id) => colorOf.get(id) ?? UNCOLORED);
  const search = searchAround(part, colors, part.race.lower, effort);
  if (search.uncoloredCount > 0) return search.stall();
  part.keep(phase, search.stacks.colors);
  return undefined;
}
