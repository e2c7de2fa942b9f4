// One edge to a row. A name alone is a vertex, which needs no edge.
import type { Row } from '../grid/grid';
import { quote, quoteAll, type Reading } from '../reading';
import { isNumber } from '../values/numbers';
import { findHeader } from './edge-header';
import { NamedGraph } from './named-graph';

export function readEdgeList(allRows: readonly Row[], reading: Reading): NamedGraph {
  const graph = new NamedGraph('as an edge list', reading);
  const { rowCount, columns, start, end } = findHeader(allRows, reading);
  const rows = allRows
    .slice(rowCount)
    .filter(({ cells }) => !columns || cells[start] !== columns[start] || cells[end] !== columns[end]);
  if (!columns && !reading.options.startColumn) checkWeights(rows, reading);
  graph.declare(rows.flatMap(({ cells }) => [cells[start], cells[end]].filter(Boolean)));

  noteLookalikes(graph.names, reading);

  const edges = rows.filter(({ cells, line }) => {
    if (!cells[start]) throw reading.error('this edge has no first vertex', { line });
    return cells[end];
  });
  for (const { cells, line } of edges)
    graph.addEdge(graph.vertex(cells[start]), graph.vertex(cells[end]), line);
  if (edges.length === 0 && rows.length > 0) {
    throw reading.error(
      `found no edge: ${quote(rows[0].cells[start])} is one name, but an edge has two`,
      rows[0],
    );
  }
  const unnamed = (_: string, i: number): string =>
    i === start ? 'u' : i === end ? 'v' : i === 2 ? 'weight' : `column ${i + 1}`;
  const names = columns ?? (edges[0]?.cells ?? ['', '']).map(unnamed);
  graph.source = {
    columns: names,
    rows: edges.map(({ cells }) => names.map((_, i) => cells[i] ?? '')),
    startColumn: start,
    endColumn: end,
  };
  return graph;
}

/** Without a header, anything after two names must be a column of numbers. */
function checkWeights(rows: readonly Row[], reading: Reading): void {
  const wide = rows.find(({ cells }) => cells.length > 2);
  if (!wide) return;
  if (
    rows.filter(({ cells }) => cells.length === 3).every(({ cells }) => cells[0] === 'e') &&
    wide.cells.length === 3
  ) {
    throw reading.error('in DIMACS, a line "p edge VERTICES EDGES" must come before the edges', wide);
  }
  const isWeighted = ({ cells }: Row): boolean =>
    cells.length === wide.cells.length && cells.slice(2).every(isNumber);
  if (wide.cells.length <= 4 && rows.every(isWeighted))
    return reading.note('took the third column as weights of edges', wide);
  const advice =
    'put commas between names that hold spaces, or a colon after the first if the rest are its neighbors';
  throw reading.error(`an edge has two names, not ${quoteAll(wide.cells)}: ${advice}`, wide);
}

/** `a` and `A` are often two vertices, but `Oak` and `oak` may be a slip. */
function noteLookalikes(names: readonly string[], reading: Reading): void {
  const seen = new Map<string, string>();
  for (const name of names) {
    const other = seen.get(name.toLowerCase());
    if (other && name.length > 1)
      return reading.note(`took ${quote(other)} and ${quote(name)} as two vertices`);
    seen.set(name.toLowerCase(), name);
  }
}
