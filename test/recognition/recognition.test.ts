import { chordDiagram, type Graph } from 'circle-coloring';
import { ageev, kostochka, random } from 'circle-coloring/instances';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { cycle, edgeSet, graphOf, induced, lacksNauty, nauty, upTo, wheel } from '../support/graphs';
import { satisfiesNaji } from './naji';

function expectDiagram(graph: Graph) {
  const { intervals } = chordDiagram(graph);
  expect(intervals!.flat().sort((a, b) => a - b)).toEqual(upTo(2 * graph.vertexCount));
  expect([...edgeSet(graphOf(intervals!))].sort()).toEqual([...edgeSet(graph)].sort());
}

function expectObstruction(graph: Graph) {
  const obstruction = chordDiagram(graph).obstruction!;
  expect(satisfiesNaji(induced(graph, obstruction))).toBe(false);
  for (const dropped of obstruction)
    expectDiagram(
      induced(
        graph,
        obstruction.filter((vertex) => vertex !== dropped),
      ),
    );
}

const shuffled = (graph: Graph, seed: number) => {
  const keys = random(graph.vertexCount, seed);
  return induced(
    graph,
    upTo(graph.vertexCount).sort((a, b) => keys[a][0] - keys[b][0]),
  );
};

describe.skipIf(lacksNauty)("all graphs, from nauty's geng", () => {
  test.each([
    [5, 34],
    [6, 154],
    [7, 978],
    [8, 9497],
  ])('on %i vertices, %i are circle graphs', (vertexCount, expected) => {
    const listed = nauty('listg', ['-e', '-l0'], nauty('geng', [`${vertexCount}`]))!.split('\n');
    let found = 0;
    for (let at = 1; at < listed.length; at += 2) {
      const edges = (listed[at].match(/\d+ \d+/g) ?? []).map((edge) => edge.split(' ').map(Number));
      if (chordDiagram(shuffled({ vertexCount, edges }, at)).intervals) found++;
    }
    expect(found).toBe(expected);
  });
});

test("small graphs get a diagram or a minimal obstruction, as Naji's equations say", () => {
  const outcomes = new Set<boolean>();
  fc.assert(
    fc.property(
      fc.integer({ min: 0, max: 11 }),
      fc.array(fc.boolean(), { minLength: 55, maxLength: 55 }),
      (vertexCount, bits) => {
        const edges = upTo(vertexCount)
          .flatMap((b) => upTo(b).map((a) => [a, b]))
          .filter((_, i) => bits[i]);
        const graph = { vertexCount, edges };
        const isCircle = satisfiesNaji(graph);
        outcomes.add(isCircle);
        (isCircle ? expectDiagram : expectObstruction)(graph);
      },
    ),
    { seed: 1, numRuns: 200 },
  );
  expect(outcomes.size).toBe(2);
});

test('twins, pendant vertices and local complements of a circle graph are circle graphs', () => {
  const steps = fc.array(
    fc.tuple(fc.constantFrom('pendant', 'false twin', 'true twin', 'complement'), fc.nat()),
    { maxLength: 40, size: 'max' },
  );
  fc.assert(
    fc.property(fc.integer({ min: 1, max: 14 }), fc.nat(1000), steps, (size, seed, changes) => {
      const sets = upTo(size).map(() => new Set<number>());
      const toggle = (a: number, b: number) =>
        [
          [a, b],
          [b, a],
        ].forEach(([v, w]) => sets[v].delete(w) || sets[v].add(w));
      for (const [a, b] of graphOf(random(size, seed)).edges) toggle(a, b);
      for (const [change, choice] of changes) {
        const vertex = choice % sets.length;
        const neighbors = [...sets[vertex]];
        if (change === 'complement') {
          neighbors.forEach((a, i) => neighbors.slice(i + 1).forEach((b) => toggle(a, b)));
          continue;
        }
        const added = sets.push(new Set()) - 1;
        if (change !== 'false twin') toggle(added, vertex);
        if (change !== 'pendant') neighbors.forEach((other) => toggle(added, other));
      }
      const edges = sets.flatMap((set, a) => [...set].map((b) => [a, b]));
      expectDiagram(shuffled({ vertexCount: sets.length, edges }, seed));
    }),
    { seed: 1, numRuns: 300 },
  );
});

test.each([
  ['a random circle graph', () => random(200, 1)],
  ['G(5)', () => kostochka(5)],
  ["Ageev's graph", ageev],
])('%s is drawn again', (_, chords) => expectDiagram(shuffled(graphOf(chords()), 1)));

test('one wrong edge in a large graph gives an obstruction', () => {
  const { vertexCount, edges } = shuffled(graphOf(random(200, 2)), 2);
  expectObstruction({ vertexCount, edges: edges.slice(1) });
});

test.each([5, 7, 60])('the wheel on %i is an obstruction as a whole', (rim) => {
  expect(chordDiagram(shuffled(wheel(rim), 1))).toEqual({ obstruction: upTo(rim + 1) });
});

test('an obstruction of long paths is found within the limit of work', () => {
  const { edges } = cycle(9000);
  const spokes = [0, 3000, 6000].map((end) => [end, 9000]);
  expect(chordDiagram({ vertexCount: 9001, edges: [...edges, ...spokes] }).obstruction).toHaveLength(9001);
});

test.each([
  ['path', (size: number) => cycle(size).edges.slice(1)],
  ['cycle', (size: number) => cycle(size).edges],
  ['star', (size: number) => upTo(size - 1).map((i) => [0, i + 1])],
  ['graph with no edges', () => []],
])('a long %s overflows no stack', (_, edgesOf) => {
  expect(chordDiagram({ vertexCount: 50_000, edges: edgesOf(50_000) }).intervals).toHaveLength(50_000);
});

test.each<[unknown, string, number?]>([
  [[[0, 1]], 'the graph must be { vertexCount, edges }'],
  [{ edges: [] }, 'vertexCount must be an integer of 0 or more'],
  [{ vertexCount: 2 }, 'edges must be an array of pairs'],
  [
    {
      vertexCount: 2,
      edges: [
        [0, 1],
        [1, 2],
      ],
    },
    'edge 1 has 2, which is none of the 2 vertices',
    1,
  ],
  [{ vertexCount: 2, edges: [[0, '1']] }, 'edge 0 has "1"', 0],
  [{ vertexCount: 2, edges: [[1, 1]] }, 'edge 0 joins vertex 1 to itself', 0],
  [{ vertexCount: 2, edges: [null] }, 'edge 0 must be two vertices', 0],
])('%j is refused', (graph, message, index) => {
  expect(() => chordDiagram(graph as Graph)).toThrow(
    expect.objectContaining({
      code: 'INVALID_INPUT',
      message: expect.stringContaining(message),
      ...(index !== undefined && { index }),
    }),
  );
});

test('a graph over the limit is refused before anything is built', () => {
  expect(() => chordDiagram({ vertexCount: 1e12, edges: [] })).toThrow(
    expect.objectContaining({ code: 'LIMIT_EXCEEDED' }),
  );
});
