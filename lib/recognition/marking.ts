// Finds where a new vertex belongs: the subtree that spans its neighbors, less the branches that it sees perfectly.
import { findArc } from './ring';
import type { Marker, State, TreeNode } from './split-tree';

/** The states of the markers, for one new vertex. */
export class Marking {
  private readonly nodes: TreeNode[] = [];
  private readonly markers: Marker[] = [];

  /** `neighbors` are two or more markers that lead to leaves. */
  constructor(neighbors: readonly Marker[]) {
    for (const marker of neighbors) this.mark(marker, 'perfect');
    this.span();
  }

  markPerfect(marker: Marker): Marker {
    this.mark(marker, 'perfect');
    return marker;
  }

  /** Lists a node's marked markers again, after markers have moved to or from it. */
  relist(node: TreeNode, markers: Iterable<Marker>): void {
    node.marked = [...markers].filter(({ state }) => state !== 'empty');
    this.nodes.push(node);
  }

  /** Prunes perfect branches. Returns what is left: one node with no mixed marker, or a subtree of mixed edges. */
  core(): TreeNode[] {
    const tips = this.nodes.filter(({ mixedCount }) => mixedCount === 1);
    for (const tip of tips) {
      if (tip.mixedCount !== 1) continue;
      const exit = tip.marked!.find(({ state }) => state === 'mixed')!;
      if (!marksNeighborsOf(exit)) continue;
      unmark(tip);
      exit.opposite.state = 'perfect';
      if (--exit.opposite.node.mixedCount === 1) tips.push(exit.opposite.node);
    }
    return this.nodes.filter(({ marked }) => marked);
  }

  clear(): void {
    for (const marker of this.markers) marker.state = 'empty';
    this.nodes.forEach(unmark);
  }

  private mark(marker: Marker, state: State): void {
    const { node } = marker;
    if (!node.marked) {
      node.marked = [];
      this.nodes.push(node);
    }
    marker.state = state;
    node.marked.push(marker);
    if (state === 'mixed') node.mixedCount++;
    this.markers.push(marker);
  }

  /** Climbs from all the neighbors in step until the paths have met, so the work does not depend on the tree's depth. */
  private span(): void {
    const { nodes } = this;
    let highest: TreeNode | undefined;
    let next = 0;
    while (nodes.length - next > (highest ? 0 : 1)) {
      const up = nodes[next++].up!;
      if (up.opposite.node.kind === 'leaf') highest = up.node;
      else for (const marker of [up, up.opposite]) this.mark(marker, 'mixed');
    }
    // One path may have run on past the meeting point.
    for (let top = highest ?? nodes[next]; top.marked!.length === 1;) {
      const { opposite } = top.marked![0];
      unmark(top);
      top = opposite.node;
      opposite.state = 'empty';
      top.marked!.splice(top.marked!.indexOf(opposite), 1);
      top.mixedCount--;
    }
  }
}

function unmark(node: TreeNode): void {
  node.marked = undefined;
  node.mixedCount = 0;
}

/** Whether the other marked markers of its node are exactly the neighbors of `exit`. */
function marksNeighborsOf(exit: Marker): boolean {
  const { node } = exit;
  const { length } = node.marked!;
  if (node.kind === 'clique' || node.center === exit) return length === node.size;
  if (node.center) return length === 2 && node.center.state === 'perfect';
  return findArc(node, (first, last) => first.marker === exit && last.next === first.mate) !== undefined;
}
