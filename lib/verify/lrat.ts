// Checks a proof in LRAT (Cruz-Filipe, Heule, Hunt, Kaufmann and Schneider-Kamp), without deletions or RAT steps.
// Each line is a clause and its hints. With all its literals false, each hint must force one more, until one fails.
import { LIMITS } from '../core/limits';
import type { Clauses } from './formula';

const [NEWLINE, SPACE, MINUS, ZERO] = Buffer.from('\n -0');

/** Reads lists of numbers, where each number has a space after it, and a 0 ends the list. */
class Scanner {
  private at = 0;

  constructor(private readonly text: Buffer) {}

  get isDone(): boolean {
    return this.at >= this.text.length;
  }

  /** Nothing unless there are at most `most` numbers, and `ending` follows the 0. */
  readList(ending: number, most: number): number[] | undefined {
    const { text } = this;
    for (const list: number[] = []; list.length <= most;) {
      const isNegative = text[this.at] === MINUS;
      const first = isNegative ? this.at + 1 : this.at;
      let [at, value] = [first, 0];
      for (; text[at] >= ZERO && text[at] <= ZERO + 9; at++) value = 10 * value + text[at] - ZERO;
      if (at === first || text[at] !== (value === 0 ? ending : SPACE)) break;
      this.at = at + 1;
      if (value === 0) return list;
      list.push(isNegative ? -value : value);
    }
    return undefined;
  }
}

/** Adds each step to `clauses`. Says what is wrong, unless the proof ends with the empty clause. */
export function checkLrat(clauses: Clauses, text: Buffer): string | undefined {
  const { variableCount, offsets } = clauses;
  // A literal is false if its entry is the current line, so nothing is ever undone.
  const falseIn = new Int32Array(2 * variableCount + 1);
  let work = 0;

  function propagate(line: number, clause: number[], hints: number[]): string | undefined {
    const { literals, count } = clauses;
    for (const literal of clause) {
      if (Math.abs(literal) > variableCount) return `there is no variable ${Math.abs(literal)}`;
      falseIn[variableCount + literal] = line;
    }
    for (const hint of hints) {
      if (hint < 1 || hint > count) return `the hint ${hint} is no earlier clause`;
      if ((work += offsets[hint] - offsets[hint - 1]) > LIMITS.proofWork)
        return `the proof is over the limit of ${LIMITS.proofWork} steps of work`;
      let forced = 0;
      for (let at = offsets[hint - 1]; at < offsets[hint]; at++) {
        if (falseIn[variableCount + literals[at]] === line) continue;
        if (forced !== 0) return `the hint ${hint} forces nothing`;
        forced = literals[at];
      }
      if (forced === 0) return undefined;
      falseIn[variableCount - forced] = line;
    }
    return 'its hints end without a conflict';
  }

  const scanner = new Scanner(text);
  for (let line = 1; !scanner.isDone; line++) {
    const clause = scanner.readList(SPACE, 1 + variableCount);
    const hints = clause && scanner.readList(NEWLINE, clauses.count);
    if (!hints) return `line ${line}: it must be a number, literals, 0, hints and 0`;
    if (clause.shift() !== clauses.count + 1) return `line ${line}: its number must be ${clauses.count + 1}`;
    const fault = propagate(line, clause, hints);
    if (fault) return `line ${line}: ${fault}`;
    if (clause.length === 0)
      return scanner.isDone ? undefined : `line ${line}: more follows the empty clause`;
    clauses.add(clause);
  }
  return 'it ends before the empty clause';
}
