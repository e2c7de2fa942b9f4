// A vertex that is mixed on both sides of some edges destroys their splits, and their nodes become one prime node.
import type { Marking } from './marking';
import { type Arc, draw, endsFrom, findArc, join, reflect } from './ring';
import { type End, type Marker, splitOff, type TreeNode } from './split-tree';

const isMixed = ({ state }: Marker): boolean => state === 'mixed';

/** Returns the arc of the new vertex's neighbors in the joined diagram, or nothing if there is no such arc. */
export function contractPath(core: readonly TreeNode[], marking: Marking): Arc | undefined {
  // An arc has only two outermost ends, so the subtree must be a path.
  if (core.some(({ mixedCount }) => mixedCount > 2)) return undefined;
  let whole: Arc | undefined;
  let node = core.find(({ mixedCount }) => mixedCount === 1)!;
  for (let entry: Marker | undefined; ; node = entry.node) {
    const exit = node.marked!.find((marker) => isMixed(marker) && marker !== entry);
    if (node.kind !== 'prime') node = drawEssentials(node, marking);
    const arc = findArc(node, (first, last) =>
      [entry, exit].every((m) => !m || m === first.marker || m === last.marker),
    );
    if (!arc) return undefined;
    whole = whole ? joinArcs(whole, arc, entry!) : arc;
    if (!exit) return whole;
    entry = exit.opposite;
  }
}

/** Of a clique or a star, only the mixed markers, one for the perfect ones and one for the rest take part. */
function drawEssentials(node: TreeNode, marking: Marking): TreeNode {
  const { center } = node;
  const mixed = node.marked!.filter(isMixed);
  let perfect = node.marked!.filter((marker) => !isMixed(marker) && marker !== center);
  if (perfect.length > 1) perfect = [marking.markPerfect(splitOff(node, perfect))];

  // In the order of their arc.
  const kept = mixed.length === 2 ? [mixed[0], ...perfect, mixed[1]] : [...perfect, ...mixed];
  if (mixed.at(-1) === center) kept.reverse();
  if (node.size > kept.length + 1) {
    const rest = splitOff(node, kept).opposite;
    if (center?.state === 'perfect') marking.markPerfect(rest);
    node = rest.node;
  }
  const markers = new Set([...kept, ...node.members!]);
  marking.relist(node, markers);
  draw(node, markers);
  node.kind = 'prime';
  node.members = node.center = undefined;
  return node;
}

/** Joins two nodes along the edge at `marker`. Each arc has that edge's chord outermost, so the two become one. */
function joinArcs(a: Arc, b: Arc, marker: Marker): Arc {
  // Only the smaller node is walked, to be turned and renamed.
  const [large, small] = a.first.marker.node.size >= b.first.marker.node.size ? [a, b] : [b, a];
  const [node, absorbed] = [large.first.marker.node, small.first.marker.node];
  const isLink = (end: End): boolean => end.marker === marker || end.marker === marker.opposite;
  if (isLink(node.up!.end!)) node.up = absorbed.up;
  node.size += absorbed.size - 2;
  for (const end of endsFrom(small.first)) end.marker.node = node;
  if (isLink(large.first) === isLink(small.first)) {
    reflect(small.first);
    [small.first, small.last] = [small.last, small.first];
  }
  const [before, after] = isLink(large.last) ? [large, small] : [small, large];
  join(before.last, after.first);
  return { first: before.first, last: after.last };
}
