import type { DecimalMark } from '../types';

const syntax = (decimal: string, group: string): RegExp =>
  new RegExp(
    `^[+-]?(?=[${decimal}]?\\d)(?:\\d*|[1-9]\\d{0,2}([${group} '])\\d{3}(?:\\1\\d{3})*)` +
      `(?:[${decimal}]\\d*)?(?:[eE][+-]?\\d{1,3})?$`,
  );

const SYNTAX = { point: syntax('.', ','), comma: syntax(',', '.') };
const GROUP_MARKS = { point: /[, ']/g, comma: /[. ']/g };
const SIMPLE = { point: /^-?\d+(?:\.\d+)?$/, comma: /^-?\d+$/ };
const LONGEST = 100;
/** Every number that passes the syntax is a whole multiple of ten to the minus this. */
const FINEST_EXPONENT = 999 + LONGEST;

export function isNumberWith(mark: DecimalMark, text: string): boolean {
  return text.length <= LONGEST && SYNTAX[mark].test(text);
}

export function isNumber(text: string): boolean {
  return isNumberWith('point', text) || isNumberWith('comma', text);
}

/** NaN unless the text is a decimal number. */
export function parseNumber(text: string, mark: DecimalMark): number {
  if (text.length <= LONGEST && SIMPLE[mark].test(text)) return Number(text);
  return isNumberWith(mark, text) ? Number(plain(text, mark)) : NaN;
}

/** A double tells apart any two numbers of up to 15 digits, unless they underflow. */
export function mayLoseDigits(text: string): boolean {
  return text.length > 15 || /e-\d{3}/i.test(text);
}

/** An integer that compares as the number does, with no digit lost. */
export function exactNumber(text: string, mark: DecimalMark): bigint {
  const [mantissa, exponent = '0'] = plain(text, mark).split(/e/i);
  const [whole, fraction = ''] = mantissa.split('.');
  return BigInt(whole + fraction) * 10n ** BigInt(FINEST_EXPONENT + Number(exponent) - fraction.length);
}

function plain(text: string, mark: DecimalMark): string {
  return text.replace(GROUP_MARKS[mark], '').replace(',', '.');
}
