// A second opinion that shares nothing with the recognizer. By Naji's theorem, a graph is a circle graph exactly
// if these equations over GF(2) have a solution. The unknown (v, w) says on which side of chord v chord w begins.
import type { Graph } from 'circle-coloring';
import { edgeSet, upTo } from '../support/graphs';

export function satisfiesNaji(graph: Graph): boolean {
  const vertices = upTo(graph.vertexCount);
  const edges = edgeSet(graph);
  const adjacent = (a: number, b: number) => edges.has(`${Math.min(a, b)} ${Math.max(a, b)}`);
  // Bit 0 is the right-hand side.
  const unknown = (v: number, w: number) => 2n << BigInt(v * graph.vertexCount + w);
  const basis = new Map<number, bigint>();
  const add = (equation: bigint) => {
    while (equation > 1n) {
      const lead = equation.toString(2).length;
      const row = basis.get(lead);
      if (!row) basis.set(lead, equation);
      equation ^= row ?? equation;
    }
    return equation === 0n;
  };
  return vertices.every((v) =>
    upTo(v).every((w) => {
      const others = vertices.filter((x) => x !== v && x !== w);
      const across = unknown(v, w) ^ unknown(w, v) ^ 1n;
      const seen = (x: number) => unknown(x, v) ^ unknown(x, w);
      return adjacent(v, w)
        ? add(across) && others.every((x) => adjacent(x, v) || adjacent(x, w) || add(seen(x)))
        : others.every((x) => !adjacent(x, v) || !adjacent(x, w) || add(across ^ seen(x)));
    }),
  );
}
