// Cuts a proof down to the steps that lead to the empty clause, and its graph to the intervals that they name.
// The formula of a subgraph is the clauses that stay within it, in their order, so renumbering is only counting.
import { indexesWhere } from '../../../core/arrays';
import type { ColoringFormula } from '../sat';
import type { Trace } from './trace';

export interface Trimmed {
  /** The intervals that are left, in order. */
  members: Int32Array;
  /** The clique, as places in `members`. */
  clique: Int32Array;
  /** The proof for their formula, as lines of LRAT. */
  lines: Iterable<string>;
}

/** CaDiCaL derives clauses while it is still being given them, so the given ones have the ids that no step has. */
function* givenClauses({ literals }: ColoringFormula, { ids }: Trace): Generator<[number, Int32Array]> {
  for (let from = 0, id = 1, step = 0; from < literals.length; id++) {
    if (ids[step] === id) step++;
    else {
      const to = literals.indexOf(0, from);
      yield [id, literals.subarray(from, to)];
      from = to + 1;
    }
  }
}

export function trim(formula: ColoringFormula, colorCount: number, trace: Trace): Trimmed {
  const { ids } = trace;
  const intervalOf = (literal: number): number => Math.floor((Math.abs(literal) - 1) / colorCount);
  const isKept = new Uint8Array(formula.variableCount / colorCount);
  for (const interval of formula.clique) isKept[interval] = 1;

  const isUsed = new Uint8Array(ids[ids.length - 1] + 1).fill(1, -1);
  for (let index = ids.length - 1; index >= 0; index--) {
    if (!isUsed[ids[index]]) continue;
    const { literals, hints } = trace.step(index);
    for (const literal of literals) isKept[intervalOf(literal)] = 1;
    for (const hint of hints) isUsed[hint] = 1;
  }
  for (const [id, clause] of givenClauses(formula, trace)) {
    if (isUsed[id]) for (const literal of clause) isKept[intervalOf(literal)] = 1;
  }

  const members = indexesWhere(isKept.length, (interval) => isKept[interval] === 1);
  const place = new Int32Array(isKept.length);
  members.forEach((interval, at) => (place[interval] = at));
  const renamed = (literal: number): number =>
    literal - Math.sign(literal) * colorCount * (intervalOf(literal) - place[intervalOf(literal)]);

  function* lines(): Generator<string> {
    const newId = new Int32Array(isUsed.length);
    let count = 0;
    for (const [id, clause] of givenClauses(formula, trace)) {
      if (clause.every((literal) => isKept[intervalOf(literal)])) newId[id] = ++count;
    }
    for (const [index, id] of ids.entries()) {
      if (!isUsed[id]) continue;
      const { literals, hints } = trace.step(index);
      newId[id] = ++count;
      yield `${[count, ...literals.map(renamed), 0, ...hints.map((hint) => newId[hint]), 0].join(' ')}\n`;
    }
  }
  return { members, clique: formula.clique.map((interval) => place[interval]), lines: lines() };
}
