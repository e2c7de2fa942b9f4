// A cover of value p/q is a coloring with p colors in which every interval gets q of them. Replace each
// interval by q that cross one another, and the tabu search finds it far sooner than an LP would.
import { type Diagram, fromPositions } from '../intervals/diagram';
import { FRACTIONAL_GAP } from '../search/race';

export interface Fraction {
  colorCount: number;
  fold: number;
}

/** The least p/q with q up to `mostFold` that is `bound` or more. */
export function fractionAbove(bound: number, mostFold: number): Fraction {
  let best = { colorCount: Infinity, fold: 1 };
  for (let fold = 1; fold <= mostFold; fold++) {
    const colorCount = Math.ceil(bound * (1 - FRACTIONAL_GAP) * fold);
    if (colorCount * best.fold < best.colorCount * fold) best = { colorCount, fold };
  }
  return best;
}

/** Interval i becomes those from `i * fold` up to `(i + 1) * fold`, with the same id. */
export function folded({ size, start, end, ids }: Diagram, fold: number): Diagram {
  const spread = (values: Int32Array, copy: (value: number, number: number) => number): Int32Array =>
    new Int32Array(size * fold).map((_, i) => copy(values[Math.floor(i / fold)], i % fold));
  const position = (at: number, number: number): number => at * fold + number;
  return fromPositions(
    spread(start, position),
    spread(end, position),
    spread(ids, (id) => id),
  );
}
