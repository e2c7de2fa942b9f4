import { inspect } from 'node:util';
import { invalidInput } from '../core/errors';
import { iconv, luxon } from './libraries';
import type { ReadOptions } from './types';
import { parseTimeOfDay } from './values/time-syntax';

type Rule = [expected: string, accepts: (value: unknown) => boolean];

const isText = (value: unknown): value is string => typeof value === 'string' && value.trim() !== '';
const TEXT: Rule = ['a non-empty string', isText];
const BOOLEAN: Rule = ['true or false', (value) => typeof value === 'boolean'];
const COLUMN: Rule = ['a non-empty string or false', (value) => value === false || isText(value)];
const NAMES: Rule = ['a list of names', (value) => Array.isArray(value) && value.every(isText)];
const oneOf = (...choices: unknown[]): Rule => [choices.join(' or '), (value) => choices.includes(value)];

const RULES: Record<keyof ReadOptions, Rule> = {
  name: TEXT,
  startColumn: TEXT,
  endColumn: TEXT,
  countColumn: COLUMN,
  sizeColumn: COLUMN,
  penaltyColumn: COLUMN,
  allowedColumn: COLUMN,
  pinnedColumn: COLUMN,
  ignoreColumn: NAMES,
  route: [
    'two or more port names',
    (value) => Array.isArray(value) && value.length > 1 && value.every(isText),
  ],
  chords: BOOLEAN,
  graph: BOOLEAN,
  spine: NAMES,
  dayStarts: ['a time of day such as 04:00', (value) => isText(value) && parseTimeOfDay(value) !== undefined],
  dateOrder: oneOf('dmy', 'mdy', 'ymd'),
  decimal: oneOf('point', 'comma'),
  timeZone: ['a zone such as Europe/Berlin', (value) => isText(value) && luxon().IANAZone.isValidZone(value)],
  encoding: ['an encoding such as windows-1251', (value) => isText(value) && iconv().encodingExists(value)],
  sheet: TEXT,
  keepZeroCounts: BOOLEAN,
  sizes: BOOLEAN,
  stackNames: NAMES,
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
