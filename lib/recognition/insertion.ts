// Adds a vertex to the split tree of a circle graph, after Gioan, Paul, Tedder and Corneil (2014).
// When the vertices come in the order of a lexicographic breadth-first search, the new graph is a circle graph
// exactly if each node can be drawn with an arc that holds its marked markers, the mixed ones outermost.
import { contractPath } from './contraction';
import { Marking } from './marking';
import { drawAround, findArc } from './ring';
import { connect, gather, hang, hangBeyond, hangOnBothSides, type Marker, type TreeNode } from './split-tree';

/** `leaf` and its `neighbors` are the markers of leaves. Returns false if the graph is then no circle graph. */
export function insert(leaf: Marker, neighbors: readonly Marker[]): boolean {
  const [first] = neighbors;
  if (first.opposite === first) {
    connect(first, leaf);
    leaf.node.up = leaf;
  } else if (neighbors.length === 1) hangBeyond(leaf, first.opposite);
  else if (first.opposite.node.kind === 'leaf') hangOnBothSides(leaf, first);
  else {
    const marking = new Marking(neighbors.map(({ opposite }) => opposite));
    const inserted = insertAt(marking.core(), leaf, marking);
    marking.clear();
    return inserted;
  }
  return true;
}

function insertAt(core: TreeNode[], leaf: Marker, marking: Marking): boolean {
  const [node] = core;
  if (core.length > 1) {
    const arc = contractPath(core, marking);
    if (arc) drawAround(arc, hang(leaf, arc.first.marker.node));
    return arc !== undefined;
  }
  if (node.kind === 'prime') return insertAtPrime(node, leaf);
  const { center, size } = node;
  const perfect = node.marked!.filter((marker) => marker !== center);
  if (perfect.length === size) hang(leaf, node);
  else if (center?.state === 'perfect') hangOnBothSides(leaf, gather(node, perfect));
  else hangBeyond(leaf, gather(node, perfect));
  return true;
}

/** The node stays prime with the new chord, unless that is the twin of another. */
function insertAtPrime(node: TreeNode, leaf: Marker): boolean {
  const arc = findArc(node, () => true);
  if (!arc) return false;
  const { first, last } = arc;
  if (first.mate === last.next) hangOnBothSides(leaf, first.marker);
  else if (last.mate === first.previous) hangOnBothSides(leaf, last.marker);
  else if (first.previous.mate === last.next) hangBeyond(leaf, last.next.marker.opposite);
  else drawAround(arc, hang(leaf, node));
  return true;
}
