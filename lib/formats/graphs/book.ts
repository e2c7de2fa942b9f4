// A book embedding: the vertices lie along a spine, and each edge is the interval between its ends.
import { LIMITS } from '../../core/limits';
import { quote } from '../reading';
import type { Table } from '../types';
import { counted, plainName } from './lines';
import type { NamedGraph } from './named-graph';
import { chordTable } from './vertex-table';

/** `origin` tells the user where the order comes from. */
export function bookTable(graph: NamedGraph, spine: readonly string[], origin: string): Table {
  const { names, ends, lines, reading } = graph;
  if (lines.length > LIMITS.intervals) throw reading.tooLarge(`more than ${LIMITS.intervals} edges`);
  const placeOf = new Map<string, number>();
  spine.forEach((name, place) => {
    if (placeOf.has(plainName(name))) throw reading.error(`${quote(name)} stands twice in ${origin}`);
    placeOf.set(plainName(name), place);
  });
  const places = ends.map((end, i) => {
    const place = placeOf.get(plainName(names[end]));
    if (place === undefined)
      throw reading.error(`the vertex ${quote(names[end])} is not in ${origin}`, { line: lines[i >> 1] });
    return place;
  });
  const chords = lines.map((_, k) => [places[2 * k], places[2 * k + 1]].sort((a, b) => a - b));
  const account = `${counted(lines.length, 'edge')} of a graph ${graph.format}, on a spine of ${counted(spine.length, 'vertex', 'vertices')} in the order of ${origin}`;
  return {
    ...chordTable(chords, account, reading),
    ...(graph.source ?? {
      columns: ['u', 'v'],
      rows: lines.map((_, k) => [names[ends[2 * k]], names[ends[2 * k + 1]]]),
      startColumn: 0,
      endColumn: 1,
    }),
    lines,
    lineLabel: reading.lineLabel,
    axis: (place) => spine[place],
    kind: 'port',
  };
}
