// What one line of a dot-bracket file is: a header, or a sequence or a structure with perhaps a score after it.
import { quote } from '../reading';
import { errorAt, type Line } from './lines';

/** RNAalifold writes a gap as `_`. */
const SEQUENCE = /^[A-Za-z&+*?_-]+$/;
/** Dots are gaps too, among bases that could not be letter brackets. */
const GAPPED_SEQUENCE = /^(?=.*[Uu]|.*[Tt])(?=.*[Gg])(?:[ACGUTN.~-]+|[acgutn.~-]+)$/;
const PUNCTUATION = /^[.,:_~()[\]{}<>&+-]+$/;
const STRUCTURE_MARK = /[.()[\]{}<>]/;
/** An energy or a score, such as `(-12.30)`, or parameters, such as `(g=1,th=0.5)`. */
const SCORE = /^[({[]?\s*(?:[-+−]?\d|[a-z]+ ?= ?[-+]?\d)/i;

/** `>` is a closing bracket too, so a strand or a wrapped line may begin with it. */
export function isHeader({ text }: Line): boolean {
  return text === '>' || (text.startsWith('>') && !PUNCTUATION.test(text));
}

export function isSequence(line: Line): boolean {
  const word = firstWord(line);
  return (SEQUENCE.test(word) && !PUNCTUATION.test(word)) || GAPPED_SEQUENCE.test(word);
}

export function firstWord({ text }: Line): string {
  return text.split(/\s/, 1)[0];
}

/** What follows the symbols. */
export function scoreOf(line: Line): string {
  return line.text.slice(firstWord(line).length).trimStart();
}

export function symbolsOf(line: Line): string {
  const word = firstWord(line);
  const score = scoreOf(line);
  if (
    (SEQUENCE.test(word) || PUNCTUATION.test(word) || STRUCTURE_MARK.test(word)) &&
    (!score || SCORE.test(score))
  )
    return word;
  throw errorAt(line, `expected a ">" header, a sequence or a structure, not ${quote(line.text)}`);
}
