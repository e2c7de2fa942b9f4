// Checks the graph, recognizes it, and checks the answer.
import { integers, reals } from '../core/arrays';
import { invalidInput, limitExceeded, solverFailed } from '../core/errors';
import { crossingPairCount } from '../core/intervals/crossings';
import { checkValue, integer } from '../core/intervals/options';
import { toDiagram } from '../core/intervals/rank';
import { describe } from '../core/intervals/validate';
import { LIMITS } from '../core/limits';
import { type Adjacency, fromEdges, neighborsOf } from './adjacency';
import { buildTrees, wordOf } from './build';
import { findObstruction } from './obstruction';
import type { ChordDiagram, Graph } from './types';

export function readGraph(graph: Graph): Adjacency {
  if (typeof graph !== 'object' || graph === null || Array.isArray(graph)) {
    throw invalidInput(`the graph must be { vertexCount, edges }, got ${describe(graph)}`);
  }
  const { vertexCount, edges } = graph;
  checkValue('vertexCount', vertexCount, integer(0));
  checkValue('edges', edges, { expected: 'an array of pairs', accepts: Array.isArray });
  const excess = sizeProblem(vertexCount, edges.length);
  if (excess) throw limitExceeded(excess);

  const vertex = integer(0, vertexCount - 1);
  const ends = integers(2 * edges.length);
  for (let index = 0; index < edges.length; index++) {
    const edge = edges[index];
    const refuse = (problem: string): Error => invalidInput(`edge ${index} ${problem}`, { index });
    if (typeof edge !== 'object' || edge?.length !== 2)
      throw refuse(`must be two vertices, got ${describe(edge)}`);
    for (let side = 0; side < 2; side++) {
      const end = edge[side];
      if (!vertex.accepts(end))
        throw refuse(`has ${describe(end)}, which is none of the ${vertexCount} vertices, numbered from 0`);
      ends[2 * index + side] = end;
    }
    if (ends[2 * index] === ends[2 * index + 1])
      throw refuse(`joins vertex ${edge[0]} to itself, but no chord crosses itself`);
  }
  return fromEdges(vertexCount, ends);
}

/** What to say of a graph that is too large. */
export function sizeProblem(vertexCount: number, edgeCount: number): string | undefined {
  if (vertexCount > LIMITS.graphVertices)
    return `the graph is over the limit of ${LIMITS.graphVertices} vertices`;
  if (edgeCount > LIMITS.graphEdges) return `the graph is over the limit of ${LIMITS.graphEdges} edges`;
  return undefined;
}

export function recognize(graph: Adjacency): ChordDiagram {
  const attempt = buildTrees(graph);
  if ('stuck' in attempt) return { obstruction: findObstruction(graph, attempt.stuck) };
  const starts = reals(graph.size).fill(-1);
  const ends = reals(graph.size).fill(-1);
  attempt.roots.flatMap(wordOf).forEach((vertex, at) => ((starts[vertex] < 0 ? starts : ends)[vertex] = at));
  if (!hasExactlyTheEdges(graph, starts, ends)) throw solverFailed('the chord diagram failed its check');
  return { intervals: Array.from(starts, (start, vertex) => [start, ends[vertex]]) };
}

/** Each edge is a crossing, and there are no more crossings than edges. */
function hasExactlyTheEdges(graph: Adjacency, starts: Float64Array, ends: Float64Array): boolean {
  for (let v = 0; v < graph.size; v++) {
    const isInside = (at: number): boolean => starts[v] < at && at < ends[v];
    if (ends[v] < 0 || neighborsOf(graph, v).some((w) => isInside(starts[w]) === isInside(ends[w])))
      return false;
  }
  return 2 * crossingPairCount(toDiagram({ starts, ends })) === graph.neighbors.length;
}
