// When the search stalls, its heaviest intervals show why. They make a small graph that is often just as
// short of colors, and any bound for it holds for the whole.
import { range } from '../arrays';
import { withoutEasyIntervals } from '../intervals/crossings';
import { type Diagram, subdiagram, withShortestCut } from '../intervals/diagram';

export interface Core {
  diagram: Diagram;
  /** The index in the whole diagram of each of its intervals. */
  members: Int32Array;
}

export function hardCore(whole: Diagram, hardness: Float64Array, size: number, colorCount: number): Core {
  const all = range(whole.size);
  const hardest = all
    .toSorted((a, b) => hardness[b] - hardness[a])
    .subarray(0, size)
    .sort();
  const hard = withShortestCut(withoutEasyIntervals(subdiagram({ ...whole, ids: all }, hardest), colorCount));
  return { diagram: { ...hard, ids: hard.ids.map((i) => whole.ids[i]) }, members: hard.ids };
}
