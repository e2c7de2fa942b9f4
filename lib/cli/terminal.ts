import { write } from './stdio';

// Control characters but tab and newline, and the marks that reverse the direction of text.
const UNPRINTABLE = /[^\t\n -~\xa0-\u2029\u202f-\u2065\u206a-\uffff]/g;

/** Spells out the characters that a terminal would obey rather than show. */
export function printable(text: string): string {
  return text.replace(
    UNPRINTABLE,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

/** Writes a line for the user to standard error. */
export function report(line: string): void {
  void write('stderr', `${printable(line)}\n`);
}

export function plural(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

/** Up to five decimals, with no trailing zeros. */
export function rounded(value: number): string {
  return String(Number(value.toFixed(5)));
}
