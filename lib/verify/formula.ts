// The clauses which say that some intervals can be colored, built from the caller's own coordinates.
import { describe } from '../core/intervals/validate';
import { LIMITS } from '../core/limits';
import type { Refutation } from '../core/types';
import { type Instance, isCount } from './instance';

const TOO_LARGE = `intervals are too many: the limits are ${LIMITS.proofFormula} clauses and ${LIMITS.proofPairs} overlapping pairs`;

/** Clause c, counted from 1, is the literals from `offsets[c - 1]` up to `offsets[c]`. */
export class Clauses {
  literals = new Int32Array(1024);
  readonly offsets = [0];
  private length = 0;

  constructor(readonly variableCount: number) {}

  get count(): number {
    return this.offsets.length - 1;
  }

  add(clause: readonly number[]): void {
    if (this.length + clause.length > this.literals.length) {
      const larger = new Int32Array(2 * (this.length + clause.length));
      larger.set(this.literals);
      this.literals = larger;
    }
    for (const literal of clause) this.literals[this.length++] = literal;
    this.offsets.push(this.length);
  }
}

/** For each of `intervals`, the places of the later ones that cross it. Nothing if that is too much to list. */
function laterCrossers(instance: Instance, intervals: number[], most: number): number[][] | undefined {
  const crossers = intervals.map((): number[] => []);
  for (let a = 0, found = 0, steps = 0; a < intervals.length; a++) {
    for (let b = a + 1; b < intervals.length && !instance.leavesBefore(intervals[a], intervals[b]); b++) {
      if (++steps > LIMITS.proofPairs) return undefined;
      if (!instance.cross(intervals[a], intervals[b])) continue;
      if (++found > most) return undefined;
      crossers[a].push(b);
    }
  }
  return crossers;
}

function findFault(instance: Instance, { colorCount, intervals, clique }: Refutation): string | undefined {
  const { size, starts } = instance;
  if (!instance.isIndexList(intervals) || new Set(intervals).size < intervals.length)
    return `intervals must be an array of different indexes below ${size}`;
  if (intervals.some((interval, at) => starts[interval] > starts[intervals[at + 1]]))
    return 'intervals must be in order of start';
  if (!isCount(colorCount) || colorCount < 1 || colorCount >= intervals.length)
    return `colorCount must be a positive integer below ${intervals.length}, got ${describe(colorCount)}`;
  if (colorCount * intervals.length > LIMITS.proofFormula) return TOO_LARGE;
  const members = new Set(intervals);
  if (!instance.isIndexList(clique) || clique.length > colorCount || !clique.every((i) => members.has(i)))
    return `clique must be an array of at most ${colorCount} of its intervals`;
  for (const [at, a] of clique.entries()) {
    const b = clique.slice(at + 1).find((other) => !instance.cross(a, other));
    if (b !== undefined) return `clique is none, as intervals ${a} and ${b} do not cross`;
  }
  return undefined;
}

/**
 * A formula that has a solution if the intervals can be colored, or what is wrong with the refutation's fields.
 * Variable `i * colorCount + c + 1` says that `intervals[i]` has color c.
 */
export function buildFormula(instance: Instance, refutation: Refutation): Clauses | string {
  const fault = findFault(instance, refutation);
  if (fault) return fault;
  const { colorCount, intervals, clique } = refutation;
  const crossers = laterCrossers(instance, intervals, LIMITS.proofFormula / colorCount - intervals.length);
  if (!crossers) return TOO_LARGE;

  const colors = Array.from({ length: colorCount }, (_, color) => color);
  const has = (place: number, color: number): number => place * colorCount + color + 1;
  const formula = new Clauses(intervals.length * colorCount);
  // The colors of a clique all differ, so they can be renamed to come first.
  clique.forEach((interval, color) => formula.add([has(intervals.indexOf(interval), color)]));
  intervals.forEach((_, a) => formula.add(colors.map((color) => has(a, color))));
  crossers.forEach((later, a) => {
    for (const b of later) for (const color of colors) formula.add([-has(a, color), -has(b, color)]);
  });
  return formula;
}
