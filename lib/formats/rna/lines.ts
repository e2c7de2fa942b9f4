import { type CircleColoringError, invalidInput, limitExceeded } from '../../errors';
import { LIMITS } from '../../limits';

export interface Line {
  file: string;
  number: number;
  /** Trimmed, and never empty. */
  text: string;
}

export function nonBlankLines(content: string, file: string): Line[] {
  const lines: Line[] = [];
  let number = 0;
  for (const [raw] of content.matchAll(/[^\r\n]*(?:\r?\n|\r|$)/g)) {
    number++;
    // Ctrl-Z ends some DOS files.
    const text = raw.replaceAll('\x1a', '').trim();
    if (text && lines.push({ file, number, text }) > LIMITS.rnaLines) {
      throw limitExceeded(`${file} has more than ${LIMITS.rnaLines} lines`);
    }
  }
  return lines;
}

export function isComment({ text }: Line): boolean {
  return /^[#;%]/.test(text);
}

export function errorAt({ file, number }: Line, problem: string): CircleColoringError {
  return invalidInput(`${file}, line ${number}: ${problem}`);
}

export function quote(text: string): string {
  return `"${plain(text.length > 40 ? `${text.slice(0, 40)}…` : text)}"`;
}

/** One line that is safe to send to a terminal. */
export function plain(text: string): string {
  return text
    .replace(/\s+/g, ' ')
    .replace(/\p{Cc}/gu, '\uFFFD')
    .trim();
}
