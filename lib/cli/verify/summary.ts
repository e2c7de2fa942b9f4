// The verdict of `verify` in words.
import type { Verdict, VerifyOptions } from '../../core/types';
import { stackNoun } from '../../formats/labels';
import type { Fields } from '../../verify/bare-plan';
import { plural, rounded } from '../terminal';
import type { Setting } from './setting';

const MOST_NAMED = 10;

/** By the field that tells the kind of result. */
const ANSWERS: Record<string, (result: Fields) => string> = {
  leftOut: ({ leftOut, penalty }) =>
    `${plural((leftOut as []).length, 'unit')} left out, for a penalty of ${penalty}`,
  restowCount: ({ restowCount }) => plural(restowCount as number, 'restow'),
  stackCount: ({ stackCount }) => plural(stackCount as number, 'stack'),
  colorCount: ({ colorCount }) => plural(colorCount as number, 'color'),
  levelCount: ({ levelCount }) => plural(levelCount as number, 'level'),
  value: ({ value }) => `${rounded(value as number)} colors`,
};

export const RNA_BOUND = 'The bound was not checked: a result for RNA carries no proof.';

/** For a valid result. */
export function describeResult(kind: string, result: Fields, { boundChecked }: Verdict): string {
  const answer = `${ANSWERS[kind](result)}.`;
  const bound = `lower bound of ${rounded(result.lowerBound as number)}`;
  if (boundChecked) {
    const proof = result.proof === 'search' ? 'refutation' : 'certificate';
    return `${answer} The ${proof} proves a ${bound}${result.status === 'optimal' ? ', so this is optimal' : ''}.`;
  }
  if (kind === 'levelCount') return `${answer} ${RNA_BOUND}`;
  const advice = kind === 'colorCount' ? ' color --refutation adds a proof that it can.' : '';
  return `${answer} The bound was not checked: the ${bound} rests on exhaustive search, which verify cannot check.${advice}`;
}

function describeLimits({ height, capacity, stacks }: VerifyOptions, noun: string): string {
  const limits = [
    stacks !== undefined && `the ${plural(typeof stacks === 'number' ? stacks : stacks.length, noun)} given`,
    height !== undefined && `a height of ${height}`,
    capacity !== undefined && `a capacity of ${capacity}`,
  ].filter(Boolean);
  if (limits.length > 0) return `It was held to ${limits.join(' and ')}.`;
  return 'No --height, --capacity or --stacks was given, so room was not checked.';
}

export function describePlan(
  { table, wording }: Setting,
  options: VerifyOptions,
  { valid, stackCount }: Verdict & { stackCount: number },
  leftOut: readonly number[],
  restows?: number,
): string {
  const uses = `plan uses ${plural(stackCount, stackNoun(table))}`;
  if (!valid) return `The ${uses}.`;
  const lines = [`the ${uses}, and nobody is blocked. ${describeLimits(options, stackNoun(table))}`];
  const rows = [...new Set(leftOut)];
  const names = [
    ...rows.slice(0, MOST_NAMED).map(wording.item),
    ...(rows.length > MOST_NAMED ? ['...'] : []),
  ];
  if (rows.length > 0) lines.push(`It leaves out ${plural(leftOut.length, 'unit')}: ${names.join(', ')}.`);
  if (restows !== undefined) lines.push(`It makes ${plural(restows, 'restow')}.`);
  return [...lines, 'A plan claims no bound, so none was checked.'].join('\n');
}
