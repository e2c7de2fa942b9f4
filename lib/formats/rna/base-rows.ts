/** What BPSEQ and CT share: a row for each base, which names its partner. */
import type { BasePair } from '../../core/types';
import { errorAt, type Line } from './lines';
import type { RnaStrand, RnaStructure } from './structure';

export interface BaseRow {
  line: Line;
  /** From 1. */
  index: number;
  base: string;
  /** 0 for none. */
  partner: number;
  startsStrand?: boolean;
  endsStrand?: boolean;
}

export function toStructure(name: string, rows: readonly BaseRow[]): RnaStructure {
  rows.forEach(({ line, index }, before) => {
    if (index !== before + 1) throw errorAt(line, `expected base ${before + 1}, not base ${index}`);
  });
  return {
    name,
    // A modified residue such as PSU has no one-letter code.
    sequence: rows.map(({ base }) => (/^[A-Za-z]$/.test(base) ? base : 'N')).join(''),
    strands: strandsOf(rows),
    pairs: pairsOf(rows),
    missing: [],
  };
}

function strandsOf(rows: readonly BaseRow[]): RnaStrand[] {
  const strands: RnaStrand[] = [];
  rows.forEach((row, i) => {
    if (i === 0 || row.startsStrand || rows[i - 1].endsStrand) strands.push({ length: 0 });
    strands[strands.length - 1].length++;
  });
  return strands;
}

function pairsOf(rows: readonly BaseRow[]): BasePair[] {
  const pairs: BasePair[] = [];
  for (const { line, index, partner } of rows) {
    if (partner === 0) continue;
    if (partner === index) throw errorAt(line, `base ${index} is paired with itself`);
    if (partner > rows.length) {
      throw errorAt(line, `base ${index} is paired with ${partner}, but the last base is ${rows.length}`);
    }
    const answer = rows[partner - 1].partner;
    if (answer === 0)
      throw errorAt(line, `base ${index} is paired with ${partner}, but base ${partner} is unpaired`);
    if (answer !== index)
      throw errorAt(line, `base ${partner} is paired twice, with ${index} and with ${answer}`);
    if (index < partner) pairs.push([index - 1, partner - 1]);
  }
  return pairs;
}

/** Some tools list a base again for each further partner. */
export function checkNotRepeated(row: BaseRow, previous: BaseRow | undefined): void {
  if (row.index !== previous?.index || row.partner === previous.partner || !row.partner || !previous.partner)
    return;
  throw errorAt(
    row.line,
    `base ${row.index} is paired twice, with ${previous.partner} and with ${row.partner}`,
  );
}
