import { LIMITS } from '../../core/limits';
import { arrange } from './arrange';
import { BracketMatcher, STRAND_BREAK } from './brackets';
import { CHAIN_TITLE, withoutRepeatedChains } from './dssr';
import { type Candidate, mergeLayers } from './layers';
import { errorAt, type Line } from './lines';
import { type DotBracketRecord, splitRecords, STRAND_TITLE } from './records';
import { withoutRemarks } from './remarks';
import { baseCount, type RnaStrand, type RnaStructure } from './structure';

export function readDotBracket(lines: readonly Line[], layers?: boolean): RnaStructure[] {
  return toStructures(withoutRepeatedChains(splitRecords(arrange(withoutRemarks(lines)))), layers);
}

export function toStructures(written: readonly DotBracketRecord[], layers?: boolean): RnaStructure[] {
  if (written.reduce((sum, record) => sum + symbolsOf(record).length, 0) > LIMITS.rnaBases) {
    throw written[0].parts[0].line.reading.tooLarge(`more than ${LIMITS.rnaBases} bases`);
  }
  const records = written.map(withPlainMarks);
  const candidates: Candidate[] = [];
  for (let at = 0; at < records.length;) {
    const brackets = new BracketMatcher();
    const members: DotBracketRecord[] = [];
    do {
      members.push(records[at]);
      for (const { symbols, line } of records[at++].parts) brackets.read(symbols, line);
    } while (at < records.length && isNextStrand(records[at], members[0], brackets));

    const [record] = members;
    const strands = members.flatMap(strandsOf);
    const name = STRAND_TITLE.test(record.title) ? '' : record.title;
    const sequence = sequenceOf(members, baseCount({ strands }), candidates.at(-1)?.structure);
    candidates.push({ record, structure: { name, sequence, strands, ...brackets.finish() } });
  }
  return mergeLayers(candidates, layers);
}

/**
 * The sequence says where a strand ends. There a comma is a break. Elsewhere, runs of `+` are the bases of a
 * G-quadruplex, which are in no pairs.
 */
function withPlainMarks(record: DotBracketRecord): DotBracketRecord {
  const marks = /\+[+~]/.test(symbolsOf(record)) ? /[+,]/g : /,/g;
  let offset = 0;
  const parts = record.parts.map(({ symbols, line }) => {
    const plain = symbols.replace(marks, (_, at: number) =>
      /[&+]/.test(record.sequence.charAt(offset + at)) ? '&' : '.',
    );
    offset += symbols.length;
    return { symbols: plain, line };
  });
  return { ...record, parts };
}

/**
 * `>strand_` records form one structure, until its first strand comes round again with no bracket open.
 * DSSR's chains do while a bracket is open.
 */
function isNextStrand(record: DotBracketRecord, first: DotBracketRecord, brackets: BracketMatcher): boolean {
  if (CHAIN_TITLE.test(first.title) && CHAIN_TITLE.test(record.title)) return !brackets.balanced;
  if (!STRAND_TITLE.test(first.title) || !STRAND_TITLE.test(record.title)) return false;
  return record.title !== first.title || !brackets.balanced;
}

function strandsOf(record: DotBracketRecord): RnaStrand[] {
  const lengths = strandLengths(symbolsOf(record));
  const expected = record.sequence ? strandLengths(record.sequence) : lengths;
  const { line } = record.parts[0];
  if (lengths.includes(0)) throw errorAt(line, `strand ${lengths.indexOf(0) + 1} has no bases`);
  if (lengths.join() !== expected.join()) {
    throw errorAt(
      line,
      `the structure has strands of ${lengths.join(', ')} bases, but its sequence has ${expected.join(', ')}`,
    );
  }
  const name = STRAND_TITLE.exec(record.title)?.[1];
  return lengths.map((length) => (name === undefined ? { length } : { name, length }));
}

/** A file of several foldings of one molecule may give the sequence only once. */
function sequenceOf(members: readonly DotBracketRecord[], length: number, previous?: RnaStructure): string {
  const own = members.map((record) => record.sequence.replace(STRAND_BREAK, '')).join('');
  if (own === '') return previous?.sequence.length === length ? previous.sequence : '';
  const bare = members.find((record) => record.sequence === '');
  if (bare)
    throw errorAt(bare.parts[0].line, 'this strand has no sequence, but others of the structure have');
  return own;
}

function symbolsOf({ parts }: DotBracketRecord): string {
  return parts.map((part) => part.symbols).join('');
}

function strandLengths(text: string): number[] {
  return text.split(STRAND_BREAK).map((strand) => strand.length);
}
