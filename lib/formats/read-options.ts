import { inspect } from 'node:util';
import { invalidInput } from '../core/errors';
import { iconv, luxon } from './libraries';
import type { ReadOptions } from './types';

type Rule = [expected: string, accepts: (value: unknown) => boolean];

const isText = (value: unknown): value is string => typeof value === 'string' && value.trim() !== '';
const TEXT: Rule = ['a non-empty string', isText];
const BOOLEAN: Rule = ['true or false', (value) => typeof value === 'boolean'];
const oneOf = (...choices: unknown[]): Rule => [choices.join(' or '), (value) => choices.includes(value)];

const RULES: Record<keyof ReadOptions, Rule> = {
  name: TEXT,
  startColumn: TEXT,
  endColumn: TEXT,
  countColumn: ['a non-empty string or false', (value) => value === false || isText(value)],
  route: [
    'two or more port names',
    (value) => Array.isArray(value) && value.length > 1 && value.every(isText),
  ],
  chords: BOOLEAN,
  dateOrder: oneOf('dmy', 'mdy', 'ymd'),
  decimal: oneOf('point', 'comma'),
  timeZone: ['a zone such as Europe/Berlin', (value) => isText(value) && luxon().IANAZone.isValidZone(value)],
  encoding: ['an encoding such as windows-1251', (value) => isText(value) && iconv().encodingExists(value)],
  sheet: TEXT,
  keepZeroCounts: BOOLEAN,
};

export function checkReadOptions(options: ReadOptions): void {
  if (typeof options !== 'object' || options === null) throw invalidInput('options must be an object');
  for (const [name, value] of Object.entries(options)) {
    if (!Object.hasOwn(RULES, name)) throw invalidInput(`unknown option ${name}`);
    const [expected, accepts] = RULES[name as keyof ReadOptions];
    if (value !== undefined && !accepts(value)) {
      throw invalidInput(`option ${name} must be ${expected}, not ${inspect(value)}`);
    }
  }
}
