import type { ChordDiagram, Graph } from './types';

export type { ChordDiagram, Graph } from './types';

/** Chords that cross exactly where the graph has edges, or else a minimal set of vertices that has no such chords. */
export function chordDiagram(graph: Graph): ChordDiagram {
  // A program that only solves never loads the recognizer.
  // eslint-disable-next-line @typescript-eslint/no-require-imports
  const { readGraph, recognize } = require('./recognize') as typeof import('./recognize');
  return recognize(readGraph(graph));
}
