// One turn of tabu search: down from the best coloring while the gap is wide, and else up from the bound.
import { TUNING } from '../../search/tuning';
import { ascend } from './ascent';
import { longestFirstColoring } from './longest-first';
import type { Part } from './parts';
import { isWide, shed, shedBriefly } from './shed';
import { sweepColoring } from './sweep';
import { type Stall, TabuSearch } from './tabu';

type RaiseBound = (isFarShort: boolean) => void;

/** Turns start from the best coloring and from a fresh one by turns, as either may be a trap. */
function startOf({ diagram, colors, race }: Part, effort: number, isEven: boolean): Int32Array {
  // The sweep fills its first stacks well and its last ones badly, which suits an even graph.
  if (isEven) return effort === 1 ? sweepColoring(diagram) : colors;
  return (Math.log2(effort) % 2 === 1 && longestFirstColoring(diagram, race)) || colors;
}

function fromBound(part: Part, effort: number, isEven: boolean, raiseBound: RaiseBound): Stall[] {
  const { diagram, race } = part;
  const { equalWeight, equalStamina, window } = TUNING.tabu;
  const mostColors = part.colorCount - 1;
  const from = startOf(part, effort, isEven);
  const beginning = { mostColors, window, colors: from, firstWeight: isEven ? equalWeight : 1 };
  const search = new TabuSearch(diagram, race.lower, race.random, beginning);
  const { colors, stalls } = ascend(search, mostColors, effort, race, {
    stamina: isEven ? equalStamina : 1,
    raiseBound: () => raiseBound(false),
    whenFarShort: () => {
      shedBriefly(part, effort);
      raiseBound(true);
    },
  });
  if (colors) part.keep('tabu search', colors);
  return stalls;
}

/** `isEven` says that equal weights nearly prove the bound: all intervals are then equally hard. */
export function recolor(part: Part, effort: number, isEven: boolean, raiseBound: RaiseBound): Stall[] {
  if (isWide(part) && !isEven) {
    const stalls = shed(part, effort, () => raiseBound(false));
    if (stalls.length > 0) {
      raiseBound(false);
      return stalls;
    }
  } else if (isWide(part) && effort === 1) shedBriefly(part, effort);
  return part.isOpen() ? fromBound(part, effort, isEven, raiseBound) : [];
}
