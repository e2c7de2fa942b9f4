// Takes out what folding programs print beside their structures. Any other text is an error, never skipped.
import { isComment, type Line } from './lines';
import { firstWord, isHeader, isSequence, scoreOf } from './symbols';

const REMARKS = [
  // ViennaRNA
  /^(?:minimum free energy|free energy of ensemble|frequency of mfe structure|ensemble diversity|delta G binding)\b/,
  /^(?:length ?= ?\d|scaling factor|WARNING:|specified motif detected|RNAup output in file|\d+ sequences?; length of alignment)/,
  /^(?:Input string \(|\.{4},\.{4}1\.{4},)/,
  /^(?:External|Interior|Internal|Hairpin|Multi|G-Quadruplex)\s+(?:loop\s*)?[(:]/,
  /^\(\s*-?\d+\.\d+\)$/,
  // CONTRAfold and EternaFold
  /^(?:Training mode:|Use (?:constraints|evidence):|Predicting using)/,
  // bpRNA's list of stems and loops
  /^(?:[SHBIMXE]|PK|NCBP|segment)\d+(?:\.\d+)?\s+\d/,
];

/** After one of these come a row of headings and rows of numbers. */
const TABLE_TITLE = /^(?:Free Energies:|Initial concentrations)/;
const NUMBERS = /^-?\d[-+\d.e\s]*$/;
const NAME = /^#\s*Name:(.*)/;
const IN_SQUARE_BRACKETS = /^\[\s*-?[\d.]+\]$/;

export function withoutRemarks(allLines: readonly Line[]): Line[] {
  const lines = withNamesAsHeaders(allLines);
  const kept: Line[] = [];
  let firstStructure: Line | undefined;
  for (let at = 0; at < lines.length; at++) {
    const line = lines[at];
    if (REMARKS.some((remark) => remark.test(line.text))) continue;
    if (TABLE_TITLE.test(line.text)) {
      for (at++; NUMBERS.test(lines[at + 1]?.text);) at++;
    } else if (firstStructure && isLoopCode(line, lines[at + 1])) at++;
    else if (isHeader(line) || isSequence(line)) {
      firstStructure = undefined;
      kept.push(line);
    } else if (!showsProbabilities(line, firstStructure, lines[at + 1])) {
      firstStructure ??= line;
      kept.push(line);
    }
  }
  return kept;
}

/** bpRNA names a structure in a comment. Beside a header that is just a comment, and goes with the others. */
function withNamesAsHeaders(allLines: readonly Line[]): Line[] {
  const lines = allLines.filter((line) => !isComment(line) || NAME.test(line.text));
  return lines.flatMap((line, at) => {
    const name = NAME.exec(line.text)?.[1];
    if (name === undefined) return line;
    const [before, after] = [lines[at - 1], lines[at + 1]];
    return !after || isHeader(after) || isComment(after) || (before && isHeader(before))
      ? []
      : { ...line, text: `> ${name}` };
  });
}

/** bpRNA's two lines of letters: each base's kind of loop, and whether it is in a knot. */
function isLoopCode(line: Line, next: Line | undefined): boolean {
  return (
    /^[SHBIMXE]+$/.test(line.text) && next?.text.length === line.text.length && /^[NK]+$/.test(next.text)
  );
}

/**
 * With `-p`, ViennaRNA's second line shows how likely each base is to pair. Its energy is in square brackets, or on
 * the next line. Zuker's suboptimal structures have such brackets too, but from the first on.
 */
function showsProbabilities(line: Line, firstStructure: Line | undefined, next: Line | undefined): boolean {
  const score = scoreOf(line);
  if (!score)
    return firstStructure !== undefined && next?.text.startsWith('free energy of ensemble') === true;
  if (!IN_SQUARE_BRACKETS.test(score)) return false;
  return (
    /[,|{}]/.test(firstWord(line)) ||
    (firstStructure !== undefined && !IN_SQUARE_BRACKETS.test(scoreOf(firstStructure)))
  );
}
