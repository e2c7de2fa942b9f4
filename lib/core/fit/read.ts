// Reads what only `fit`, and `stow` with a capacity, look at on an item.
import { type CircleColoringError, invalidInput, limitExceeded } from '../errors';
import { integer, type Rule } from '../intervals/options';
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
  /** The stacks that each item may use, or undefined for all. Items with the same stacks share one set. */
  allowed: (ReadonlySet<number> | undefined)[];
}

const PENALTY: Rule = { ...integer(1), expected: 'a whole number above 0' };
const NAMES_SHOWN = 20;

export function itemError(index: number, fault: string): CircleColoringError {
  return invalidInput(`items[${index}]: ${fault}`, { index });
}

/** Gives one field of each item, whether the input is a list or columns. */
function fieldOf(input: unknown, length: number, field: string, column: string): (index: number) => unknown {
  if (Array.isArray(input)) return (index) => input[index][field];
  const values = (input as Record<string, unknown>)[column];
  if (values === undefined) return () => undefined;
  if (isArrayLike(values) && values.length === length) return (index) => values[index];
  throw invalidInput(`${column} must be an array of length ${length}, got ${describe(values)}`);
}

function readNumbers(
  input: unknown,
  length: number,
  field: string,
  column: string,
  rule: Rule,
): Float64Array {
  const valueAt = fieldOf(input, length, field, column);
  return new Float64Array(length).map((_, index) => {
    const value = valueAt(index);
    if (value === undefined) return 1;
    if (rule.accepts(value)) return value as number;
    throw itemError(index, `${field} must be ${rule.expected}, got ${describe(value)}`);
  });
}

export function readSizedItems(input: unknown): SizedSpans {
  const spans = readItems(input);
  const sizes = readNumbers(input, spans.counts.length, 'size', 'sizes', AMOUNT);
  return { ...spans, sizes: sizes.map((size) => (size === 1 ? THOUSAND : toThousandths(size)!)) };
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
  const penalties = readNumbers(input, length, 'penalty', 'penalties', PENALTY);
  if (penalties.reduce((total, penalty, item) => total + penalty * spans.counts[item], 0) > LIMITS.penalty) {
    throw limitExceeded(`the penalties of all units add up to more than the limit of ${LIMITS.penalty}`);
  }

  const find = stackFinder(stacks);
  const allowedAt = fieldOf(input, length, 'allowed', 'allowed');
  const sets = new Map<string, Set<number>>();
  const allowed = Array.from({ length }, (_, index) => {
    const list = allowedAt(index) ?? undefined;
    if (list === undefined) return undefined;
    if (!isArrayLike(list)) {
      throw itemError(index, `allowed must be an array of stacks' names or indexes, got ${describe(list)}`);
    }
    const set = new Set(Array.from(list, (stack) => find(stack, index, 'allowed')).sort((a, b) => a - b));
    const key = [...set].join();
    if (!sets.has(key)) sets.set(key, set);
    return sets.get(key);
  });

  const pinnedAt = fieldOf(input, length, 'pinned', 'pinned');
  const pinned = new Int32Array(length).map((_, index) => {
    const reference = pinnedAt(index) ?? undefined;
    if (reference === undefined) return -1;
    const stack = find(reference, index, 'pinned');
    if (allowed[index]?.has(stack) ?? true) return stack;
    throw itemError(
      index,
      `it is pinned to ${showStack(stacks, stack)}, which is not among those it is allowed`,
    );
  });
  return { ...spans, ...stacks, penalties, pinned, allowed };
}
