// PLACEHOLDER
import type { Grid } from '../grid/grid';
import type { Reading } from '../reading';
import type { Table } from '../types';

/** Reads the text, or a sheet's cells, as a graph or a word. Gives nothing for an ordinary table. */
export function readAsGraph(source: string | Grid, reading: Reading): Table | undefined {
  void [source, reading];
  return undefined;
}
