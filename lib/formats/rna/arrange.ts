// Puts the lines of a dot-bracket file into the usual order and spelling: header, sequence, structure.
import type { Line } from './lines';
import { firstWord, isHeader, isSequence, scoreOf } from './symbols';

/** SimRNA and Rosetta put a space between chains. Rosetta may put a comma, and spells out modified residues. */
const SPACED_STRUCTURE = /^[.()[\]{}<>]+(?: +[.()[\]{}<>]+)+$/;
const MODIFIED_RESIDUE = /[XZ]\[[\w:]+\]/g;
const SPACED_SEQUENCE = /^[acgutn]+(?:(?: +|,)[acgutn]+)*$/i;
/** What RNAduplex, RNAplex and RNAup print after a structure: the range in each of the two molecules. */
const RANGES = /^\d+,\d+\s*:\s*\d+,\d+/;
/** RNALfold's energy, and the place where the window starts. */
const WINDOW = /^\([^)]+\)\s+(\d+)(?:\s|$)/;

const isWindow = (line: Line): boolean => WINDOW.test(scoreOf(line));

export function arrange(lines: readonly Line[]): Line[] {
  const tidy = withPlainHeaders(lines.map(withPlainChains));
  return isStructureFirst(tidy) ? withSequencesFirst(tidy) : tidy;
}

function withPlainChains(line: Line): Line {
  const text = line.text.replace(MODIFIED_RESIDUE, 'n');
  return SPACED_STRUCTURE.test(text) || SPACED_SEQUENCE.test(text)
    ? { ...line, text: text.replace(/ +|,/g, '&') }
    : line;
}

/** A duplex has a header for each molecule. RNAsubopt ends its header in the range of energies. */
function withPlainHeaders(lines: readonly Line[]): Line[] {
  const kept: Line[] = [];
  for (const line of lines) {
    const [first, second] = [kept.at(-2), kept.at(-1)];
    if (second && isHeader(second) && !isHeader(line) && scoreOf(line)) {
      if (first && isHeader(first) && RANGES.test(scoreOf(line))) {
        kept.splice(-2, 2, { ...first, text: `${first.text}&${second.text.slice(1).trim()}` });
      } else if (isSequence(line))
        kept.splice(-1, 1, { ...second, text: second.text.replace(/ \[\d+\]$/, '') });
    }
    kept.push(line);
  }
  return kept;
}

/** The first record with a structure decides: it opens with a window, or with a structure and ends in a sequence. */
function isStructureFirst(lines: readonly Line[]): boolean {
  const start = lines.findIndex((line) => !isHeader(line) && !isSequence(line));
  if (start < 0 || (start > 0 && isSequence(lines[start - 1]))) return false;
  const end = lines.findIndex((line, at) => at > start && isHeader(line));
  const body = lines.slice(start, end < 0 ? undefined : end);
  if (isWindow(body[0])) return body.some(isSequence);
  return isSequence(body.at(-1)!) && !lines.slice(0, start).some(isSequence);
}

/** Each window becomes a record of its own, with its part of the sequence. */
function withSequencesFirst(lines: readonly Line[]): Line[] {
  const hasWindows = lines.some(isWindow);
  const arranged: Line[][] = [];
  let header: Line[] = [];
  let waiting: Line[] = [];
  let sequence: Line[] = [];
  const release = (): void => {
    if (sequence[0] && waiting.some(isWindow))
      arranged.push(waiting.flatMap((line) => windowRecord(line, header, sequence[0])));
    else if (waiting.length > 0 || !hasWindows) arranged.push(header, sequence, waiting);
    waiting = [];
  };
  for (const line of lines) {
    if (isSequence(line)) {
      sequence = [line];
      release();
    } else if (!isHeader(line)) waiting.push(line);
    else {
      if (waiting.length > 0 || sequence.length === 0) release();
      [header, sequence] = [[line], []];
    }
  }
  if (waiting.length > 0 || sequence.length === 0) release();
  return arranged.flat();
}

function windowRecord(structure: Line, [header]: Line[], sequence: Line): Line[] {
  const start = Number(WINDOW.exec(scoreOf(structure))?.[1] ?? 1);
  const { length } = firstWord(structure);
  const part = {
    ...sequence,
    text: firstWord(sequence)
      .slice(start - 1, start - 1 + length)
      .padEnd(length, 'N'),
  };
  return header
    ? [{ ...header, text: `${header.text} ${start}-${start + length - 1}` }, part, structure]
    : [part, structure];
}
