// Finds a checker for each claim in a result. A field that none of them knows is reported as unchecked.
import { describe, readIntervals } from '../core/intervals/validate';
import type { Verdict, VerifyOptions, WeightedSet } from '../core/types';
import { checkBarePlan, type Fields, PLAN_FIELDS, type PlanField } from './bare-plan';
import { BOUND_FIELDS, type Kind, KINDS, RESTOWS } from './kinds';
import { readVerifyOptions } from './options';
import { checkSets } from './plan';
import { isRestowPlan } from './restow';
import { type Wording, wordingOf } from './wording';
import { readYard } from './yard';

const LIMIT_OPTIONS = ['height', 'capacity', 'stacks'] as const;

function planFieldsOf(result: Fields): PlanField[] {
  return (Object.keys(PLAN_FIELDS) as PlanField[]).filter((field) => result[field] !== undefined);
}

export function claimsBound(result: Fields): boolean {
  return [...BOUND_FIELDS, 'refutation'].some((field) => result[field] !== undefined);
}

/** Nothing for a bare plan without restows, or for an object that holds no answer. */
export function kindOf(result: Fields): Kind | undefined {
  const has = (field: string): boolean => result[field] !== undefined;
  const isResult = claimsBound(result) || planFieldsOf(result).length === 0;
  const whole = isResult && KINDS.find(({ fields }) => has(fields[0]) && has(fields[1]));
  if (whole) return whole;
  if (isRestowPlan(result) && !has('colors')) return RESTOWS;
  if (!isResult) return undefined;
  // One that has lost a field is told by its answer and by what is left, and then fails.
  const shared = ({ fields }: Kind): number => fields.filter(has).length;
  return KINDS.filter(({ fields }) => has(fields[1])).sort((a, b) => shared(b) - shared(a))[0];
}

function examineFields(input: unknown, result: Fields, options: VerifyOptions, wording: Wording): Verdict {
  const kind = kindOf(result);
  const problems = kind?.check(input, result as never, options, wording) ?? [];
  const checked = new Set(kind?.fields);
  const hasOtherLimits =
    problems.length === 0 &&
    LIMIT_OPTIONS.some((name) => options[name] !== undefined && !kind?.limits.includes(name));

  if (hasOtherLimits && checked.has('sets')) {
    const sets = (result.sets as WeightedSet[]).map(({ members }) => members);
    problems.push(...checkSets(readYard(input, options, false), sets, wording));
  }
  for (const field of planFieldsOf(result)) {
    if (checked.has(field) && !hasOtherLimits) continue;
    problems.push(...checkBarePlan(input, result, field, options, wording));
    for (const name of field === 'stacks' ? [field, 'leftOut', 'penalty'] : [field]) checked.add(name);
    checked.add(PLAN_FIELDS[field]);
  }
  for (const [field, count] of Object.entries(PLAN_FIELDS)) {
    if (result[count] === undefined || checked.has(count)) continue;
    problems.push(`${count} is ${describe(result[count])}, but there are no ${field}`);
    checked.add(count);
  }

  const valid = problems.length === 0;
  const holds = (field: string): boolean => checked.has(field) && result[field] !== undefined;
  const boundChecked = valid && holds(result.proof === 'search' ? 'refutation' : 'certificate');
  const verdict = { valid, problems, boundChecked };
  const unchecked = Object.keys(result).filter((field) => result[field] !== undefined && !checked.has(field));
  return unchecked.length > 0 ? { ...verdict, unchecked } : verdict;
}

/** `verify`, with all the problems that it finds. */
export function examine(input: unknown, result: unknown, given?: VerifyOptions, wording?: Wording): Verdict {
  const options = readVerifyOptions(given);
  const fields = (typeof result === 'object' && result !== null ? result : {}) as Fields;
  if (planFieldsOf(fields).length > 0 || kindOf(fields))
    return examineFields(input, fields, options, wording ?? wordingOf(input));
  readIntervals(input);
  const problem = `the result must be an object with colors, stacks, levels or sets, got ${describe(result)}`;
  return { valid: false, problems: [problem], boundChecked: false };
}
