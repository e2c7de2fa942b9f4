// Reads a graph in whichever format it has, and makes intervals of its vertices or of its edges.
import { fromEdges } from '../../recognition/adjacency';
import { recognize } from '../../recognition/recognize';
import type { Grid, Row } from '../grid/grid';
import { parseJson } from '../grid/json-tree';
import { quote, type Reading } from '../reading';
import type { Table } from '../types';
import { readAdjacencyList, readAdjacencyMatrix } from './adjacency-rows';
import { bookTable } from './book';
import { readDimacs } from './dimacs';
import { readEdgeList } from './edge-list';
import { rowsOfText, tidy } from './graph-rows';
import { graph6Lines, readGraph6 } from './graph6';
import { readJsonGraph } from './json-graph';
import { counted, firstLines } from './lines';
import type { NamedGraph } from './named-graph';
import { isDimacs, isGraph6, jsonOpening } from './signatures';
import { vertexTable } from './vertex-table';
import { readWord } from './word';

export { readJsonLayout } from './json-layout';

const JSON_OPENING = /^(?:\{\s*"|\[\s*(?:\[|\{\s*"|\]))/;

export function readGraphTable(source: string | Grid, reading: Reading): Table {
  const { graph, spine, route } = reading.options;
  if (graph && spine)
    throw reading.error('--graph colors vertices, and --spine puts edges on pages: give one of them');
  if (route) throw reading.error('--route is for ports: the order of vertices is --spine');
  if (spine) return bookTable(readGraph(source, reading), spine, '--spine');
  const mayBeWord =
    typeof source === 'string' &&
    firstLines(source, 2).length === 1 &&
    !isGraph6(source) &&
    !/^\s*\S+[\s,;]+\S+\s*$/.test(source);
  return (mayBeWord && readWord(source, reading)) || circleTable(readGraph(source, reading));
}

function readGraph(source: string | Grid, reading: Reading): NamedGraph {
  if (typeof source !== 'string') return readRows(source.rows, source.reading);
  if (isGraph6(source)) return readOnlyGraph6(source, reading);
  if (JSON_OPENING.test(jsonOpening(source))) return readJsonGraph(parseJson(source, reading), reading);
  if (isDimacs(source)) return readDimacs(source, reading);
  return readRows(rowsOfText(source, reading), reading);
}

function readOnlyGraph6(text: string, reading: Reading): NamedGraph {
  const [first, second] = graph6Lines(text);
  if (!first) throw reading.error('there is no graph in it');
  const graph = readGraph6(first, reading);
  if (second)
    throw reading.error('this line is a second graph, and only color --graph takes several', second);
  return graph;
}

function readRows(untidy: readonly Row[], reading: Reading): NamedGraph {
  if (untidy.length === 0) throw reading.error('there is no graph in it');
  const rows = tidy(untidy);
  return (
    readAdjacencyMatrix(rows, reading) ?? readAdjacencyList(rows, reading) ?? readEdgeList(rows, reading)
  );
}

function circleTable(graph: NamedGraph): Table {
  const { names, ends, reading } = graph;
  const adjacency = fromEdges(names.length, ends);
  const { intervals, obstruction } = recognize(adjacency);
  if (obstruction) {
    const listed = obstruction.map((v) => (/^[\p{L}\d_.-]+$/u.test(names[v]) ? names[v] : quote(names[v])));
    throw reading.error(
      `not a circle graph. These ${listed.length} vertices are an obstruction, from which none can be dropped: ${listed.join(', ')}`,
    );
  }
  if (reading.options.keepZeroCounts)
    reading.note('a graph has many chord diagrams, and the heights of stacks depend on which is taken');
  const sizes = `${counted(names.length, 'vertex', 'vertices')} and ${counted(adjacency.neighbors.length / 2, 'edge')}`;
  return vertexTable(graph, intervals, `a circle graph of ${sizes}, ${graph.format}`, reading);
}
