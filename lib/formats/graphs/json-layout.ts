// JSON that gives an order of the vertices beside its edges.
import { type JsonNode, parseJson } from '../grid/json-tree';
import { quote, quoteAll, type Reading } from '../reading';
import type { Table } from '../types';
import { bookTable } from './book';
import {
  EDGES,
  endsOf,
  type Field,
  fieldsOf,
  holderOfEdges,
  isList,
  listIn,
  namesIn,
  readJsonGraph,
  VERTICES,
} from './json-graph';
import { refuseNestedRecords } from './json-nested';

const ORDER = /order|spine|sequence|layout|arrangement/i;
/** These may give the vertex at each place, or the place of each vertex. */
const PLACES = /^(?:x|pos|index|rank|order|perm)$|position|permutation|coord/i;

/** Reads edges beside an order of their vertices as a book. Gives nothing for an ordinary table. */
export function readJsonLayout(text: string, reading: Reading): Table | undefined {
  const root = parseJson(text, reading);
  const holder = holderOfEdges(root);
  const order = holder && findOrder(holder, reading);
  if (!order) return void refuseNestedRecords(root, reading);

  const { key, node } = order;
  const unclear = (): Error =>
    reading.error(`${quote(key)} may give the order of the vertices, but not plainly: give it with --spine`);
  if (!isList(node) || !(ORDER.test(key) || VERTICES.test(key))) throw unclear();
  const graph = readJsonGraph(root, reading);
  const spine = namesIn(
    node,
    graph.ends.map((end) => graph.names[end]),
  );
  const placed = node.values.map((vertex) => fieldsOf(vertex).find((field) => PLACES.test(field.key))?.node);
  if (placed.some((place) => place !== undefined) && !rises(placed)) throw unclear();
  // The table reader takes the numbers themselves as places, and keeps the edges' other fields.
  if (
    rises(spine) &&
    holder === root &&
    listIn(root, /^(?:edges|pairs|chords)$/i) &&
    new Set([...spine, ...graph.names]).size === spine.length
  )
    return undefined;
  return bookTable(graph, spine, quote(key));
}

function rises(values: readonly (JsonNode | undefined)[]): boolean {
  return values.every(
    (value, i) => typeof value === 'string' && Number(value) > (i ? Number(values[i - 1]) : -Infinity),
  );
}

/** A field whose name speaks of an order or of vertices, or any list that holds all the edges' ends. */
function findOrder(holder: JsonNode, reading: Reading): Field | undefined {
  const edges = listIn(holder, EDGES)!;
  const ends = new Set(edges.values.flatMap((edge) => endsOf(edge, reading) ?? []));
  const mentionsEnds = (node: JsonNode): boolean => {
    const names = new Set(typeof node === 'string' ? node.split(/[\s,]+/) : (node.keys ?? node.values));
    return ends.size > 0 && [...ends].every((end) => names.has(end));
  };
  const fields = fieldsOf(holder).filter(
    ({ node }) => node !== edges && (typeof node === 'string' ? mentionsEnds(node) : node.values.length > 0),
  );
  const orders = fields.filter(
    ({ key, node }) =>
      (ORDER.test(key) || PLACES.test(key)) && (isList(node) || mentionsEnds(node) || listIn(node, /./)),
  );
  if (orders.length > 1)
    throw reading.error(
      `${quoteAll(orders.map(({ key }) => key))} may each give the order of the vertices: give it with --spine`,
    );
  return (
    orders[0] ??
    fields.find(({ key }) => VERTICES.test(key)) ??
    fields.find(({ node }) => mentionsEnds(node) && !(isList(node) && rises(node.values)))
  );
}
