/** Sorts the lines of a dot-bracket file into headers, sequences and structures. */
import { quote } from '../reading';
import { errorAt, type Line, plain } from './lines';
import { isHeader, isSequence, scoreOf, symbolsOf } from './symbols';

/** A sequence, if there is one, and one structure for it. */
export interface DotBracketRecord {
  /** What follows `>`. */
  title: string;
  sequence: string;
  /** The structure, as the file wraps it. */
  parts: { symbols: string; line: Line }[];
  /** Whether it is, or may be, a further layer of the structure before it. */
  layer?: 'sure' | 'possible';
}

export const STRAND_TITLE = /^strand_(.*)$/;

export function splitRecords(lines: readonly Line[]): DotBracketRecord[] {
  const records: DotBracketRecord[] = [];
  let title = '';
  let at = 0;
  while (at < lines.length) {
    const first = lines[at];
    if (isHeader(first)) title = plain(lines[at++].text.slice(1));
    const sequenceStart = at;
    while (at < lines.length && isSequence(lines[at])) at++;
    // A strand may hold letter brackets alone, and then its structure looks like more sequence.
    const lettersOnly =
      STRAND_TITLE.test(title) &&
      at === sequenceStart + 2 &&
      !continues(lines[at], 2 * symbolsOf(lines[at - 1]).length);
    if (lettersOnly) at--;
    const sequence = lines.slice(sequenceStart, at).map(symbolsOf).join('');
    if (sequence && headsStructure(lines[at], lines[at + 1], sequence.length)) at++;
    if (!continues(lines[at], sequence.length))
      throw errorAt(first, `${quote(first.text)} has no structure after it`);

    // Several structures may follow one sequence. Without a sequence, each is one line.
    const recordStart = records.length;
    let isScored = false;
    do {
      const parts: DotBracketRecord['parts'] = [];
      let length = 0;
      do {
        const line = lines[at++];
        const symbols = symbolsOf(line);
        parts.push({ symbols, line });
        length += symbols.length;
        isScored ||= scoreOf(line) !== '';
      } while (length < sequence.length && continues(lines[at], sequence.length - length));
      if (sequence && length !== sequence.length) {
        throw errorAt(
          parts[0].line,
          `the structure has ${length} characters, but its sequence has ${sequence.length}`,
        );
      }
      // Layers have no energies of their own.
      records.push({
        title,
        sequence,
        parts,
        layer: records.length > recordStart && !isScored ? 'possible' : undefined,
      });
    } while (at < lines.length && !isHeader(lines[at]) && !isSequence(lines[at]));
  }
  return records;
}

/** CONTRAfold gives the structure a header of its own. */
function headsStructure(line: Line | undefined, next: Line | undefined, length: number): boolean {
  if (!line || !next || !isHeader(line) || isSequence(next) || !continues(next, length)) return false;
  return line.text === '>structure' || !continues(line, length);
}

/** Whether `line` can be the next part of a structure that lacks `wanted` characters. */
function continues(line: Line | undefined, wanted: number): boolean {
  return (
    line !== undefined && (!isHeader(line) || (line.text.length === wanted && !/[\d_\s]/.test(line.text)))
  );
}
