export interface TextLine {
  line: number;
  /** Trimmed, and never empty. */
  text: string;
}

/** The lines that are neither blank, comments nor a Markdown fence, one at a time. */
export function* contentLines(content: string): Generator<TextLine, void, undefined> {
  let line = 0;
  for (const [raw] of content.matchAll(/[^\r\n]*(?:\r?\n|\r|$)/g)) {
    line++;
    const text = raw.trim();
    if (text && !/^(?:[#%]|\/\/|```[a-z]{0,9}$|sep=.$)/.test(text)) yield { line, text };
  }
}

export function firstLines(content: string, count: number): TextLine[] {
  const lines: TextLine[] = [];
  for (const line of contentLines(content)) if (lines.push(line) === count) break;
  return lines;
}

export function counted(count: number, one: string, many: string = `${one}s`): string {
  return `${count} ${count === 1 ? one : many}`;
}
