// Verifies what `rna --json` prints, against the structures in the file.
import { describe } from '../../core/intervals/validate';
import type { RnaLevels, Verdict } from '../../core/types';
import { quote } from '../../formats/reading';
import { readRna, type RnaStructure } from '../../formats/rna';
import { OPENING } from '../../formats/rna/brackets';
import { dotBracket } from '../../formats/rna/write';
import type { Fields } from '../../verify/bare-plan';
import { examine } from '../../verify/examine';
import { inputName, readBytes } from '../input';
import { plural } from '../terminal';
import { RNA_BOUND } from './summary';
import type { Finding, VerifyFlags } from './types';

const invalid = (problem: string): Verdict => ({ valid: false, problems: [problem], boundChecked: false });

/** The name is no claim: it may be that of the file, which is free to change. */
function check(structure: RnaStructure, { pairCount, dotBracket: notation, ...claims }: Fields): Verdict {
  const { pairs } = structure;
  if (typeof notation !== 'string') return invalid(`dotBracket must be a string, got ${describe(notation)}`);
  if (pairCount !== undefined && pairCount !== pairs.length)
    return invalid(`pairCount is ${describe(pairCount)}, but there are ${pairs.length} pairs`);
  const levels = pairs.map(([first]) => OPENING.indexOf(notation[first] ?? '.'));
  const expected = dotBracket(structure, { levels: levels.map((level) => Math.max(level, 0)) } as RnaLevels);
  if (notation !== expected) {
    const at = [...expected, ''].findIndex((symbol, position) => symbol !== notation[position]);
    return invalid(`dotBracket differs from the file's structure at position ${at + 1}`);
  }
  return examine(pairs, { ...claims, levels, name: undefined });
}

export async function verifyRna(
  file: string,
  results: Fields[],
  { encoding, layers }: VerifyFlags,
): Promise<Finding> {
  const structures = readRna(await readBytes(file), { name: inputName(file), encoding, layers });
  if (structures.length !== results.length) {
    const problem = `the file has ${plural(structures.length, 'structure')}, but the result has ${results.length}`;
    return { verdict: invalid(problem), summary: '' };
  }
  const verdicts = structures.map((structure, i) => check(structure, results[i]));
  const problems = verdicts.flatMap((each, i) =>
    each.problems.map((text) => `${quote(structures[i].name)}: ${text}`),
  );
  const unchecked = [...new Set(verdicts.flatMap((each) => each.unchecked ?? []))];
  const valid = problems.length === 0;
  return {
    verdict: { valid, problems, boundChecked: false, ...(unchecked.length > 0 && { unchecked }) },
    summary: valid ? `the levels of ${plural(structures.length, 'structure')}. ${RNA_BOUND}` : '',
  };
}
