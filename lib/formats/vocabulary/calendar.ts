import { fold } from '../values/fold';

const LANGUAGES = ['de', 'fr', 'es', 'nl', 'it', 'de-AT'];

// English is spelled out, as loading Intl takes longer than reading most files.
const ENGLISH_MONTHS =
  'january february march april may june july august september october november december'.split(' ');
/** Spellings that Intl does not give. */
const OTHER_MONTHS: Record<string, number> = { mrz: 3, maerz: 3, setiembre: 9 };

/** From Monday. Every column of names is tried against these, so they do not come from Intl either. */
const WEEKDAYS = [
  'monday tuesday wednesday thursday friday saturday sunday',
  'montag dienstag mittwoch donnerstag freitag samstag sonntag',
  'lundi mardi mercredi jeudi vendredi samedi dimanche',
  'lunes martes miercoles jueves viernes sabado domingo',
  'maandag dinsdag woensdag donderdag vrijdag zaterdag zondag',
  'lunedi martedi mercoledi giovedi venerdi sabato domenica',
].map((names) => names.split(' '));

let foreignMonths: [name: string, month: number][] | undefined;

/** From 1, for a month's name or three or more of its first letters. 0 if it names none, or several. */
export function monthNumber(word: string): number {
  const name = fold(word);
  const english = ENGLISH_MONTHS.findIndex((month) => month.startsWith(name));
  if (english >= 0) return english + 1;
  foreignMonths ??= [...Object.entries(OTHER_MONTHS), ...LANGUAGES.flatMap(monthsIn)];
  const months = new Set(foreignMonths.filter(([known]) => known.startsWith(name)).map(([, month]) => month));
  return months.size === 1 ? [...months][0] : 0;
}

function monthsIn(language: string): [string, number][] {
  return (['long', 'short'] as const).flatMap((month) => {
    const format = new Intl.DateTimeFormat(language, { month, timeZone: 'UTC' });
    return ENGLISH_MONTHS.map((_, i): [string, number] => [fold(format.format(Date.UTC(2001, i))), i + 1]);
  });
}

export function isWeekday(word: string): boolean {
  return weekdayReadings([word]).length > 0;
}

/** The days from Monday, once for each language that has all the words: "ma" is Monday or Tuesday. */
export function weekdayReadings(words: readonly string[]): number[][] {
  const stems = words.map((word) => fold(word).replace(/\.$/, ''));
  if (stems.some((stem) => stem.length < 2)) return [];
  return WEEKDAYS.map((names) =>
    stems.map((stem) => names.findIndex((name) => name.startsWith(stem))),
  ).filter((days) => !days.includes(-1));
}
