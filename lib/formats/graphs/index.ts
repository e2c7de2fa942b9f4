// Where the table reader hands over to the readers of graphs. An ordinary table loads none of them.
/* eslint-disable @typescript-eslint/no-require-imports */
import type { Grid } from '../grid/grid';
import type { Reading } from '../reading';
import type { Table } from '../types';
import { withoutFence } from './lines';
import { jsonOpening, refuseGraphFormats, refuseOtherFormats } from './signatures';
import { readWord } from './word';

const graphs = (): typeof import('./read') => require('./read');

/** Edges, or an object within an object. */
const RICH_JSON = /"(?:edges|links|arcs|pairs|chords)"\s*:|"\s*:\s*\{/i;

/** Reads the text, or a sheet's cells, as a graph or a word. Gives nothing for an ordinary table. */
export function readAsGraph(source: string | Grid, reading: Reading): Table | undefined {
  const isGraph = reading.options.graph || reading.options.spine;
  if (typeof source !== 'string')
    return isGraph ? graphs().readGraphTable(source, reading) : readSheetWord(source);
  const text = withoutFence(source);
  refuseOtherFormats(text, reading);
  if (isGraph) return graphs().readGraphTable(text, reading);
  if (/^\{\s*["/]/.test(jsonOpening(text)))
    return RICH_JSON.test(text) ? graphs().readJsonLayout(text, reading) : undefined;
  const word = readWord(text, reading);
  if (!word) refuseGraphFormats(text, reading);
  return word;
}

function readSheetWord({ rows, reading }: Grid): Table | undefined {
  return rows.length === 1 ? readWord(rows[0].cells.join('\t'), reading) : undefined;
}
