// DIMACS: `p edge n m`, then `e u v` for each edge and perhaps `n v weight`, with vertices from 1.
// The PACE challenges leave out the `e`.
import { quote, type Reading } from '../reading';
import { contentLines, counted } from './lines';
import { NamedGraph } from './named-graph';

/** The content opens with its problem line. */
export function readDimacs(content: string, reading: Reading): NamedGraph {
  const graph = new NamedGraph('in DIMACS format', reading);
  let stated: { edgeCount: number; line: number } | undefined;
  for (const { text, line } of contentLines(content)) {
    if (/^c\b/i.test(text)) continue;
    const fields = text.toLowerCase().split(/\s+/);
    const vertex = (field: string): number => {
      if (/^\d+$/.test(field) && +field >= 1 && +field <= graph.names.length) return +field - 1;
      throw reading.error(`${quote(field)} is none of the vertices 1 to ${graph.names.length}`, { line });
    };
    if (!stated) {
      if (/^(?:w?cnf|sat)/.test(fields[1])) throw reading.error('this is a formula, not a graph', { line });
      graph.addNumbered(Number(fields[2]), 1);
      stated = { edgeCount: Number(fields[3]), line };
    } else if (/^[ea]$/.test(fields[0]) && fields.length >= 3)
      graph.addEdge(vertex(fields[1]), vertex(fields[2]), line);
    else if (/^\d+\s+\d+$/.test(text)) graph.addEdge(vertex(fields[0]), vertex(fields[1]), line);
    else if (fields[0] === 'n' && fields.length === 3)
      (graph.weights ??= graph.names.map(() => '1'))[vertex(fields[1])] = fields[2];
    else throw reading.error(`expected an edge such as "e 1 2", not ${quote(text)}`, { line });
  }

  // Some programs count each edge in both directions, and some list it so.
  const { edgeCount } = stated!;
  const { length } = graph.lines;
  const mismatch = `this line states ${counted(edgeCount, 'edge')}, but ${length} follow`;
  if (length < edgeCount && 2 * length !== edgeCount)
    throw reading.error(`${mismatch}: is the file cut short?`, stated);
  if (length !== edgeCount && length !== 2 * edgeCount) reading.note(mismatch, stated);
  return graph;
}
