// Any graph on v vertices fits a book of v/2 pages, rounded up, in any order (Bernhart and Kainen, 1979): a page takes
// the edges of two neighboring directions, which form a zigzag. On a dense graph, search comes nowhere near that.
import { integers } from '../../core/arrays';
import type { Diagram } from '../../core/intervals/diagram';

/** A vertex is a run of endpoints whose chords fan out, so that none cross. Each is then shorter, clockwise, than the last. */
function verticesOf({ start, end, owner }: Diagram): { vertexAt: Int32Array; count: number } {
  const turn = owner.length;
  const lengthAt = (at: number): number => (start[owner[at]] + end[owner[at]] - 2 * at + turn) % turn;
  const vertexAt = integers(turn);
  let count = 0;
  for (let at = 0, last = lengthAt(turn - 1); at < turn; at++) {
    const length = lengthAt(at);
    if (length >= last) count++;
    vertexAt[at] = count;
    last = length;
  }
  // Where the cut splits a vertex, its two numbers are `count` apart, which is the same around the circle.
  return { vertexAt, count };
}

/** Undefined unless it is sure to need fewer colors than `toBeat`. */
export function zigzagColoring(diagram: Diagram, toBeat: number): Int32Array | undefined {
  const { vertexAt, count } = verticesOf(diagram);
  if (Math.ceil(count / 2) >= toBeat) return undefined;
  return diagram.start.map((from, i) => ((vertexAt[from] + vertexAt[diagram.end[i]]) % count) >> 1);
}
