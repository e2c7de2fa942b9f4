export interface TextLine {
  line: number;
  /** Trimmed, and never empty. */
  text: string;
}

/** The lines that are neither blank nor comments, one at a time. */
export function* contentLines(content: string): Generator<TextLine, void, undefined> {
  let line = 0;
  for (const [raw] of content.matchAll(/[^\r\n]*(?:\r?\n|\r|$)/g)) {
    line++;
    const text = raw.trim();
    if (text && !/^(?:[#%]|\/\/|sep=.$)/.test(text)) yield { line, text };
  }
}

export function firstLines(content: string, count: number): TextLine[] {
  const lines: TextLine[] = [];
  for (const line of contentLines(content)) if (lines.push(line) === count) break;
  return lines;
}

/** Text copied from a chat or a README may still have its Markdown fence. Its lines stay, empty. */
export function withoutFence(text: string): string {
  return /^\s*```[\w-]{0,12}\s/.test(text) ? text.replace(/^[ \t]*```[\w-]{0,12}[ \t]*$/gm, '') : text;
}

/** A spreadsheet or pandas may write the vertex 3 as 3.0. */
export function plainName(name: string): string {
  return /^\d+\.0+$/.test(name) ? name.slice(0, name.indexOf('.')) : name.normalize();
}

export function counted(count: number, one: string, many: string = `${one}s`): string {
  return `${count} ${count === 1 ? one : many}`;
}
