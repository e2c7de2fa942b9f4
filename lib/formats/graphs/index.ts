// Where the table reader hands over to the readers of graphs. An ordinary table loads none of them.
/* eslint-disable @typescript-eslint/no-require-imports */
import type { Grid } from '../grid/grid';
import type { Reading } from '../reading';
import type { Table } from '../types';
import { refuseGraphFormats, refuseOtherFormats } from './signatures';
import { readWord } from './word';

const graphs = (): typeof import('./read') => require('./read');

/** A JSON object with edges in it, or with another object. */
const RICH_JSON = /^\s*(?:\/\/.*\s*)*\{[^]*?(?:"(?:edges|links|arcs|pairs|chords)"\s*:|"\s*:\s*\{)/i;

/** Reads the text, or a sheet's cells, as a graph or a word. Gives nothing for an ordinary table. */
export function readAsGraph(source: string | Grid, reading: Reading): Table | undefined {
  const { graph, spine } = reading.options;
  if (typeof source === 'string') refuseOtherFormats(source, reading);
  if (graph || spine) return graphs().readGraphTable(source, reading);
  if (typeof source !== 'string') return readSheetWord(source);
  if (RICH_JSON.test(source)) return graphs().readJsonLayout(source, reading);
  const word = readWord(source, reading);
  if (!word) refuseGraphFormats(source, reading);
  return word;
}

function readSheetWord({ rows, reading }: Grid): Table | undefined {
  return rows.length === 1 ? readWord(rows[0].cells.join('\t'), reading) : undefined;
}
