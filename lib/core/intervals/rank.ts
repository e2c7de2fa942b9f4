// Replaces coordinates by ranks, and settles ties once so that no later step meets one.
import { copyOf, countBelow, groupBy, integers, reals } from '../arrays';
import type { Touching } from '../types';
import { type Diagram, fromPositions } from './diagram';
import type { Spans } from './validate';

/** Small integers in place of coordinates. Starts may tie and ends may tie, but no start equals an end. */
export interface Ranks {
  start: Int32Array;
  end: Int32Array;
  rankCount: number;
  /** The intervals by start, the longer first: each comes before all that it contains. */
  order: Int32Array;
}

/** Numbers below `count` in the order of the coordinates, the starts' and then the ends'. */
function placesOf({ starts, ends }: Spans): { places: Int32Array; count: number } {
  const count = 2 * starts.length;
  const points = reals(count);
  points.set(starts);
  points.set(ends, starts.length);
  const places = copyOf(points);
  // Positions in a word, ports and the like are such numbers already.
  let whole = 0;
  while (whole < count && places[whole] === points[whole] && places[whole] >>> 0 <= count) whole++;
  if (whole === count) return { places, count: count + 1 };
  const sorted = points.toSorted();
  for (let i = 0; i < count; i++) places[i] = countBelow(sorted, points[i]);
  return { places, count };
}

export function rankEndpoints(spans: Spans, touching: Touching = 'disjoint'): Ranks {
  const size = spans.starts.length;
  const { places, count } = placesOf(spans);

  // Each coordinate gets two ranks. Ends take the earlier one, unless touching intervals cross.
  const startSide = touching === 'cross' ? 0 : 1;
  const rankCount = 2 * count;
  const start = integers(size);
  const end = integers(size);
  for (let i = 0; i < size; i++) {
    start[i] = 2 * places[i] + startSide;
    end[i] = 2 * places[size + i] + 1 - startSide;
  }
  const order = groupBy(start, rankCount, groupBy(end, rankCount).items.reverse()).items;
  return { start, end, rankCount, order };
}

/** Gives each endpoint its own position, so that intervals with a common start or end nest. */
export function toDiagram(spans: Spans, touching?: Touching): Diagram {
  const { start, end, rankCount, order } = rankEndpoints(spans, touching);
  const size = order.length;
  const next = integers(rankCount + 1);
  for (let i = 0; i < size; i++) {
    next[start[i] + 1]++;
    next[end[i] + 1]++;
  }
  for (let rank = 1; rank < rankCount; rank++) next[rank] += next[rank - 1];
  const startAt = integers(size);
  const endAt = integers(size);
  for (let i = 0; i < size; i++) startAt[i] = next[start[order[i]]]++;
  for (let i = size - 1; i >= 0; i--) endAt[i] = next[end[order[i]]]++;
  return fromPositions(startAt, endAt, order);
}
