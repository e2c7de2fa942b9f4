// McKay's graph6 and sparse6: one graph to a line, in characters of six bits each, with vertices from 0.
import { quote, type Reading } from '../reading';
import { contentLines, counted, type TextLine } from './lines';
import { NamedGraph } from './named-graph';

/** The character that stands for six zeros. */
export const ZERO = 63;

/** Each graph's line, without a header. */
export function* graph6Lines(content: string): Generator<TextLine, void, undefined> {
  for (const { line, text } of contentLines(content)) {
    const code = text.replace(/^>>(?:graph|sparse)6<</, '');
    if (code) yield { line, text: code };
  }
}

export function readGraph6({ line, text }: TextLine, reading: Reading): NamedGraph {
  const isSparse = text.startsWith(':');
  const code = isSparse ? text.slice(1) : text;
  const stray = /[^?-~]/.exec(code);
  if (stray) throw reading.error(`${quote(stray[0])} is no character of graph6`, { line });

  const marks = /^~{0,2}/.exec(code)![0].length;
  const sizeLength = [1, 3, 6][marks];
  if (code.length < marks + sizeLength) throw reading.error('the number of vertices is cut short', { line });
  const bits = new Bits(code, 6 * marks);
  const size = bits.take(6 * sizeLength);
  const expected = marks + sizeLength + Math.ceil((size * (size - 1)) / 12);
  if (!isSparse && code.length !== expected) {
    const sizes = `${counted(size, 'vertex', 'vertices')} has ${counted(expected, 'character')}`;
    throw reading.error(`graph6 for ${sizes}, but this line has ${code.length}`, { line });
  }

  const graph = new NamedGraph(`in ${isSparse ? 'sparse6' : 'graph6'} format`, reading);
  graph.addNumbered(size, 0);
  (isSparse ? readSparse : readTriangle)(bits, size, (a, b) => graph.addEdge(a, b, line));
  return graph;
}

/** The upper triangle of the adjacency matrix, column by column. */
function readTriangle(bits: Bits, size: number, addEdge: (a: number, b: number) => void): void {
  for (let b = 1; b < size; b++) for (let a = 0; a < b; a++) if (bits.take(1)) addEdge(a, b);
}

/** Each step may advance the current vertex, and then names a lower neighbor or a higher vertex to go on from. */
function readSparse(bits: Bits, size: number, addEdge: (a: number, b: number) => void): void {
  const width = 32 - Math.clz32(size - 1);
  for (let current = 0; bits.left > width;) {
    current += bits.take(1);
    const other = bits.take(width);
    if (current >= size) return;
    if (other > current) current = other;
    else addEdge(other, current);
  }
}

class Bits {
  constructor(
    private readonly code: string,
    private at: number,
  ) {}

  get left(): number {
    return 6 * this.code.length - this.at;
  }

  take(count: number): number {
    let value = 0;
    for (const end = this.at + count; this.at < end; this.at++) {
      value = 2 * value + (((this.code.charCodeAt((this.at / 6) | 0) - ZERO) >> (5 - (this.at % 6))) & 1);
    }
    return value;
  }
}
