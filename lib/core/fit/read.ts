// Reads what only `fit`, and `stow` with a capacity, look at on an item.
import { type CircleColoringError, invalidInput, limitExceeded } from '../errors';
import { integer } from '../intervals/options';
import { type CountedSpans, describe, isArrayLike, readItems } from '../intervals/validate';
import { LIMITS } from '../limits';
import { AMOUNT, showAmount, THOUSAND, toThousandths } from './amounts';
import { readStacks, showStack, type Stacks } from './stacks';

export interface SizedSpans extends CountedSpans {
  /** In thousandths. */
  sizes: Float64Array;
}

/** The items and the stacks of a call to `fit`, checked and copied. */
export interface Depot extends SizedSpans, Stacks {
  penalties: Float64Array;
  /** The stack that each item is pinned to, or -1. */
  pinned: Int32Array;
  /** The stacks that each item may use, or undefined for all. Equal sets are one object. Empty if no item has any. */
  allowed: (ReadonlySet<number> | undefined)[];
}

const NAMES_SHOWN = 20;

export function itemError(index: number, fault: string): CircleColoringError {
  return invalidInput(`items[${index}]: ${fault}`, { index });
}

/** Where one field of the items stands: in each of a list, or in a column beside `starts`. */
interface Field {
  name: string;
  column: string;
  /** One function for each field, as the engine is far quicker with a fixed name. */
  of(item: Record<string, unknown>): unknown;
}

const SIZE: Field = { name: 'size', column: 'sizes', of: (item) => item.size };
const PENALTIES: Field = { name: 'penalty', column: 'penalties', of: (item) => item.penalty };
const ALLOWED: Field = { name: 'allowed', column: 'allowed', of: (item) => item.allowed };
const PINNED: Field = { name: 'pinned', column: 'pinned', of: (item) => item.pinned };

/** Visits the items that have the field. */
function eachValue(
  input: unknown,
  length: number,
  field: Field,
  visit: (value: unknown, index: number) => void,
): void {
  const isList = Array.isArray(input);
  const values = isList ? input : (input as Record<string, unknown>)[field.column];
  if (values === undefined) return;
  if (!isArrayLike(values) || values.length !== length) {
    throw invalidInput(`${field.column} must be an array of length ${length}, got ${describe(values)}`);
  }
  for (let index = 0; index < length; index++) {
    const value = isList ? field.of(input[index]) : values[index];
    if (value !== undefined) visit(value, index);
  }
}

function refuse(index: number, { name }: Field, expected: string, value: unknown): never {
  throw itemError(index, `${name} must be ${expected}, got ${describe(value)}`);
}

export function readSizedItems(input: unknown): SizedSpans {
  const spans = readItems(input);
  const sizes = new Float64Array(spans.counts.length).fill(THOUSAND);
  eachValue(input, sizes.length, SIZE, (value, index) => {
    sizes[index] = toThousandths(value) || refuse(index, SIZE, AMOUNT.expected, value);
  });
  return { ...spans, sizes };
}

function readPenalties(input: unknown, counts: Int32Array): Float64Array {
  const penalties = new Float64Array(counts.length).fill(1);
  eachValue(input, counts.length, PENALTIES, (value, index) => {
    if (!Number.isSafeInteger(value) || (value as number) <= 0)
      refuse(index, PENALTIES, 'a whole number above 0', value);
    penalties[index] = value as number;
  });
  let total = 0;
  for (let item = 0; item < counts.length; item++) total += penalties[item] * counts[item];
  if (total <= LIMITS.penalty) return penalties;
  throw limitExceeded(`the penalties of all units add up to more than the limit of ${LIMITS.penalty}`);
}

/** For `stow`, which can leave nothing out. */
export function requireRoom({ sizes, counts }: SizedSpans, capacity: number): void {
  const index = sizes.findIndex((size, item) => size > capacity && counts[item] > 0);
  if (index < 0) return;
  throw itemError(
    index,
    `its size ${showAmount(sizes[index])} is more than the capacity ${showAmount(capacity)}`,
  );
}

function stackFinder({ names }: Stacks): (reference: unknown, index: number, field: string) => number {
  const named = new Map<unknown, number>();
  names.forEach((name, stack) => name !== undefined && named.set(name, stack));
  const isIndex = integer(0, names.length - 1).accepts;
  return (reference, index, field) => {
    const stack = isIndex(reference) ? (reference as number) : named.get(reference);
    if (stack !== undefined) return stack;
    const shown = [...named.keys()].slice(0, NAMES_SHOWN).map(describe);
    if (named.size > NAMES_SHOWN) shown.push('...');
    const byName = named.size > 0 ? `${shown.join(', ')}, or ` : '';
    const known =
      names.length > 0 ? `the stacks are ${byName}0 to ${names.length - 1} by index` : 'there are none';
    throw itemError(index, `${field} names the unknown stack ${describe(reference)}; ${known}`);
  };
}

/** Does not check that the pins can hold together: `requirePinsHold` does. */
export function readDepot(input: unknown, options: { stacks?: unknown; capacity?: unknown }): Depot {
  const stacks = readStacks(options);
  const spans = readSizedItems(input);
  const { length } = spans.counts;
  const penalties = readPenalties(input, spans.counts);
  const find = stackFinder(stacks);

  const sets = new Map<string, Set<number>>();
  let allowed: Depot['allowed'] = [];
  eachValue(input, length, ALLOWED, (list, index) => {
    if (list === null) return;
    if (!isArrayLike(list)) refuse(index, ALLOWED, "an array of stacks' names or indexes", list);
    const set = new Set(Array.from(list, (stack) => find(stack, index, 'allowed')).sort((a, b) => a - b));
    const key = [...set].join();
    if (sets.size === 0) allowed = new Array(length).fill(undefined);
    if (!sets.has(key)) sets.set(key, set);
    allowed[index] = sets.get(key);
  });

  const pinned = new Int32Array(length).fill(-1);
  eachValue(input, length, PINNED, (reference, index) => {
    if (reference === null) return;
    const stack = (pinned[index] = find(reference, index, 'pinned'));
    if (allowed[index]?.has(stack) ?? true) return;
    throw itemError(
      index,
      `it is pinned to ${showStack(stacks, stack)}, which is not among those it is allowed`,
    );
  });
  return { ...spans, ...stacks, penalties, pinned, allowed };
}
