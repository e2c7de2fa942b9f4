import { invalidInput, limitExceeded } from '../errors';
import { checkValue, integer, type Rule } from '../intervals/options';
import { describe } from '../intervals/validate';
import { LIMITS } from '../limits';
import { CAPACITY, toThousandths } from './amounts';

/** The caller's stacks, checked and copied. */
export interface Stacks {
  /** In thousandths, or Infinity. */
  capacities: Float64Array;
  names: (string | undefined)[];
}

export const STACKS: Rule = {
  expected: 'a number of stacks, or an array of { name, capacity }',
  accepts: (value) => Array.isArray(value) || integer(0).accepts(value),
  required: true,
};

/** In thousandths. Without one, there is no limit. */
export function readCapacity(name: string, value: unknown): number {
  if (value === undefined) return Infinity;
  checkValue(name, value, CAPACITY);
  return toThousandths(value) ?? Infinity;
}

export function readStacks({ stacks, capacity }: { stacks?: unknown; capacity?: unknown }): Stacks {
  checkValue('option stacks', stacks, STACKS);
  const count = Array.isArray(stacks) ? stacks.length : (stacks as number);
  if (count > LIMITS.intervals)
    throw limitExceeded(`${count} stacks are over the limit of ${LIMITS.intervals}`);
  const capacities = new Float64Array(count).fill(readCapacity('option capacity', capacity));
  const names = new Array<string | undefined>(count).fill(undefined);
  if (!Array.isArray(stacks)) return { capacities, names };
  if (capacity !== undefined) {
    throw invalidInput('option capacity goes with a number of stacks; in a list, each stack has its own');
  }

  const firstNamed = new Map<string, number>();
  for (let i = 0; i < count; i++) {
    const stack = stacks[i];
    if (typeof stack !== 'object' || stack === null || Array.isArray(stack)) {
      throw invalidInput(`stacks[${i}] must be { name, capacity }, got ${describe(stack)}`);
    }
    // JSON writes Infinity as null. A capacity of 0 is a track that is closed.
    capacities[i] =
      stack.capacity === 0 ? 0 : readCapacity(`stacks[${i}].capacity`, stack.capacity ?? undefined);
    const name = (names[i] = stack.name ?? undefined);
    if (name === undefined) continue;
    if (typeof name !== 'string')
      throw invalidInput(`stacks[${i}].name must be a string, got ${describe(name)}`);
    if (firstNamed.has(name)) {
      throw invalidInput(`stacks[${firstNamed.get(name)}] and stacks[${i}] are both named ${describe(name)}`);
    }
    firstNamed.set(name, i);
  }
  return { capacities, names };
}

/** A stack as a message names it. */
export function showStack({ names }: Stacks, stack: number): string {
  return `stack ${names[stack] === undefined ? stack : describe(names[stack])}`;
}
