// A graph in JSON: a list of edges, alone or in an object beside a list or a count of vertices.
import { type JsonBranch, type JsonNode } from '../grid/json-tree';
import { quote, type Reading } from '../reading';
import { endColumns } from './edge-header';
import { NamedGraph } from './named-graph';

export const EDGES = /^(?:edges|links|arcs|pairs|chords)$/i;
export const VERTICES = /^(?:nodes|vertices|vertexes|verts|points)$/i;
const VERTEX_COUNT = /^(?:n|(?:vertex|node)_?count|num_?(?:vertices|nodes)|vertices|nodes|order)$/i;
const IDS = [/^id$/i, /^key$/i, /^name$/i, /^label$/i];

export interface Field {
  key: string;
  node: JsonNode;
}

export function fieldsOf(node: JsonNode): Field[] {
  return typeof node === 'string' ? [] : (node.keys ?? []).map((key, i) => ({ key, node: node.values[i] }));
}

export function isList(node: JsonNode | undefined): node is JsonBranch {
  return typeof node === 'object' && !node.keys;
}

export function listIn(object: JsonNode, name: RegExp): JsonBranch | undefined {
  return fieldsOf(object).find(({ key, node }) => name.test(key) && isList(node))?.node as
    JsonBranch | undefined;
}

/** The object that holds the edges: the root, or one of its fields such as `graph`. */
export function holderOfEdges(root: JsonNode): JsonNode | undefined {
  return [root, ...fieldsOf(root).map(({ node }) => node)].find((object) => listIn(object, EDGES));
}

/** Cytoscape wraps each record in `data`. */
function unwrapped(record: JsonNode): JsonNode {
  return (
    fieldsOf(record).find(({ key, node }) => key === 'data' && fieldsOf(node).length > 0)?.node ?? record
  );
}

/** The names in a list of vertices. Where the edges know none of them, they give places in the list, as for D3. */
export function namesIn(list: JsonBranch, edgeEnds: readonly string[]): string[] {
  const byId = IDS.map((id) =>
    list.values.map((node) =>
      typeof node === 'string' ? node : fieldsOf(unwrapped(node)).find(({ key }) => id.test(key))?.node,
    ),
  ).filter((names): names is string[] => names.every((name) => typeof name === 'string'));
  const known = byId.find((names) => edgeEnds.length === 0 || names.includes(edgeEnds[0]));
  const arePlaces =
    list.values.every((node) => typeof node !== 'string') && edgeEnds.every((end) => /^\d+$/.test(end));
  return known ?? (arePlaces ? list.values.map((_, i) => String(i)) : (byId[0] ?? []));
}

export function readJsonGraph(root: JsonNode, reading: Reading): NamedGraph {
  const holder = holderOfEdges(root) ?? root;
  const list = isList(root) ? root : listIn(holder, EDGES);
  if (!list) throw reading.error('the JSON has no list named "edges"');
  const edges = list.values.map((edge, item) => {
    const { line, source } = typeof edge === 'string' ? { ...list, source: edge } : edge;
    const names = endsOf(edge, reading);
    if (!names)
      throw reading.error(`${quote(source)} is no edge: give two vertices, or a source and a target`, {
        line,
        item,
      });
    return { names, place: { line, item } };
  });
  const ends = edges.flatMap(({ names }) => names);

  const graph = new NamedGraph('in JSON', reading);
  const vertices = listIn(holder, VERTICES);
  const count = fieldsOf(holder).find(
    ({ key, node }) => VERTEX_COUNT.test(key) && typeof node === 'string' && /^\d+$/.test(node),
  );
  if (vertices) for (const name of namesIn(vertices, ends)) graph.vertex(name);
  else if (count && ends.every((end) => /^\d+$/.test(end))) {
    const first = count.key !== 'vertexCount' && ends.includes(count.node as string) ? 1 : 0;
    for (let v = 0; v < Number(count.node); v++) graph.vertex(String(first + v));
  } else graph.declare(ends);

  const size = graph.names.length;
  for (const { names, place } of edges) {
    const [a, b] = names.map((name) => graph.vertex(name));
    if (graph.names.length > size)
      throw reading.error(`${quote(graph.names[size])} is none of the ${size} vertices`, place);
    graph.addEdge(a, b, place.line);
  }
  return graph;
}

/** An edge's two names, if it has them. */
export function endsOf(edge: JsonNode, reading: Reading): string[] | undefined {
  const record = unwrapped(edge);
  if (typeof record === 'string' || (!record.keys && record.values.length > 3)) return undefined;
  const names = (record.keys ? endColumns(record.keys, reading) : [0, 1])?.map(
    (column) => record.values[column],
  );
  return names?.every((name): name is string => typeof name === 'string' && name !== '') ? names : undefined;
}
