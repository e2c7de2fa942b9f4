// Formats that are no tables, but would pass for one. Each is known by how it opens.
import type { Reading } from '../reading';
import { firstLines } from './lines';

const HEAD_LENGTH = 20_000;
const AS_EDGES = 'write its edges one to a line, and give --graph or --spine';
const TREEBANK =
  'this is a CoNLL treebank, whose word numbers begin again in each sentence: write the arcs of one sentence as pairs';

const NOT_READ: [signature: RegExp, problem: string][] = [
  [/^# ?(?:sent_id|global\.columns) ?=/m, TREEBANK],
  // Below any comments, word 1 with its head's number and relation, and `_` for an empty column or some features.
  [
    /^(?:(?:#.*|\d+-\d+\s.*|[ \t]*)\n)*(?=.*\s(?:_\s|\w+=\w))1(?:[ \t]+\S+){5,8}[ \t]+\d+[ \t]+[a-z_][\w:-]*\s/i,
    TREEBANK,
  ],
  [
    /^[ \t]*(?:\/\*.*\*\/\s*)?(?:strict\s+)?(?:di)?graph\b\s*(?:"[^"\n]*"|[\w.\x80-\uffff]+)?\s*\{/im,
    `this is a Graphviz DOT graph: ${AS_EDGES}`,
  ],
  [/^[ \t]*graph\s*\[\s*\w+\s/m, `this is a GML graph: ${AS_EDGES}`],
  [/<(?:graphml|gexf)[\s>]/, `this is a GraphML or GEXF graph: ${AS_EDGES}`],
  [/^\*vertices +\d/im, `this is a Pajek network: ${AS_EDGES}`],
  [/^%%MatrixMarket/i, `this is a Matrix Market file: ${AS_EDGES}`],
  [/^(?:graph|flowchart) +(?:TD|TB|BT|LR|RL)\b/m, `this is a Mermaid diagram: ${AS_EDGES}`],
  [/^(?:>>digraph6<<|&[?-~]+\r?\n)/, 'this is digraph6, for directed graphs: convert it to graph6'],
];

const GRAPH6_LINE = /^(?:>>(?:graph|sparse)6<<.*|:?[?-~]+)$/;

export function refuseOtherFormats(text: string, reading: Reading): void {
  const head = text.slice(0, HEAD_LENGTH).replace(/\r\n?/g, '\n');
  for (const [signature, problem] of NOT_READ) if (signature.test(head)) throw reading.error(problem);
}

/** Nothing in these says whether the vertices or the edges are to be colored. */
export function refuseGraphFormats(text: string, reading: Reading): void {
  const isGraph6Code = isGraph6(text) && hasGraph6Length(text);
  const format = isDimacs(text) ? 'DIMACS' : isGraph6Code ? 'graph6' : undefined;
  if (!format) return;
  throw reading.error(
    `this is a graph in ${format} format: give --graph to color its vertices, or --spine to put its edges on pages`,
  );
}

/** How the text opens below any comments of the kinds that JSON may have. */
export function jsonOpening(text: string): string {
  return text
    .slice(0, HEAD_LENGTH)
    .replace(/^[ \t]*\/\/.*|\/\*[^]*?\*\//gm, '')
    .trimStart();
}

/** The first line that is no comment is the problem line. */
export function isDimacs(text: string): boolean {
  const opening = /^(?![ \t]*(?:c\b|[#%]|\r?$)).*/im.exec(text)?.[0] ?? '';
  return /^\s*p\s+[a-z]+\s+\d+\s+\d+\s*$/i.test(opening);
}

export function isGraph6(text: string): boolean {
  const lines = firstLines(text, 100);
  return lines.length > 0 && lines.every((line) => GRAPH6_LINE.test(line.text));
}

/** Any word has the letters of graph6, but few have the length that their first letter states. */
function hasGraph6Length(text: string): boolean {
  const [{ text: code }] = firstLines(text, 1);
  const size = code.charCodeAt(0) - 63;
  return /^[>:~]/.test(code) || code.length === 1 + Math.ceil((size * (size - 1)) / 12);
}
