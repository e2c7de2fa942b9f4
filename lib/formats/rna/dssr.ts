// DSSR prints a structure whole, and then each of its chains again.
import type { Line } from './lines';
import type { DotBracketRecord } from './records';

const WHOLE_TITLE = /\bnts=\d+.*\[whole\]/;
export const CHAIN_TITLE = /\bnts=\d+.*\[chain\]/;

export function withoutRepeatedChains(records: readonly DotBracketRecord[]): DotBracketRecord[] {
  let isAfterWhole = false;
  return records.filter(({ title }) => {
    if (CHAIN_TITLE.test(title)) return !isAfterWhole;
    isAfterWhole = WHOLE_TITLE.test(title);
    return true;
  });
}

/** Its main output, in which the notation is one section of many. */
export function isDssrReport(lines: readonly Line[]): boolean {
  return lines.some(({ text }) => text.startsWith('Secondary structures in dot-bracket notation'));
}

export function recordsOfReport(lines: readonly Line[]): Line[] {
  return lines.flatMap(({ text }, at) =>
    text.startsWith('>') && WHOLE_TITLE.test(text) ? lines.slice(at, at + 3) : [],
  );
}
