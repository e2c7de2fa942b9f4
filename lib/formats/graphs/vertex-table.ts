import type { Reading } from '../reading';
import type { Table } from '../types';

/** A table whose row `i` is the chord of `vertices[i]`. */
export interface VertexTable extends Table {
  vertices: string[];
}

export function verticesOf(table: Table): string[] | undefined {
  return (table as Partial<VertexTable>).vertices;
}

/** What a result in JSON needs beside it, where the file itself has no intervals. */
export function chordsOf(table: Table): { vertices: string[]; intervals: number[][] } | undefined {
  const vertices = verticesOf(table);
  const { starts, ends } = table.intervals;
  return vertices && { vertices, intervals: vertices.map((_, v) => [starts[v], ends[v]]) };
}

export function vertexTable(
  { names, weights }: { names: string[]; weights?: string[] },
  chords: readonly (readonly number[])[],
  account: string,
  reading: Reading,
): VertexTable {
  return {
    ...chordTable(chords, account, reading),
    vertices: names,
    columns: ['vertex', 'start', 'end', ...(weights ? ['weight'] : [])],
    rows: chords.map(([start, end], v) => [
      names[v],
      String(start),
      String(end),
      ...(weights ? [weights[v]] : []),
    ]),
    startColumn: 1,
    endColumn: 2,
    axis: 'number',
    kind: 'number',
  };
}

/** What the tables of vertices and of edges have in common. */
export function chordTable(
  chords: readonly (readonly number[])[],
  account: string,
  { options, name, notes }: Reading,
): Pick<Table, 'intervals' | 'items' | 'delimiter' | 'account' | 'notes'> {
  return {
    intervals: {
      starts: Float64Array.from(chords, ([start]) => start),
      ends: Float64Array.from(chords, ([, end]) => end),
    },
    ...((options.sizes || options.stackNames) && { items: chords.map(([start, end]) => ({ start, end })) }),
    delimiter: ',',
    account: `Read ${name}: ${account}.`,
    notes,
  };
}
