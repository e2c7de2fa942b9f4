import { isWeekday, monthNumber } from '../vocabulary/calendar';
import { DAY_MARKS, NEXT_DAY, NUMBERED_DAY, RESPELLINGS } from '../vocabulary/times';
import { fold } from './fold';

export const DAY_MS = 86_400_000;
export const HOUR_MS = 3_600_000;

/** A date, a clock time or both, taken apart. The date stays text: its order is decided for the whole file. */
export interface TimeParts {
  date: string;
  /** Milliseconds since midnight, or NaN for a time such as 10:75. */
  clock: number;
  /** The digits of the second beyond the third. */
  finer: string;
  /** Milliseconds ahead of UTC. */
  offset?: number;
  /** The days to add, from a mark such as +1. */
  days?: number;
  /** In place of a date, a weekday or a day's number. */
  label?: string;
}

const MONTH = '[a-z]{3,10}\\.?';
const DAY = '\\d{1,2}(?:st|nd|rd|th|\\.)?';
const DATE = [
  '\\d{1,4}(?:[-/]|\\. ?)\\d{1,2}(?:[-/]|\\. ?)\\d{1,4}\\.?',
  `${DAY}[-/ ]?${MONTH},?[-/ ]?\\d{2}(?:\\d{2})?`,
  `${MONTH}[-/ ]${DAY},?[-/ ]\\d{4}`,
  // Without its year, only a time after it shows that this is a date.
  `(?:\\d\\d?/\\d\\d?|\\d\\d?\\.\\d\\d?\\.|${DAY}[- ]?${MONTH}|${MONTH} ${DAY})(?=,? \\d\\d?:)`,
].join('|');
const CLOCK =
  '(\\d{1,3})(?::(\\d\\d)(?::(\\d\\d)(?:[.,](\\d{1,18}))?)?|(?= ?[ap]\\.?m))(?: ?([ap])\\.?m\\.?)?';
const OFFSET = ' ?(z|utc|gmt|(?:utc|gmt)?([+-])(\\d{1,2})(?::?(\\d\\d))?)';

const TIME = new RegExp(`^(?:(${DATE})(?:$|(?:t|,? +)(?=\\d))|(?=\\d))(?:${CLOCK}(?:${OFFSET})?)?$`, 'i');
/** The most usual of its forms. It is several times quicker to compile and to read. */
const USUAL_ISO = /^\d{4}-\d\d-\d\d(?:[T ]\d\d:[0-5]\d(?::[0-5]\d(?:\.\d{3})?)?(?:Z|[+-][01]\d:[0-5]\d)?)?$/;
const BASIC_ISO = /^(\d{4})(\d\d)(\d\d)T(\d\d)(\d\d)(\d\d)?/;
const LABELS = [
  new RegExp(`^(?:${NUMBERED_DAY}|([a-z]{2,10}))[.,:]{0,2} +`),
  new RegExp(`,? \\(?(?:${NUMBERED_DAY}|([a-z]{2,10}))\\.?\\)?$`),
];
const LONGEST = 100;

/** Under "Arrival" these are times. Elsewhere 12A, 2101-1 and "SA 1012" are more likely names. */
const MAY_BE_NAME =
  /^([a-z]{1,3} ?\d{0,3} )?\d{1,4}( ?[adhjptu]|-\d\d?| [a-z]{2,3}(?<![ap]m|uhr|uur|hrs))?$/i;

export function looksLikeTime(text: string): boolean {
  return !MAY_BE_NAME.test(text) && splitTime(text) !== undefined;
}

/** Most files have names like "Tram 101", and need none of the patterns for times compiled. */
function isName(text: string): boolean {
  const word = /^([a-z]+)[ -]?\d+$/i.exec(text)?.[1];
  return word ? !isWeekday(word) : !/\d/.test(text);
}

export function splitTime(text: string): TimeParts | undefined {
  if (USUAL_ISO.test(text)) return splitUsualIso(text);
  const isDigitFirst = text[0] >= '0' && text[0] <= '9';
  if (text.length > LONGEST || (!isDigitFirst && isName(text))) return undefined;
  return (
    splitPlain(text[8] === 'T' ? text.replace(BASIC_ISO, extendedIso) : text) ??
    splitMarked(fold(text).replace('\u2212', '-'))
  );
}

/** A cell that is known to hold a day may also leave out the year, as in "13 Mar", or be written 20260313. */
export function splitDate(text: string): TimeParts | undefined {
  const parts = splitTime(text.replace(/^(20\d\d)(\d\d)(\d\d)$/, '$1-$2-$3')) ?? splitTime(`${text} 00:00`);
  return parts?.date ? parts : undefined;
}

