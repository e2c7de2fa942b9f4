import { invalidInput } from '../errors';
import { describe } from './validate';

export interface Rule {
  expected: string;
  accepts: (value: unknown) => boolean;
  required?: boolean;
}

export function oneOf(...choices: readonly unknown[]): Rule {
  const names = choices.map((choice) => (typeof choice === 'string' ? `'${choice}'` : String(choice)));
  const expected = names.length > 1 ? `${names.slice(0, -1).join(', ')} or ${names.at(-1)}` : names[0];
  return { expected, accepts: (value) => choices.includes(value) };
}

export function integer(least: number, most: number = Number.MAX_SAFE_INTEGER): Rule {
  return {
    expected:
      most < Number.MAX_SAFE_INTEGER
        ? `an integer from ${least} to ${most}`
        : `an integer of ${least} or more`,
    accepts: (value) => Number.isInteger(value) && (value as number) >= least && (value as number) <= most,
  };
}

export const BOOLEAN: Rule = oneOf(true, false);
export const TOUCHING: Rule = oneOf('disjoint', 'cross');
export const HEIGHT: Rule = { ...integer(1), expected: 'a positive integer' };
export const SEED: Rule = { expected: 'a safe integer', accepts: Number.isSafeInteger };
export const TIME_LIMIT: Rule = {
  expected: 'a number of milliseconds, 0 or more',
  accepts: (value) => typeof value === 'number' && value >= 0,
};

export function checkValue(name: string, value: unknown, rule: Rule): void {
  if (!rule.accepts(value)) throw invalidInput(`${name} must be ${rule.expected}, got ${describe(value)}`);
}

/** Returns a checked copy. An option set to `undefined` counts as absent. */
export function readOptions<T extends object>(options: T | undefined, rules: Record<string, Rule>): T {
  if (options !== undefined && (typeof options !== 'object' || options === null || Array.isArray(options))) {
    throw invalidInput(`options must be an object, got ${describe(options)}`);
  }
  const given = (options ?? {}) as Record<string, unknown>;
  for (const name of Object.keys(given)) {
    if (!Object.hasOwn(rules, name)) {
      throw invalidInput(
        `unknown option ${describe(name)}; the options are ${Object.keys(rules).join(', ')}`,
      );
    }
  }
  const checked: Record<string, unknown> = {};
  for (const name in rules) {
    const value = given[name];
    if (value === undefined && !rules[name].required) continue;
    checkValue(`option ${name}`, value, rules[name]);
    checked[name] = value;
  }
  return checked as T;
}
