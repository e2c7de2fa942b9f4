// Reads a plan out of an object: `colors` or `levels` with a stack for each item, or `stacks` with their units.
import { describe } from '../core/intervals/validate';
import type { VerifyOptions } from '../core/types';
import { isCount } from './instance';
import { checkPlacement, type Placement } from './plan';
import type { Wording } from './wording';
import { readYard, type Yard } from './yard';

export type Fields = Record<string, unknown>;

/** The fields that hold a plan, each with the one that may count its stacks. */
export const PLAN_FIELDS = { colors: 'colorCount', stacks: 'stackCount', levels: 'levelCount' } as const;
export type PlanField = keyof typeof PLAN_FIELDS;

function fromLabels({ items: { counts } }: Yard, field: string, labels: unknown): Placement | string {
  if (!Array.isArray(labels) || labels.length !== counts.length)
    return `${field} must be an array of length ${counts.length}, got ${describe(labels)}`;
  const { stacks, leftOut }: Placement = { stacks: new Map(), leftOut: [] };
  for (const [item, label] of labels.entries()) {
    if (label !== null && !isCount(label) && !(typeof label === 'string' && label !== ''))
      return `${field}[${item}] must be a whole number of 0 or more or a name, got ${describe(label)}`;
    for (let unit = 0; unit < counts[item]; unit++) {
      if (label !== null && !stacks.has(label)) stacks.set(label, []);
      (stacks.get(label) ?? leftOut).push(item);
    }
  }
  return { stacks, leftOut };
}

function fromLists({ instance }: Yard, { stacks, leftOut = [] }: Fields): Placement | string {
  const expected = `must be an array of indexes below ${instance.size}`;
  if (!Array.isArray(stacks)) return `stacks must be an array, got ${describe(stacks)}`;
  const malformed = stacks.findIndex((units) => !instance.isIndexList(units));
  if (malformed >= 0) return `stack ${malformed} ${expected}`;
  if (!instance.isIndexList(leftOut)) return `leftOut ${expected}`;
  return { stacks: new Map([...stacks.entries()].filter(([, units]) => units.length > 0)), leftOut };
}

export function checkBarePlan(
  input: unknown,
  plan: Fields,
  field: PlanField,
  options: VerifyOptions,
  wording: Wording,
): string[] {
  const yard = readYard(input, options, field === 'stacks');
  const placement = field === 'stacks' ? fromLists(yard, plan) : fromLabels(yard, field, plan[field]);
  if (typeof placement === 'string') return [placement];
  const problems = checkPlacement(yard, placement, wording);

  const [count, used] = [plan[PLAN_FIELDS[field]], placement.stacks.size];
  const listed =
    field === 'stacks' ? (plan.stacks as unknown[]).length : new Set(plan[field] as unknown[]).size;
  if (count !== undefined && count !== used && count !== listed)
    problems.push(`${PLAN_FIELDS[field]} is ${describe(count)}, but the plan uses ${used}`);
  if (field !== 'stacks' || plan.penalty === undefined) return problems;
  const penalty = placement.leftOut.reduce((total, item) => total + (yard.depot?.penalties[item] ?? 1), 0);
  if (plan.penalty !== penalty)
    problems.push(`penalty is ${describe(plan.penalty)}, but the units left out cost ${penalty}`);
  return problems;
}
