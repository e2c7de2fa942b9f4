import type { CircleColoringError } from '../../core/errors';
import { LIMITS } from '../../core/limits';
import type { Reading } from '../reading';

export interface Line {
  reading: Reading;
  number: number;
  /** Trimmed, and never empty. */
  text: string;
}

/** The colors of captured terminal output, the Ctrl-Z that ends some DOS files, and a Markdown fence. */
// eslint-disable-next-line no-control-regex
const NOT_TEXT = /\x1b\[[\d;]*m|\x1a|^```\w*/g;

export function nonBlankLines(content: string, reading: Reading): Line[] {
  const lines: Line[] = [];
  let number = 0;
  for (const [raw] of content.matchAll(/[^\r\n]*(?:\r?\n|\r|$)/g)) {
    number++;
    const text = raw.replace(NOT_TEXT, '').replaceAll('\u00a0', ' ').trim();
    if (text && lines.push({ reading, number, text }) > LIMITS.rnaLines) {
      throw reading.tooLarge(`more than ${LIMITS.rnaLines} lines`);
    }
  }
  return lines;
}

export function isComment({ text }: Line): boolean {
  return /^[#;%]/.test(text);
}

export function errorAt({ reading, number }: Line, problem: string): CircleColoringError {
  return reading.error(problem, { line: number });
}

/** One line that is safe to send to a terminal. */
export function plain(text: string): string {
  return text
    .replace(/\s+/g, ' ')
    .replace(/\p{Cc}/gu, '\uFFFD')
    .trim();
}
