// Lexicographic breadth-first search by partition refinement, in linear time. The vertices that wait lie in
// cells, and each visit moves its neighbors into a new cell in front of their old one.
import { integers, range } from '../core/arrays';
import type { Adjacency } from './adjacency';

/** The vertices in the order of their visits, from vertex 0, and each one's place in that order. */
export function lexBfs({ size, offsets, neighbors }: Adjacency): { order: Int32Array; place: Int32Array } {
  const order = range(size);
  const place = range(size);
  const cellOf = integers(size);
  const cellStart = integers(size + 1);
  const cellSize = integers(size + 1);
  const movedCount = integers(size + 1);
  const touched = integers(size);
  cellSize[0] = size;

  for (let visit = 0, cellCount = 1; visit < size; visit++) {
    const v = order[visit];
    cellStart[cellOf[v]]++;
    cellSize[cellOf[v]]--;
    let touchedCount = 0;
    for (let at = offsets[v]; at < offsets[v + 1]; at++) {
      const w = neighbors[at];
      if (place[w] < visit) continue;
      const cell = cellOf[w];
      if (movedCount[cell] === 0) touched[touchedCount++] = cell;
      const front = cellStart[cell] + movedCount[cell]++;
      place[(order[place[w]] = order[front])] = place[w];
      place[(order[front] = w)] = front;
    }
    for (let i = 0; i < touchedCount; i++) {
      const cell = touched[i];
      const moved = movedCount[cell];
      movedCount[cell] = 0;
      if (moved === cellSize[cell]) continue;
      cellStart[cellCount] = cellStart[cell];
      cellSize[cellCount] = moved;
      for (let k = 0; k < moved; k++) cellOf[order[cellStart[cell]++]] = cellCount;
      cellSize[cell] -= moved;
      cellCount++;
    }
  }
  return { order, place };
}
