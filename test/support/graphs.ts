import { spawnSync } from 'node:child_process';
import type { Graph } from 'circle-coloring';

export const upTo = (count: number) => Array.from({ length: count }, (_, i) => i);

/** Compares every two chords, which must have no end in common. */
export function graphOf(chords: readonly (readonly number[])[]): Graph {
  const edges = chords.flatMap(([a, b], i) =>
    upTo(i).flatMap((j) =>
      (a < chords[j][0] && chords[j][0] < b) !== (a < chords[j][1] && chords[j][1] < b) ? [[j, i]] : [],
    ),
  );
  return { vertexCount: chords.length, edges };
}

export const edgeSet = ({ edges }: Graph) =>
  new Set(edges.map(([a, b]) => `${Math.min(a, b)} ${Math.max(a, b)}`));

/** Vertex i is `members[i]`. */
export function induced({ edges }: Graph, members: readonly number[]): Graph {
  const renamed = new Map(members.map((vertex, i) => [vertex, i]));
  const kept = edges.filter((edge) => edge.every((end) => renamed.has(end)));
  return { vertexCount: members.length, edges: kept.map((edge) => edge.map((end) => renamed.get(end)!)) };
}

export const cycle = (size: number): Graph => ({
  vertexCount: size,
  edges: upTo(size).map((i) => [i, (i + 1) % size]),
});

export const wheel = (rim: number): Graph => ({
  vertexCount: rim + 1,
  edges: [...cycle(rim).edges, ...upTo(rim).map((i) => [i, rim])],
});

/** Runs a program of nauty, which Debian installs with a prefix. Gives nothing if it is absent. */
export function nauty(program: string, args: string[], input = ''): string | undefined {
  return [`nauty-${program}`, program]
    .map((name) => spawnSync(name, ['-q', ...args], { input, encoding: 'utf8' }))
    .find(({ status }) => status === 0)?.stdout;
}

export const lacksNauty = !process.env.CI && nauty('geng', ['1']) === undefined;
