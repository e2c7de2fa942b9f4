// Replaces coordinates by ranks, and settles ties once so that no later step meets one.
import { countBelow, groupBy, integers, reals } from '../arrays';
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

export function rankEndpoints({ starts, ends }: Spans, touching: Touching = 'disjoint'): Ranks {
  const size = starts.length;
  const points = reals(2 * size);
  points.set(starts);
  points.set(ends, size);
  points.sort();

  // Each coordinate gets two ranks. Ends take the earlier one, unless touching intervals cross.
  const startSide = touching === 'cross' ? 0 : 1;
  const rankCount = 4 * size;
  const start = integers(size);
  const end = integers(size);
  for (let i = 0; i < size; i++) {
    start[i] = 2 * countBelow(points, starts[i]) + startSide;
    end[i] = 2 * countBelow(points, ends[i]) + 1 - startSide;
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
