// Builds the split tree of each component one vertex at a time, and reads a chord diagram from it.
import type { Adjacency } from './adjacency';
import { insert } from './insertion';
import { lexBfs } from './lex-bfs';
import { draw, endsFrom, join } from './ring';
import { Marker, TreeNode } from './split-tree';

export type Attempt =
  /** The first leaf of each component. */
  | { roots: Marker[] }
  /** Connected vertices that induce no circle graph, though without the last they do. */
  | { stuck: Int32Array };

export function buildTrees(graph: Adjacency): Attempt {
  const { size, offsets, neighbors } = graph;
  const { order, place } = lexBfs(graph);
  const leaves: Marker[] = [];
  const roots: Marker[] = [];
  for (let i = 0, componentStart = 0; i < size; i++) {
    const vertex = order[i];
    const leaf = new Marker(new TreeNode('leaf', vertex));
    const earlier: Marker[] = [];
    for (let at = offsets[vertex]; at < offsets[vertex + 1]; at++) {
      if (place[neighbors[at]] < i) earlier.push(leaves[place[neighbors[at]]]);
    }
    leaves.push(leaf);
    if (earlier.length === 0) {
      roots.push(leaf);
      componentStart = i;
    } else if (!insert(leaf, earlier)) return { stuck: order.subarray(componentStart, i + 1) };
  }
  return { roots };
}

/** The vertices around the circle, each twice. This uses the tree up. */
export function wordOf(root: Marker): number[] {
  const top = root.opposite;
  if (top === root) return [root.node.vertex, root.node.vertex];
  if (top.node.kind === 'leaf') return [root, top, root, top].map(({ node }) => node.vertex);

  const entries = [top];
  for (const entry of entries) {
    if (entry.node.members) draw(entry.node, entry.node.members);
    for (const end of endsFrom(entry.end!)) {
      const { marker } = end;
      if (marker !== entry && marker.end === end && marker.opposite.node.kind !== 'leaf')
        entries.push(marker.opposite);
    }
  }
  for (const entry of entries.slice(1)) join(entry.end!, entry.opposite.end!);
  return endsFrom(top.end!).map(({ marker }) => marker.opposite.node.vertex);
}
