// Stockholm alignments, with structures in WUSS notation. Each row may run over several blocks, and `//` ends one.
import { quote } from '../reading';
import { withAnglesTurned } from './brackets';
import { toStructures } from './dot-bracket';
import { errorAt, type Line, plain } from './lines';
import type { DotBracketRecord } from './records';
import type { RnaStructure } from './structure';

type Parts = DotBracketRecord['parts'];

const OPENING = /^#\s*STOCKHOLM\b/i;
/** R2R and R-scape put further layers in `SS_cons_1`, `SS_cons_2` and so on. */
const CONSENSUS = /^#=GC\s+(SS_cons(?:_\d+)?)\s+(.+)/;
const OWN_STRUCTURE = /^#=GR\s+(\S+)\s+SS\s+(.+)/;
const SEQUENCE = /^([^#\s]\S*)\s+(\S+)$/;

export function isStockholm(lines: readonly Line[]): boolean {
  return lines.some(({ text }) => OPENING.test(text) || CONSENSUS.test(text));
}

export function readStockholm(lines: readonly Line[]): RnaStructure[] {
  const alignments: Line[][] = [[]];
  for (const line of lines) {
    if (line.text === '//' || OPENING.test(line.text)) alignments.push([]);
    else alignments.at(-1)!.push(line);
  }
  return toStructures(
    alignments.filter((own) => own.some(({ text }) => !/^#(?!=)/.test(text))).flatMap(recordsOf),
  );
}

/** The consensus structure, or else the structure of each sequence that has one. */
function recordsOf(lines: readonly Line[]): DotBracketRecord[] {
  const stray = lines.find(({ text }) => !text.startsWith('#') && !SEQUENCE.test(text));
  if (stray) throw errorAt(stray, `expected a name and its aligned sequence, not ${quote(stray.text)}`);
  const sequences = new Map(
    [...rowsOf(lines, SEQUENCE)].map(([name, parts]) => [name, joined(parts).replace(/[._~]/g, '-')]),
  );
  const consensus = [...rowsOf(lines, CONSENSUS).values()];
  const own = [...rowsOf(lines, OWN_STRUCTURE)];
  if (consensus.length + own.length === 0)
    throw errorAt(lines[0], 'this alignment has no "#=GC SS_cons" or "#=GR SS" line');
  if (consensus.length === 0)
    return own.map(([name, parts]) => toRecord(name, sequences.get(name) ?? '', parts));

  const { line } = own[0]?.[1][0] ?? {};
  line?.reading.note('took the consensus structure, and not those of single sequences', {
    line: line.number,
  });
  const feature = (tag: string): string | undefined =>
    lines.map(({ text }) => /^#=GF\s+(\w+)\s+(.+)/.exec(text)).find((found) => found?.[1] === tag)?.[2];
  const title = feature('ID') ?? feature('AC') ?? (sequences.size === 1 ? [...sequences.keys()][0] : '');
  const sequence = commonestBases([...sequences.values()]);
  return consensus.map((parts, i) => ({
    ...toRecord(title, sequence, parts),
    layer: i > 0 ? 'sure' : undefined,
  }));
}

/** The pieces of each row that the pattern finds, by the row's name. */
function rowsOf(lines: readonly Line[], pattern: RegExp): Map<string, Parts> {
  const rows = new Map<string, Parts>();
  for (const line of lines) {
    const [, name, symbols] = pattern.exec(line.text) ?? [];
    if (name && !rows.get(name)?.push({ symbols, line })) rows.set(name, [{ symbols, line }]);
  }
  return rows;
}

function joined(parts: Parts): string {
  return parts.map(({ symbols }) => symbols).join('');
}

/** In WUSS a dash is a base of a bulge or an inner loop, and not a missing one. Early files open pairs with `>`. */
function toRecord(title: string, sequence: string, parts: Parts): DotBracketRecord {
  const whole = joined(parts);
  if (sequence && whole.length !== sequence.length) {
    throw errorAt(
      parts[0].line,
      `the structure has ${whole.length} columns, but the alignment has ${sequence.length}`,
    );
  }
  const turn = /[<>]/.exec(whole)?.[0] === '>' ? withAnglesTurned : String;
  return {
    title: plain(title),
    sequence,
    parts: parts.map(({ symbols, line }) => ({ symbols: turn(symbols).replaceAll('-', '.'), line })),
  };
}

function commonestBases(sequences: readonly string[]): string {
  return Array.from(sequences[0] ?? '', (first, column) => {
    const counts = new Map<string, number>();
    let best = first;
    for (const { [column]: base = '-' } of sequences) {
      counts.set(base, (counts.get(base) ?? 0) + 1);
      if (counts.get(base)! > counts.get(best)!) best = base;
    }
    return best;
  }).join('');
}
