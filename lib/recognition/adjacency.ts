import { integers } from '../core/arrays';

/** A simple graph. The neighbors of v are `neighbors[offsets[v]]` up to `neighbors[offsets[v + 1]]`. */
export interface Adjacency {
  size: number;
  offsets: Int32Array;
  neighbors: Int32Array;
}

/** Edge k joins `ends[2k]` and `ends[2k + 1]`, which differ. Repeated edges count once. */
export function fromEdges(size: number, ends: ArrayLike<number>): Adjacency {
  const offsets = integers(size + 1);
  for (let i = 0; i < ends.length; i++) offsets[ends[i]]++;
  for (let v = 0; v < size; v++) offsets[v + 1] += offsets[v];
  const neighbors = integers(ends.length);
  for (let i = ends.length - 1; i >= 0; i--) neighbors[--offsets[ends[i]]] = ends[i ^ 1];

  const lastSeenFrom = integers(size).fill(-1);
  let kept = 0;
  for (let v = 0, at = 0; v < size; v++) {
    for (offsets[v] = kept; at < offsets[v + 1]; at++) {
      const w = neighbors[at];
      if (lastSeenFrom[w] !== v) neighbors[kept++] = w;
      lastSeenFrom[w] = v;
    }
  }
  offsets[size] = kept;
  return { size, offsets, neighbors: neighbors.subarray(0, kept) };
}

export function neighborsOf({ offsets, neighbors }: Adjacency, vertex: number): Int32Array {
  return neighbors.subarray(offsets[vertex], offsets[vertex + 1]);
}

/** The graph that `members` induce: its vertex i is `members[i]`. */
export function induced(graph: Adjacency, members: Int32Array): Adjacency {
  const size = members.length;
  const renamed = integers(graph.size).fill(-1);
  let room = 0;
  for (let i = 0; i < size; i++) {
    renamed[members[i]] = i;
    room += graph.offsets[members[i] + 1] - graph.offsets[members[i]];
  }
  const offsets = integers(size + 1);
  const neighbors = integers(room);
  let kept = 0;
  for (let i = 0; i < size; offsets[++i] = kept) {
    for (let at = graph.offsets[members[i]]; at < graph.offsets[members[i] + 1]; at++) {
      const w = renamed[graph.neighbors[at]];
      if (w >= 0) neighbors[kept++] = w;
    }
  }
  return { size, offsets, neighbors: neighbors.subarray(0, kept) };
}
