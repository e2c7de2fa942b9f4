import { chordDiagram, type Graph, type Intervals } from 'circle-coloring';
import { kostochka, random } from 'circle-coloring/instances';
import { range } from '../../dist/core/arrays';
import { forEachCrossing } from '../../dist/core/intervals/crossings';
import { toDiagram } from '../../dist/core/intervals/rank';
import { readIntervals } from '../../dist/core/intervals/validate';
import { Random } from '../../dist/core/random';
import { build, seeds } from '../harness/instances';
import { duration, mean, median, type Settings, table, whole } from '../harness/report';

type Edge = [number, number];

interface Drawn extends Graph {
  edges: Edge[];
}

function graphOf(intervals: Intervals): Drawn {
  const diagram = toDiagram(readIntervals(intervals));
  const edges: Edge[] = [];
  forEachCrossing(diagram, (a, b) => edges.push([a, b]));
  return { vertexCount: diagram.size, edges };
}

const shortStays = (n: number, seed: number): Drawn =>
  graphOf(build({ family: 'short stays', n, seed }).items);

function fromEach(vertexCount: number, edgesAt: (vertex: number) => Edge[]): Drawn {
  return { vertexCount, edges: Array.from(range(vertexCount), edgesAt).flat() };
}

const wheel = (rim: number): Drawn =>
  fromEach(rim + 1, (v) =>
    v < rim
      ? [
          [v, (v + 1) % rim],
          [v, rim],
        ]
      : [],
  );

/** Adds random edges until there is no diagram. */
function spoiled(graph: Drawn, generator: Random): Drawn {
  const { vertexCount, edges } = graph;
  do {
    const a = generator.below(vertexCount);
    edges.push([a, (a + 1 + generator.below(vertexCount - 1)) % vertexCount]);
  } while (chordDiagram(graph).intervals);
  return graph;
}

const FAMILIES: [name: string, make: (seed: number, generator: Random) => Drawn][] = [
  ['Random', (seed) => graphOf(random(700, seed))],
  ['G(15)', () => graphOf(kostochka(15))],
  ['Short stays', (seed) => shortStays(10_000, seed)],
  ['Short stays', (seed) => shortStays(100_000, seed)],
  ['Random tree', (_, generator) => fromEach(10_000, (v) => (v > 0 ? [[v, generator.below(v)]] : []))],
  ['Cycle', () => fromEach(10_000, (v) => [[v, (v + 1) % 10_000]])],
  ['Random, with wrong edges', (seed, generator) => spoiled(graphOf(random(200, seed)), generator)],
  ['Short stays, with wrong edges', (seed, generator) => spoiled(shortStays(10_000, seed), generator)],
  ['Wheel', () => wheel(199)],
  ['Wheel', () => wheel(999)],
];

/** The vertices are renamed and the edges shuffled, so that nothing of the diagram is left in their order. */
function shuffled({ vertexCount, edges }: Drawn, generator: Random): Graph {
  const names = generator.shuffle(range(vertexCount));
  return { vertexCount, edges: generator.shuffle(edges.map(([a, b]) => [names[a], names[b]])) };
}

export async function run({ full, firstSeed }: Settings): Promise<string> {
  const rows = FAMILIES.map(([name, make]) => {
    const runs = seeds(firstSeed, full ? 10 : 1).map((seed) => {
      const generator = new Random(seed, 1);
      const graph = shuffled(make(seed, generator), generator);
      const began = performance.now();
      const { obstruction } = chordDiagram(graph);
      return {
        ms: performance.now() - began,
        size: graph.vertexCount,
        edgeCount: graph.edges.length,
        left: obstruction?.length ?? 0,
      };
    });
    const times = runs.map(({ ms }) => ms);
    const largest = Math.max(...runs.map(({ left }) => left));
    return [
      name,
      whole(runs[0].size),
      whole(mean(runs.map(({ edgeCount }) => edgeCount))),
      largest > 0 ? whole(largest) : 'none',
      ...[median(times), mean(times), Math.max(...times)].map(duration),
    ];
  });
  return table(['Graphs', 'Vertices', 'Edges', 'Largest obstruction', 'Median', 'Mean', 'Worst'], rows);
}