/** The value of `--day-starts`. */
export function parseTimeOfDay(text: string): number | undefined {
  const parts = splitTime(text) ?? splitTime(`${text}h`);
  return parts && !parts.date && !parts.days && parts.clock < DAY_MS ? parts.clock : undefined;
}

/** The name of the month in a date, if it has one. */
export function monthName(date: string): string | undefined {
  return /[a-z]{3,}/i.exec(date.replace(/(?<=\d)(st|nd|rd|th)/i, ''))?.[0];
}

/** Takes a mark such as "D+1" or a label such as "Mon" off folded text, and reads the rest. */
function splitMarked(text: string): TimeParts | undefined {
  const whole = splitRespelled(text);
  if (whole) return whole;
  for (const pattern of [NEXT_DAY, ...DAY_MARKS]) {
    const mark = pattern.exec(text);
    const rest = mark && splitRespelled(text.replace(pattern, ''), true);
    if (rest) return { ...rest, days: pattern === NEXT_DAY ? 1 : Number((mark[1] ?? '').replace(' ', '')) };
  }
  for (const pattern of LABELS) {
    const [found, number, word] = pattern.exec(text) ?? [];
    const rest = found && (number || isWeekday(word)) && splitRespelled(text.replace(pattern, ''), true);
    if (rest) return rest.date ? rest : { ...rest, label: number ?? word };
  }
  return undefined;
}

function splitRespelled(text: string, isMarked = false): TimeParts | undefined {
  // A mark or a label shows that "0540" and "05.40" are times.
  const bare = isMarked ? text.replace(/^(\d\d?)\.(\d\d)$|^(\d\d)(\d\d)$/, '$1$3:$2$4') : text;
  return splitPlain(RESPELLINGS.reduce((spelled, [from, to]) => spelled.replace(from, to), bare));
}

function splitUsualIso(text: string): TimeParts {
  const pairAt = (at: number): number => 10 * text.charCodeAt(at) + text.charCodeAt(at + 1) - 11 * 48;
  const timeAt = (at: number): number => (pairAt(at) * 60 + pairAt(at + 3)) * 60_000;
  const { length } = text;
  let clock = length > 10 ? timeAt(11) : 0;
  if (length > 18 && text[16] === ':') clock += 1000 * pairAt(17);
  if (length > 22 && text[19] === '.') clock += digitsOf(text.slice(20, 23));
  const sign = length > 21 ? text[length - 6] : '';
  const ahead = sign === '+' ? timeAt(length - 5) : sign === '-' ? -timeAt(length - 5) : undefined;
  return { date: text.slice(0, 10), clock, finer: '', offset: text[length - 1] === 'Z' ? 0 : ahead };
}

function splitPlain(text: string): TimeParts | undefined {
  const match = TIME.exec(text);
  if (!match) return undefined;
  const { 1: date = '', 2: hour, 3: minute, 4: second, 5: fraction = '', 6: half } = match;
  const { 7: zone, 8: sign, 9: hoursAhead, 10: minutesAhead } = match;
  const month = /[a-z]/i.test(date) && monthName(date);
  if (month !== false && !(month && monthNumber(month))) return undefined;
  const milliseconds = fraction ? Number(fraction.slice(0, 3).padEnd(3, '0')) : 0;
  const clock = duration(hourOfDay(digitsOf(hour), half), minute, second) + milliseconds;
  const finer = fraction.slice(3);
  // Timetables write the next day as 05:10+1. An offset from UTC has two digits, or a date.
  if (!date && zone?.length === 2) return { date, clock, finer, days: Number(zone) };
  const ahead = digitsOf(hoursAhead) < 24 ? duration(digitsOf(hoursAhead), minutesAhead) : NaN;
  return {
    date,
    clock: Number.isNaN(ahead) ? NaN : clock,
    finer,
    offset: zone ? (sign === '-' ? -ahead : ahead) : undefined,
  };
}

function duration(hours: number, minuteDigits: string | undefined, secondDigits?: string): number {
  const minutes = digitsOf(minuteDigits);
  const seconds = digitsOf(secondDigits);
  return minutes < 60 && seconds < 60 ? ((hours * 60 + minutes) * 60 + seconds) * 1000 : NaN;
}

/** Several times faster than `Number`, which matters at ten calls a row. */
function digitsOf(text: string = ''): number {
  let value = 0;
  for (let i = 0; i < text.length; i++) value = value * 10 + text.charCodeAt(i) - 48;
  return value;
}

function extendedIso(_: string, ...[year, month, day, hour, minute, second = '00']: string[]): string {
  return `${year}-${month}-${day}T${hour}:${minute}:${second}`;
}

function hourOfDay(hour: number, half: string | undefined): number {
  if (!half) return hour;
  return hour > 12 ? NaN : (hour % 12) + (half.toLowerCase() === 'p' ? 12 : 0);
}
