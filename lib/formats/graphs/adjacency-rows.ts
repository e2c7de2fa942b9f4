// Rows that give one vertex each, with its neighbors: as a matrix of zeros and ones, or by name.
import type { Row } from '../grid/grid';
import { quote, type Reading } from '../reading';
import { NamedGraph } from './named-graph';

const isBit = (cell: string): boolean => cell === '0' || cell === '1';

/** Names may stand along the top, and then down the side too. Without them the vertices count from 0. */
export function readAdjacencyMatrix(rows: readonly Row[], reading: Reading): NamedGraph | undefined {
  const size = Math.min(rows.length, rows.at(-1)!.cells.length);
  const hasSide = rows.length === size && !rows.every(({ cells }) => cells.every(isBit));
  const body = rows.slice(hasSide ? 1 : -size);
  const bits = body.map(({ cells }) => (hasSide ? cells.slice(1) : cells));
  const isMatrix = bits.every((cells) => cells.length === body.length && cells.every(isBit));
  if (body.length < 3 || rows.length > size + 1 || !isMatrix) return undefined;

  const graph = new NamedGraph('as an adjacency matrix', reading);
  const top = rows.length > body.length ? rows[0].cells.slice(-body.length) : [];
  body.forEach(({ cells, line }, v) => {
    const name = top.length === body.length ? top[v] : String(v);
    if (graph.vertex(name) !== v || (hasSide && cells[0] !== name)) {
      throw reading.error(
        `the rows must have the names of the columns, in order and each once: see ${quote(name)}`,
        { line },
      );
    }
  });
  bits.forEach((cells, a) =>
    cells.forEach((bit, b) => {
      if (bit === '1' && (a <= b || bits[b][a] === '0')) graph.addEdge(a, b, body[a].line);
    }),
  );
  return graph;
}

/** `a: b c`. Without colons, each vertex must open exactly one row, and the third column must be no weight. */
export function readAdjacencyList(rows: readonly Row[], reading: Reading): NamedGraph | undefined {
  const hasColons = rows.every(({ cells }) => cells[0].endsWith(':'));
  if (!hasColons && !rows.some(({ cells }) => cells.length > 2)) return undefined;
  const lists = rows.map(({ cells }) => (hasColons ? cells.with(0, cells[0].slice(0, -1)) : cells));
  const listOf = new Map(lists.map(([name, ...neighbors]) => [name, new Set(neighbors)]));
  if (!hasColons) {
    if (listOf.size < rows.length || !lists.every((list) => list.every((name) => listOf.has(name))))
      return undefined;
    const isMutual = lists.every(([name, ...others]) =>
      others.every((other) => other !== name && listOf.get(other)!.has(name)),
    );
    if (!isMutual && !lists.some(({ length }) => length === 1)) return undefined;
  }

  const graph = new NamedGraph('as an adjacency list', reading);
  graph.declare([...listOf.keys(), ...lists.flat()]);
  lists.forEach(([name, ...neighbors], i) => {
    for (const other of neighbors) {
      const [a, b] = [graph.vertex(name), graph.vertex(other)];
      if (a <= b || !listOf.get(other)?.has(name)) graph.addEdge(a, b, rows[i].line);
    }
  });
  return graph;
}
