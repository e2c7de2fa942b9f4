// One edge to a row. A name alone is a vertex, which needs no edge.
import { PREAMBLE_ROWS, type Row } from '../grid/grid';
import { quote, quoteAll, type Reading } from '../reading';
import { isNumber } from '../values/numbers';
import { nameKey } from '../values/text';
import { NamedGraph } from './named-graph';

/** What a header or a JSON record calls an edge's two ends. */
const END_NAMES: [first: RegExp, second: RegExp][] = [
  [
    /^(?:source|src|from|start|tail|left|origin|von|quelle)(?:node|vertex|id)*$/,
    /^(?:target|dst|dest|destination|to|end|head|right|nach|ziel)(?:node|vertex|id)*$/,
  ],
  [
    /^(?:node|vertex|end|endpoint|point|name|id|knoten)[1au]$/,
    /^(?:node|vertex|end|endpoint|point|name|id|knoten)[2bv]$/,
  ],
  [/^u$/, /^v$/],
  [/^i$/, /^j$/],
];

interface Header {
  /** The rows above the edges. */
  rowCount: number;
  columns?: string[];
  start: number;
  end: number;
}

export function endColumns(cells: readonly string[], { options }: Reading): [number, number] | undefined {
  const keys = cells.map((cell) => nameKey(cell).replace(/[ _.-]/g, ''));
  const { startColumn, endColumn } = options;
  const given = [startColumn, endColumn].map((name) =>
    cells.findIndex((cell) => nameKey(cell) === nameKey(name)),
  );
  const known = END_NAMES.map((names) => names.map((name) => keys.findIndex((key) => name.test(key))));
  return (startColumn && endColumn ? [given] : known).find((pair) => !pair.includes(-1)) as
    [number, number] | undefined;
}

export function readEdgeList(allRows: readonly Row[], reading: Reading): NamedGraph {
  const graph = new NamedGraph('as an edge list', reading);
  const { rowCount, columns, start, end } = findHeader(allRows, reading);
  const rows = allRows
    .slice(rowCount)
    .filter(({ cells }) => !columns || cells[start] !== columns[start] || cells[end] !== columns[end]);
  if (!columns && !reading.options.startColumn) checkWeights(rows, reading);
  graph.declare(rows.flatMap(({ cells }) => [cells[start], cells[end]].filter(Boolean)));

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

/** A header names no vertex. So `u v` is an edge where `u` comes again, or where all names are single letters. */
function findHeader(rows: readonly Row[], reading: Reading): Header {
  const { startColumn, endColumn, spine } = reading.options;
  const isNumbered = [startColumn, endColumn].every((column) => /^[1-9]\d?$/.test(column ?? ''));
  const [start, end] = isNumbered ? [Number(startColumn) - 1, Number(endColumn) - 1] : [0, 1];
  const namesNoVertex = (index: number, a: number, b: number): boolean => {
    const pair = [rows[index].cells[a], rows[index].cells[b]];
    if (spine) return !pair.some((name) => spine.includes(name));
    const others = rows.slice(index + 1).filter(({ cells }) => cells[a] !== pair[0] || cells[b] !== pair[1]);
    if (others.some(({ cells }) => pair.includes(cells[a]) || pair.includes(cells[b]))) return false;
    return pair[0].length > 1 || !others.every(({ cells }) => /^\p{L}$/u.test(cells[a]));
  };

  // Only titles may lie above it, and those are narrower than an edge or wider.
  for (const [index, { cells }] of rows.slice(0, PREAMBLE_ROWS).entries()) {
    const ends = endColumns(cells, reading);
    if (ends && namesNoVertex(index, ...ends))
      return { rowCount: index + 1, columns: cells, start: ends[0], end: ends[1] };
    if (index >= 5 || (cells.length === 2 && rows[index + 1]?.cells.length === 2 && index === 0)) break;
  }
  if (!isNumbered && (startColumn || endColumn)) {
    throw reading.error(
      `give both --start-column and --end-column, from among ${quoteAll(rows[0].cells)}`,
      rows[0],
    );
  }

  const [first, ...rest] = rows;
  const isNumeric = ({ cells }: Row): boolean => isNumber(cells[start] ?? '') && isNumber(cells[end] ?? '0');
  const standsApart = spine || (!isNumeric(first) && rest.every(isNumeric));
  if (
    first.cells[end] &&
    rest.length > 0 &&
    !isNumeric(first) &&
    standsApart &&
    namesNoVertex(0, start, end)
  ) {
    reading.note(`took ${quoteAll(first.cells)} as a header`, first);
    return { rowCount: 1, columns: first.cells, start, end };
  }
  return { rowCount: countSizeLines(rows, reading), start, end };
}

/** Many lists open with the numbers of vertices and edges. */
function countSizeLines([first, ...rest]: readonly Row[], reading: Reading): number {
  const [vertexCount, edgeCount] = first.cells.map(Number);
  const ends = rest.flatMap(({ cells }) => cells.slice(0, 2).map(Number));
  if (
    first.cells.length !== 2 ||
    edgeCount !== rest.length ||
    edgeCount < 2 ||
    !ends.every((end) => end <= vertexCount)
  )
    return 0;
  if (vertexCount !== edgeCount && ends.includes(vertexCount) && ends.includes(edgeCount)) {
    const advice = 'remove it if so, or else swap its two numbers';
    throw reading.error(`this line may be no edge, but the numbers of vertices and edges: ${advice}`, first);
  }
  reading.note(
    'took this line as the numbers of vertices and edges; if it is an edge, swap its two numbers',
    first,
  );
  return 1;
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
