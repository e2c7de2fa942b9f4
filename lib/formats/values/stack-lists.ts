import { quote, quoteAll } from '../reading';
import type { Cells } from './cells';
import { fold, wordSet } from './fold';
import { nameKey } from './text';

const ANY = wordSet('- * all any alle tous toutes todos todas tutti tutte');
const NONE = wordSet('- no none false nein non nee');
/** From the surest to the least sure, as a name may hold any of them. */
const SEPARATORS = [/[;|\n]/, /,/, / (?:and|or|und|oder|et|ou|en|of|[yeo]) |[/+&]/i, / /];
const RANGE = /^(.+?) ?(?:-|\.\.| to | bis ) ?(.+)$/i;

/** Reads the cells that name stacks, such as `T1; T4` or `2-5`, as indexes. */
export class StackLists {
  private readonly indexes: Map<string, number>;
  /** Beside "Track 1" and "Track 2", the cell 1 could be either. */
  private readonly takesIndexes: boolean;

  constructor(private readonly names: readonly string[]) {
    this.indexes = new Map(names.map((name, index) => [nameKey(name), index]));
    this.takesIndexes = !names.some((name) => /\d/.test(name));
  }

  /** Nothing where any stack will do. */
  allowed(cells: Cells, index: number): number[] | undefined {
    const text = cells.texts[index];
    if (this.isUnset(text, ANY)) return undefined;
    const stacks = (
      jsonList(text) ?? [cells.isTyped(index) && cells.rowOf(index).item !== undefined ? Number(text) : text]
    ).flatMap((entry) => {
      const found = typeof entry === 'number' ? this.atIndex(entry) : this.list(String(entry), 0);
      if (Array.isArray(found)) return found;
      throw cells.error(index, this.unknown(found, text));
    });
    return [...new Set(stacks)];
  }

  pinned(cells: Cells, index: number): number | undefined {
    if (this.isUnset(cells.texts[index], NONE)) return undefined;
    const stacks = this.allowed(cells, index);
    if (stacks?.length !== 1) throw cells.error(index, 'must name one stack');
    return stacks[0];
  }

  private isUnset(text: string, words: ReadonlySet<string>): boolean {
    return text === '' || (words.has(fold(text)) && !this.indexes.has(nameKey(text)));
  }

  /** The stacks, or else the piece that names none. */
  private list(text: string, level: number): number[] | string {
    const named = this.indexes.get(nameKey(text));
    if (named !== undefined) return [named];
    if (this.takesIndexes && /^\d+$/.test(text)) return this.atIndex(Number(text));
    const [from, to] = (RANGE.exec(text)?.slice(1) ?? []).map((name) => this.indexes.get(nameKey(name)));
    if (from !== undefined && to !== undefined && from < to) {
      return Array.from({ length: to - from + 1 }, (_, step) => from + step);
    }
    if (level === SEPARATORS.length) return text;
    const pieces = text.split(SEPARATORS[level]).filter((piece) => piece.trim());
    const lists = pieces.map((piece) => this.list(piece.trim(), level + 1));
    const unknown = lists.find((list) => typeof list === 'string');
    if (unknown === undefined && lists.length > 0) return (lists as number[][]).flat();
    return unknown !== undefined && level < SEPARATORS.length - 1 ? unknown : text;
  }

  private atIndex(index: number): number[] | string {
    return this.names[index] === undefined ? String(index) : [index];
  }

  private unknown(piece: string, text: string): string {
    if (this.names.length === 0) return 'names a stack, but no stacks are given: give --stacks';
    const subject = piece === text ? 'is' : `names ${quote(piece)}, which is`;
    return `${subject} an unknown stack: the stacks are ${quoteAll(this.names)}`;
  }
}

function jsonList(text: string): unknown[] | undefined {
  try {
    return text.startsWith('[') ? (JSON.parse(text) as unknown[]) : undefined;
  } catch {
    return undefined;
  }
}
