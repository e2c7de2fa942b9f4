import { sizeProblem } from '../../recognition/recognize';
import { quote, type Reading } from '../reading';

/** A graph as a file gives it. */
export class NamedGraph {
  readonly names: string[] = [];
  /** Edge k joins the vertices `ends[2k]` and `ends[2k + 1]`, and stands on `lines[k]`. */
  readonly ends: number[] = [];
  readonly lines: number[] = [];
  /** Of the vertices, as they are written. */
  weights?: string[];
  /** Where the edges are the rows of a table. */
  source?: { columns: string[]; rows: string[][]; startColumn: number; endColumn: number };
  private readonly numbers = new Map<string, number>();

  /** `format` is for the user, as in "a graph in DIMACS format". */
  constructor(
    readonly format: string,
    readonly reading: Reading,
  ) {}

  /** Adds vertices whose names are the numbers from `first` on. */
  addNumbered(count: number, first: number): void {
    this.checkSize(count);
    for (let v = 0; v < count; v++) this.names.push(String(first + v));
  }

  /** The number of the vertex of that name, which is added if it is new. */
  vertex(name: string): number {
    let number = this.numbers.get(name);
    if (number === undefined) {
      this.numbers.set(name, (number = this.names.push(name) - 1));
      this.checkSize(this.names.length);
    }
    return number;
  }

  addEdge(a: number, b: number, line: number): void {
    if (a === b)
      throw this.reading.error(`an edge joins ${quote(this.names[a])} to itself: remove it`, { line });
    this.ends.push(a, b);
    this.lines.push(line);
    this.checkSize(0);
  }

  /** Adds the vertices now, in numeric order if all are numbers. */
  declare(names: Iterable<string>): void {
    const list = [...new Set(names)];
    if (list.every((name) => /^-?\d+$/.test(name))) list.sort((a, b) => Number(a) - Number(b));
    for (const name of list) this.vertex(name);
  }

  private checkSize(vertexCount: number): void {
    const problem = sizeProblem(vertexCount, this.lines.length);
    if (problem) throw this.reading.tooLarge(problem);
  }
}
