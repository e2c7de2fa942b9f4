/** A date, a clock time or both, taken apart. The date stays text: its order is decided for the whole file. */
export interface TimeParts {
  date: string;
  /** Milliseconds since midnight, or NaN for a time such as 10:75. */
  clock: number;
  /** The digits of the second beyond the third. */
  finer: string;
  /** Milliseconds ahead of UTC. */
  offset?: number;
}

const MONTH = '(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]{0,6}\\.?';
const DAY = '\\d{1,2}(?:st|nd|rd|th|\\.)?';
const WEEKDAY = '(?:mon|tue|wed|thu|fri|sat|sun)[a-z]{0,6}[.,]? +';
const DATE = [
  '\\d{1,4}(?:[-/]|\\. ?)\\d{1,2}(?:[-/]|\\. ?)\\d{1,4}\\.?',
  `${DAY}[-/ ]?${MONTH},?[-/ ]?\\d{2}(?:\\d{2})?`,
  `${MONTH}[-/ ]${DAY},?[-/ ]\\d{4}`,
].join('|');
const CLOCK =
  '(\\d{1,3})(?::(\\d\\d)(?::(\\d\\d)(?:[.,](\\d{1,18}))?)?|(?= ?[ap]\\.?m))(?: ?([ap])\\.?m\\.?)?';
const OFFSET = ' ?(z|utc|gmt|(?:utc|gmt)?([+-])(\\d{1,2})(?::?(\\d\\d))?)';

const TIME = new RegExp(
  `^(?:(?:${WEEKDAY})?(${DATE})(?:$|(?:t|,? +(?:at )?)(?=\\d))|(?=\\d))(?:${CLOCK}(?:${OFFSET})?)?$`,
  'i',
);
const BASIC_ISO = /^(\d{4})(\d\d)(\d\d)T(\d\d)(\d\d)(\d\d)?/;

export function looksLikeTime(text: string): boolean {
  return splitTime(text) !== undefined;
}

export function splitTime(text: string): TimeParts | undefined {
  const match = TIME.exec(text[8] === 'T' ? text.replace(BASIC_ISO, extendedIso) : text);
  if (!match) return undefined;
  const { 1: date = '', 2: hour, 3: minute, 4: second, 5: fraction = '', 6: half } = match;
  const { 7: zone, 8: sign, 9: hoursAhead, 10: minutesAhead } = match;
  const milliseconds = fraction ? Number(fraction.slice(0, 3).padEnd(3, '0')) : 0;
  const clock = duration(hourOfDay(digitsOf(hour), half), minute, second) + milliseconds;
  const ahead = digitsOf(hoursAhead) < 24 ? duration(digitsOf(hoursAhead), minutesAhead) : NaN;
  return {
    date,
    clock: Number.isNaN(ahead) ? NaN : clock,
    finer: fraction.slice(3),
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

export function parseTimeOfDay(text: string): number | undefined {
  const parts = splitTime(text);
  return parts && !parts.date && parts.clock < 86_400_000 ? parts.clock : undefined;
}
