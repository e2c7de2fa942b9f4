// Every problem, by the name of its async call. The sync call, the async call, the pool method and the
// batch job all follow from its line. Each is loaded when it is first used.
/* eslint-disable @typescript-eslint/no-require-imports */
import type { Outcome, Problem } from './problem';

const PROBLEMS = {
  color: (): typeof import('./coloring/problem') => require('./coloring/problem'),
  fractionalColor: (): typeof import('./fractional/problem') => require('./fractional/problem'),
  stow: (): typeof import('./stowage/problem') => require('./stowage/problem'),
  fit: (): typeof import('./fit/problem') => require('./fit/problem'),
  restow: (): typeof import('./restow/problem') => require('./restow/problem'),
  rnaLevels: (): typeof import('./rna/problem') => require('./rna/problem'),
};

export type Kind = keyof typeof PROBLEMS;

type ProblemOf<K extends Kind> = ReturnType<(typeof PROBLEMS)[K]>['problem'];
export type ArgumentsOf<K extends Kind> =
  ProblemOf<K> extends Problem<infer Arguments, unknown, Outcome> ? Arguments : never;
export type ResultOf<K extends Kind> = ReturnType<ProblemOf<K>['solve']>;

export const KINDS = Object.keys(PROBLEMS) as Kind[];

export function problemOf(kind: Kind): Problem<[unknown, object?], object, Outcome> {
  return PROBLEMS[kind]().problem;
}
