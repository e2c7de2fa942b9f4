// A double-occurrence word, such as `a b c a b c`: the chords' names in the order of their ends.
import { LIMITS } from '../../core/limits';
import { quote, type Reading } from '../reading';
import type { Table } from '../types';
import { isValue } from '../values/text';
import { contentLines, counted, firstLines } from './lines';
import { vertexTable } from './vertex-table';

/** Brackets and quotes too, so that a list printed by a program is a word. */
const LETTER = /[^\s,;|"()[\]]+/g;
/** A list of pairs, such as `[[1,2],[2,3],[3,1]]`, may have each letter twice by chance. */
const NESTED = /^[[(].*[[({]|^\{/;
/** More than any script has letters for. */
const LONGEST_UNSPACED = 2 ** 17;

const lettersOf = (text: string): string[] => text.replace(/'([^'\s,]+)'/g, '$1').match(LETTER) ?? [];

/** Gives nothing for text that is no word, nor meant as one. */
export function readWord(text: string, reading: Reading): Table | undefined {
  const { startColumn, endColumn, route } = reading.options;
  const lines = firstLines(text, 2);
  if (startColumn || endColumn || route || lines.length === 0 || NESTED.test(lines[0].text)) return undefined;
  const words = lines.map((line) => spell(lettersOf(line.text)));
  if (lines.length === 1) checkNoSlip(words[0], reading, lines[0].line);
  else if (words.every((word) => word.length >= 4 && isWord(word))) {
    throw reading.error('this line is a second word, but a file holds one', lines[1]);
  }
  const word = lines.length === 1 ? words[0] : spell(wrappedLetters(text));
  const isEmptyInterval = word.length === 2 && isValue(word[0]);
  return isWord(word) && !isEmptyInterval ? toTable(word, reading) : undefined;
}

/** Names are split into single letters where there is only one name, or where only that makes a word. */
function spell(names: string[]): string[] {
  const joined = names.join('');
  if ((names.length > 2 && isWord(names)) || joined.length > LONGEST_UNSPACED || !isLettersAndDigits(joined))
    return names;
  const letters = [...joined];
  const isSpelledOut = names.length === 1 || (isWord(letters) && !names.some(isValue));
  return isSpelledOut ? letters : names;
}

/** Most tables are ruled out without the class of all letters, which is slow to compile. */
function isLettersAndDigits(text: string): boolean {
  return !/[ -/:-@[-`{-~]/.test(text) && (!/[^ -~]/.test(text) || !/[^\p{L}\d]/u.test(text));
}

/** The letters of several lines, unless those may be a table: pairs, or names beside values. */
function wrappedLetters(text: string): string[] {
  const letters: string[] = [];
  const counts = new Map<string, number>();
  let numeric: boolean | undefined;
  for (const line of contentLines(text)) {
    const more = lettersOf(line.text);
    if (more.length === 2 && letters.length === 0) return [];
    for (const letter of more) {
      numeric ??= /^\d+$/.test(letter);
      const count = (counts.get(letter) ?? 0) + 1;
      if (count > 2 || (numeric ? !/^\d+$/.test(letter) : isValue(letter))) return [];
      counts.set(letter, count);
      letters.push(letter);
    }
  }
  return letters;
}

function placesOf(word: readonly string[]): Map<string, number[]> {
  const places = new Map<string, number[]>();
  word.forEach((letter, at) => places.get(letter)?.push(at) ?? places.set(letter, [at]));
  return places;
}

function isWord(word: readonly string[]): boolean {
  return word.length > 0 && [...placesOf(word).values()].every(({ length }) => length === 2);
}

/** A line in which most letters stand twice was meant as a word. */
function checkNoSlip(word: readonly string[], reading: Reading, line: number): void {
  const places = [...placesOf(word)];
  const slips = places.filter(([, { length }]) => length !== 2);
  if (slips.length === 0 || 2 * slips.length > places.length || word.length < 5) return;
  // Two values beside some text are one interval.
  if (slips.length === 2 && slips.every(([letter]) => isValue(letter)) && !word.every(isValue)) return;
  const [letter, { length }] = slips[0];
  throw reading.error(
    `in a word each letter stands twice, but ${quote(letter)} stands ${length === 1 ? 'once' : `${length} times`}`,
    { line },
  );
}

function toTable(word: readonly string[], reading: Reading): Table {
  const places = placesOf(word);
  if (places.size > LIMITS.intervals) throw reading.tooLarge(`more than ${LIMITS.intervals} letters`);
  const account = `a word of ${counted(places.size, 'letter')}, each a chord between its two places`;
  return vertexTable({ names: [...places.keys()] }, [...places.values()], account, reading);
}
