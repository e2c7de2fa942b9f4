// Shrinks a graph that is no circle graph until no vertex can be dropped. Every induced subgraph of a circle graph
// is one too, so a vertex that is needed once stays needed.
import { indexesWhere, largest, pick, range, toArray } from '../core/arrays';
import { limitExceeded } from '../core/errors';
import { LIMITS } from '../core/limits';
import { type Adjacency, induced, neighborsOf } from './adjacency';
import { buildTrees } from './build';

/** A vertex costs about as much time as this many entries of the adjacency lists. */
const VERTEX_WORK = 20;

/** `stuck` induces no circle graph, though without its last vertex it does. */
export function findObstruction(whole: Adjacency, stuck: Int32Array): number[] {
  const suspects = new Suspects(whole);
  suspects.shrinkTo(stuck);
  for (let stride = stuck.length, work = 0; ;) {
    const { graph } = suspects;
    const doubtful = suspects.doubtful();
    if (doubtful.length === 0) return toArray(suspects.ids.sort());
    work += VERTEX_WORK * graph.size + graph.neighbors.length;
    if (work > LIMITS.obstructionWork) {
      throw limitExceeded(
        `this is not a circle graph, but the search for a minimal obstruction reached its limit with ${graph.size} vertices left`,
      );
    }
    stride = Math.min(stride, doubtful.length);
    const dropped = new Set(doubtful.subarray(-stride));
    const kept = indexesWhere(graph.size, (v) => !dropped.has(v));
    const attempt = buildTrees(induced(graph, kept));
    if ('stuck' in attempt) {
      suspects.shrinkTo(pick(kept, attempt.stuck));
      stride *= 2;
    } else if (stride === 1) suspects.need(doubtful.at(-1)!);
    else stride >>= 1;
  }
}

/** The vertices that are left, in the reverse order of the last search, so that the next begins where it stuck. */
class Suspects {
  /** Their numbers in the whole graph. */
  ids: Int32Array;
  private readonly needed: Uint8Array;

  constructor(public graph: Adjacency) {
    this.ids = range(graph.size);
    this.needed = new Uint8Array(graph.size);
  }

  shrinkTo(stuck: Int32Array): void {
    this.graph = induced(this.graph, stuck.reverse());
    this.ids = pick(this.ids, stuck);
    this.need(0);
  }

  /** Without one of just two neighbors a vertex is pendant, and as good as dropped. So those two are needed as well. */
  need(vertex: number): void {
    const found = [vertex];
    for (const v of found) {
      if (this.isNeeded(v)) continue;
      this.needed[this.ids[v]] = 1;
      const neighbors = neighborsOf(this.graph, v);
      if (neighbors.length === 2) found.push(...neighbors);
    }
  }

  /**
   * Those to try next. A large obstruction is mostly long paths, and each vertex of them would cost a bisection.
   * So the search's shortest paths to the needed vertices wait until all else has been tried.
   */
  doubtful(): Int32Array {
    const { graph } = this;
    const isOnPath = new Uint8Array(graph.size);
    for (let v = 0; v < graph.size; v++) {
      const neighbors = neighborsOf(graph, v);
      if (isOnPath[v] || neighbors.some((w) => this.isNeeded(w))) isOnPath[largest(neighbors, v)] = 1;
    }
    const aside = indexesWhere(graph.size, (v) => !isOnPath[v] && !this.isNeeded(v));
    return aside.length > 0 ? aside : indexesWhere(graph.size, (v) => !this.isNeeded(v));
  }

  private isNeeded(vertex: number): boolean {
    return this.needed[this.ids[vertex]] === 1;
  }
}
