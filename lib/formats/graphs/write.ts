// The circle graph of some intervals, for other colorers. Interval i is vertex i in graph6, and i + 1 in DIMACS.
import { limitExceeded } from '../../core/errors';
import { crossingPairCount, listCrossings } from '../../core/intervals/crossings';
import { toDiagram } from '../../core/intervals/rank';
import type { Spans } from '../../core/intervals/validate';
import { LIMITS } from '../../core/limits';
import type { Touching } from '../../core/types';
import { type Adjacency, fromEdges, neighborsOf } from '../../recognition/adjacency';
import { ZERO } from './graph6';

export function crossingGraph(spans: Spans, touching: Touching | undefined): Adjacency {
  const diagram = toDiagram(spans, touching);
  const edgeCount = crossingPairCount(diagram);
  if (edgeCount > LIMITS.graphEdges)
    throw limitExceeded(`the graph has ${edgeCount} edges, over the limit of ${LIMITS.graphEdges}`);
  return fromEdges(
    diagram.size,
    listCrossings(diagram, edgeCount).map((i) => diagram.ids[i]),
  );
}

/** The names become comments. */
export function* dimacsLines(graph: Adjacency, names: readonly string[] = []): Generator<string> {
  for (const [v, name] of names.entries())
    yield `c vertex ${v + 1} is ${name.replace(/[\s\p{Cc}]+/gu, ' ').slice(0, 60)}\n`;
  yield `p edge ${graph.size} ${graph.neighbors.length / 2}\n`;
  for (let v = 0; v < graph.size; v++) {
    for (const w of neighborsOf(graph, v).toSorted()) if (w > v) yield `e ${v + 1} ${w + 1}\n`;
  }
}

export function graph6Line(graph: Adjacency): string {
  const { size } = graph;
  const length = Math.ceil((size * (size - 1)) / 12);
  if (length > LIMITS.fileBytes)
    throw limitExceeded(`graph6 for ${size} vertices is over ${LIMITS.fileBytes / 2 ** 20} MiB: use DIMACS`);
  const triangle = Buffer.alloc(length, ZERO);
  for (let b = 1; b < size; b++) {
    for (const a of neighborsOf(graph, b)) {
      const bit = (b * (b - 1)) / 2 + a;
      if (a < b) triangle[Math.floor(bit / 6)] += 32 >> (bit % 6);
    }
  }
  const sizeCode = size < 63 ? [size] : [63, size >> 12, (size >> 6) & 63, size & 63];
  return `${String.fromCharCode(...sizeCode.map((six) => six + ZERO))}${triangle.toString('latin1')}\n`;
}
