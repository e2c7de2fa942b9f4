import { invalidInput, limitExceeded } from '../../core/errors';
import type { RnaLevels } from '../../core/types';
import { quote } from '../reading';
import { CLOSING, MISSING, OPENING } from './brackets';
import { plain } from './lines';
import { baseCount, type RnaStrand, type RnaStructure } from './structure';

const TOO_FEW_BRACKETS = `but dot-bracket notation has only ${OPENING.length} kinds of bracket`;

/** The structure line alone: one character for each base, with nothing between the strands. */
export function dotBracket(structure: RnaStructure, result: RnaLevels): string {
  checkWritable(structure, result);
  const symbols = new Array<string>(baseCount(structure)).fill('.');
  for (const position of structure.missing) symbols[position] = MISSING;
  structure.pairs.forEach((pair, i) => {
    symbols[Math.min(...pair)] = OPENING[result.levels[i]];
    symbols[Math.max(...pair)] = CLOSING[result.levels[i]];
  });
  return symbols.join('');
}

/** A dot-bracket file. Named strands get a `>strand_` record each; others are joined with `&`. */
export function writeDotBracket(structure: RnaStructure, result: RnaLevels): string {
  const { name, sequence, strands } = structure;
  const sequences = sequence ? byStrand(sequence, strands) : [];
  const brackets = byStrand(dotBracket(structure, result), strands);
  const lines = strands.every((strand) => strand.name !== undefined)
    ? strands.flatMap((strand, i) => [`>strand_${plain(strand.name!)}`, sequences[i], brackets[i]])
    : [`>${plain(name)}`, sequences.join('&'), brackets.join('&')];
  return `${lines.filter(Boolean).join('\n')}\n`;
}

export function checkBracketsSuffice({ name }: RnaStructure, lowerBound: number): void {
  if (lowerBound > OPENING.length)
    throw limitExceeded(`${quote(name)} needs at least ${lowerBound} levels, ${TOO_FEW_BRACKETS}`);
}

function checkWritable(structure: RnaStructure, { levels, levelCount, lowerBound }: RnaLevels): void {
  const { name, pairs } = structure;
  if (levels.length !== pairs.length) {
    throw invalidInput(
      `${quote(name)} has ${pairs.length} pairs, but the result has levels for ${levels.length}`,
    );
  }
  checkBracketsSuffice(structure, lowerBound);
  if (levelCount > OPENING.length) {
    throw limitExceeded(
      `the best answer found for ${quote(name)} has ${levelCount} levels, ${TOO_FEW_BRACKETS}`,
    );
  }
}

function byStrand(text: string, strands: readonly RnaStrand[]): string[] {
  let end = 0;
  return strands.map(({ length }) => text.slice(end, (end += length)));
}
