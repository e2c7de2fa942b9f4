// What may stand above a list of edges: titles and a header, or the numbers of vertices and edges.
import type { Row } from '../grid/grid';
import { quoteAll, type Reading } from '../reading';
import { isNumber } from '../values/numbers';
import { nameKey } from '../values/text';

const MOST_TITLES = 5;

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

export function findHeader(rows: readonly Row[], reading: Reading): Header {
  const { startColumn, endColumn, spine } = reading.options;
  const isOffSpine = ({ cells }: Row, ends: number[]): boolean =>
    !ends.some((end) => spine?.includes(cells[end]));
  // Titles are narrower than an edge, or wider.
  const opensWithEdges = rows.slice(0, 2).every(({ cells }) => cells.length === 2);
  for (const [index, row] of rows.slice(0, opensWithEdges ? 1 : MOST_TITLES + 1).entries()) {
    const ends = endColumns(row.cells, reading);
    if (ends && (spine ? isOffSpine(row, ends) : namesNoVertex(rows.slice(index), ends))) {
      return { rowCount: index + 1, columns: row.cells, start: ends[0], end: ends[1] };
    }
  }

  const [first, ...rest] = rows;
  const isNumbered = [startColumn, endColumn].every((column) => /^[1-9]\d?$/.test(column ?? ''));
  if (!isNumbered && (startColumn || endColumn)) {
    throw reading.error(
      `give both --start-column and --end-column, from among ${quoteAll(first.cells)}`,
      first,
    );
  }
  const ends = isNumbered ? [Number(startColumn) - 1, Number(endColumn) - 1] : [0, 1];
  const [start, end] = ends;
  const isNumeric = ({ cells }: Row): boolean => ends.every((column) => isNumber(cells[column] ?? '0'));
  const standsApart = !isNumeric(first) && (spine ? isOffSpine(first, ends) : rest.every(isNumeric));
  if (standsApart && first.cells[end] && rest.length > 0 && namesNoVertex(rows, ends)) {
    reading.note(`took ${quoteAll(first.cells)} as a header`, first);
    return { rowCount: 1, columns: first.cells, start, end };
  }
  return { rowCount: statesSizes(rows, reading) ? 1 : 0, start, end };
}

/** `u v` is an edge where `u` comes again, or where all names are single letters. */
function namesNoVertex([header, ...rest]: readonly Row[], [a, b]: readonly number[]): boolean {
  const pair = [header.cells[a], header.cells[b]];
  const edges = rest.filter(({ cells }) => cells[a] !== pair[0] || cells[b] !== pair[1]);
  if (edges.some(({ cells }) => pair.includes(cells[a]) || pair.includes(cells[b]))) return false;
  return pair[0].length > 1 || !edges.every(({ cells }) => /^\p{L}$/u.test(cells[a]));
}

/** Whether the first row is `n m`, above m edges whose highest vertex is n or n - 1. */
function statesSizes([first, ...rest]: readonly Row[], reading: Reading): boolean {
  const [vertexCount, edgeCount] = first.cells.map(Number);
  if (first.cells.length !== 2 || edgeCount !== rest.length || edgeCount < 2) return false;
  const ends = rest.flatMap(({ cells }) => cells.slice(0, 2).map(Number));
  if (!ends.every((end) => end <= vertexCount) || !ends.some((end) => end >= vertexCount - 1)) return false;

  const { spine } = reading.options;
  const areVertices = first.cells.every((cell) => spine?.includes(cell) ?? ends.includes(Number(cell)));
  if (areVertices && vertexCount !== edgeCount) {
    const advice = 'remove it if so, or else swap its two numbers';
    throw reading.error(`this line may be no edge, but the numbers of vertices and edges: ${advice}`, first);
  }
  reading.note('took this line as the numbers of vertices and edges; if it is an edge, swap the two', first);
  return true;
}
