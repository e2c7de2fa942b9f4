/** Sorts the lines of a dot-bracket file into headers, sequences and structures. */
import { quote } from '../reading';
import { errorAt, isComment, type Line, plain } from './lines';

/** A sequence, if there is one, and one structure for it. */
export interface DotBracketRecord {
  /** What follows `>`. */
  title: string;
  sequence: string;
  /** The structure, as the file wraps it. */
  parts: { symbols: string; line: Line }[];
}

const SEQUENCE = /^[A-Za-z&+*?-]+$/;
const PUNCTUATION = /^[.,:_~()[\]{}<>&+-]+$/;
const STRUCTURE_MARK = /[.()[\]{}<>]/;
/** An energy or score after a sequence or structure, such as `(-12.30)`. */
const SCORE = /^[({[]?\s*[-+−]?\d/;
/** `RNAfold -p` adds pairing probabilities in a notation of their own, and a line of statistics. */
const ENSEMBLE = /^\S+\s+\[\s*-?[\d.]+\]$|^frequency of mfe structure/;

export const STRAND_TITLE = /^strand_(.*)$/;

export function splitRecords(allLines: readonly Line[]): DotBracketRecord[] {
  const lines = allLines.filter((line) => !isComment(line) && !ENSEMBLE.test(line.text));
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
    if (!continues(lines[at], sequence.length))
      throw errorAt(first, `${quote(first.text)} has no structure after it`);

    // Several structures may follow one sequence. Without a sequence, each is one line.
    do {
      const parts: DotBracketRecord['parts'] = [];
      let length = 0;
      do {
        const line = lines[at++];
        const symbols = symbolsOf(line);
        parts.push({ symbols, line });
        length += symbols.length;
      } while (length < sequence.length && continues(lines[at], sequence.length - length));
      if (sequence && length !== sequence.length) {
        throw errorAt(
          parts[0].line,
          `the structure has ${length} characters, but its sequence has ${sequence.length}`,
        );
      }
      records.push({ title, sequence, parts });
    } while (at < lines.length && !isHeader(lines[at]) && !isSequence(lines[at]));
  }
  return records;
}

/** `>` is a closing bracket too, so a strand or a wrapped line may begin with it. */
function isHeader({ text }: Line): boolean {
  return text === '>' || (text.startsWith('>') && !PUNCTUATION.test(text));
}

function isSequence(line: Line): boolean {
  const word = firstWord(line);
  return SEQUENCE.test(word) && !PUNCTUATION.test(word);
}

/** Whether `line` can be the next part of a structure that lacks `wanted` characters. */
function continues(line: Line | undefined, wanted: number): boolean {
  return (
    line !== undefined && (!isHeader(line) || (line.text.length === wanted && !/[\d_\s]/.test(line.text)))
  );
}

function firstWord({ text }: Line): string {
  return text.split(/\s/, 1)[0];
}

function symbolsOf(line: Line): string {
  const word = firstWord(line);
  const rest = line.text.slice(word.length).trimStart();
  if (
    (SEQUENCE.test(word) || PUNCTUATION.test(word) || STRUCTURE_MARK.test(word)) &&
    (!rest || SCORE.test(rest))
  )
    return word;
  throw errorAt(line, `expected a ">" header, a sequence or a structure, not ${quote(line.text)}`);
}
