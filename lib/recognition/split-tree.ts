// Cunningham's split decomposition of a connected graph, as a tree. Its leaves are the vertices. Every other node
// is a small graph on markers, one for each edge of the tree there: a clique, a star or a prime graph. Two vertices
// are adjacent when the path between them enters and leaves each node by adjacent markers.

/**
 * What the new vertex sees beyond a marker: no neighbor, exactly the vertices that can be reached through
 * the marker, or anything else.
 */
export type State = 'empty' | 'perfect' | 'mixed';

export class Marker {
  /** The other end of its edge in the tree. */
  opposite: Marker = this;
  state: State = 'empty';
  /** One end of its chord, once its node has a diagram. */
  end: End | undefined = undefined;

  constructor(public node: TreeNode) {
    node.size++;
    node.members?.add(this);
  }
}

/** One end of a marker's chord, in the circular list that is its node's diagram. */
export class End {
  next: End = this;
  previous: End = this;
  /** The other end of the same chord. */
  mate: End = this;
  /** Its place in the last search for an arc, or -1. */
  seenAt = -1;

  constructor(readonly marker: Marker) {}
}

export class TreeNode {
  size = 0;
  /** The marker toward the root, which is a leaf and has none. */
  up: Marker | undefined = undefined;
  /** Of a star. */
  center: Marker | undefined = undefined;
  /** Of a clique or a star. A prime node has its diagram instead. */
  members: Set<Marker> | undefined;
  /** Its markers that are not empty, and how many of them are mixed. */
  marked: Marker[] | undefined = undefined;
  mixedCount = 0;

  constructor(
    public kind: 'leaf' | 'clique' | 'star' | 'prime',
    readonly vertex: number = -1,
  ) {
    this.members = kind === 'leaf' ? undefined : new Set();
  }
}

export function connect(a: Marker, b: Marker): void {
  a.opposite = b;
  b.opposite = a;
}

/** Hangs `leaf` from a new marker of `node`. */
export function hang(leaf: Marker, node: TreeNode): Marker {
  const marker = new Marker(node);
  connect(marker, leaf);
  leaf.node.up = leaf;
  return marker;
}

/** Moves some markers of a clique or a star into a new node beside it. Returns the marker that is left for them. */
export function splitOff(node: TreeNode, moved: readonly Marker[]): Marker {
  const part = new TreeNode(node.kind);
  for (const marker of moved) {
    node.members!.delete(marker);
    part.members!.add(marker);
    marker.node = part;
  }
  node.size -= moved.length;
  part.size = moved.length;
  const [left, link] = [new Marker(node), new Marker(part)];
  connect(left, link);
  [part.up, node.up] = node.up!.node === part ? [node.up, left] : [link, node.up];
  if (node.center)
    [part.center, node.center] = node.center.node === part ? [node.center, left] : [link, node.center];
  return left;
}

/** One marker that stands for these, which are alike. The tree stays valid, but may no longer be reduced. */
export function gather(node: TreeNode, alike: readonly Marker[]): Marker {
  if (alike.length === 1) return alike[0];
  if (alike.length < node.size - 1) return splitOff(node, alike);
  const taken = new Set(alike);
  return [...node.members!].find((marker) => !taken.has(marker))!.opposite;
}

/** Adds a vertex that sees all that can be reached on both sides of the edge at `marker`. */
export function hangOnBothSides(leaf: Marker, marker: Marker): void {
  const clique = [marker.node, marker.opposite.node].find(({ kind }) => kind === 'clique');
  hang(leaf, clique ?? subdivide(marker, 'clique').node);
}

/** Adds a vertex that sees all that can be reached beyond `marker`, and nothing on this side. */
export function hangBeyond(leaf: Marker, marker: Marker): void {
  const { node, opposite } = marker;
  if (node.center === marker) hang(leaf, node);
  else if (opposite.node.center && opposite.node.center !== opposite) hang(leaf, opposite.node);
  else {
    const center = subdivide(marker, 'star');
    center.node.center = center;
    hang(leaf, center.node);
  }
}

/** Puts a new node on the edge at `near`. Returns its marker that leads where `near` led. */
function subdivide(near: Marker, kind: 'clique' | 'star'): Marker {
  const node = new TreeNode(kind);
  const [back, onward] = [new Marker(node), new Marker(node)];
  connect(onward, near.opposite);
  connect(back, near);
  node.up = near.node.up === near ? onward : back;
  return onward;
}
