/** Rewrites that turn the spellings of a date or a time into English ones. They apply in order, to folded text. */
export const RESPELLINGS: readonly [RegExp, string][] = [
  [/ {2,}/g, ' '],
  // "le 1er mars 2026 à 19h10", "13 de marzo de 2026 a las 19:10"
  [/(^| )(?:le|el|il|den|am(?= \d+\.)|de|del|of|a las?|a(?= \d)|um|om|alle(?: ore)?|ore|at|@|-)(?= )/g, ''],
  [/^ +/, ''],
  [/^1(?:er|o|°)(?= )/, '1'],
  [/([ap])\. m\.$/, '$1m'],
  [/(?<=\d) ?([ap])$/, '$1m'],
  // "19h10", "19 u 10", "19 Uhr 10"
  [/(?<![\d:.])(\d\d?) ?(?:h|u|uhr) ?(\d\d)(?: ?(?:min|mn|m))?$/, '$1:$2'],
  // "19.10 Uhr", "1910 hrs", "19h"
  [/(?<![\d:.])(\d\d?)[.:]?(\d\d)(:\d\d)? ?(?:uhr|uur|u|h|hs|hrs?|hours|horas|heures|lt)\.?$/, '$1:$2$3'],
  [/(?<![\d:.,])(\d\d?) ?(?:uhr|uur|h)$/, '$1:00'],
  [/(?<![\d:.])(\d\d?)\.?(\d\d)(?= ?[ap]\.?m\.?$)/, '$1:$2'],
  // After a whole date, "19.10" and "1910" can only be times.
  [/(\d{4},? |\d[-/.]\d\d?[-/.]\d\d,? )(\d\d?)\.(\d\d)(?:\.(\d\d))?$/, '$1$2:$3:$4'],
  [/(\d{4},? |\d[-/.]\d\d?[-/.]\d\d,? )(\d\d)(\d\d)$/, '$1$2:$3'],
  [/:$/, ''],
];

const DAYS = '(?:d|j|t|g|days?|tage?|jours?|dias?|dag(?:en)?|giorn[oi])';
const MARK = `(?:${DAYS} ?)?([+-] ?\\d\\d?)(?: ?${DAYS})?`;

/** Days to add, before or after a time: "+1", "(D+1)", "+2 days", "1 day, 5:10". The group is their number. */
export const DAY_MARKS: readonly RegExp[] = [
  new RegExp(`,? ?[([]?${MARK}[)\\]]?$`),
  new RegExp(`^[([]?${MARK}[)\\]]?,? `),
  /^(\d\d?) ?d(?:ays?)?,? /,
  / \(?[djt](0?)\)?$|^[djt]0? /,
];

export const NEXT_DAY =
  /,? \(?(?:next day|(?:am )?folgetag|(?:le )?lendemain|(?:del )?dia siguiente|volgende dag|giorno (?:dopo|successivo))\)?$/;

/** A day's number in the plan, as in "Day 2" or "J2". */
export const NUMBERED_DAY = `${DAYS} ?(\\d{1,3})`;

/** What a column that asks "next day?" may say. */
export const YES = /^(x|y|yes|true|j|ja|wahr|oui|vrai|si|waar|vero)$/;
export const NO = /^(|-|n|no|false|nein|falsch|non|faux|nee|onwaar|falso|same day|d)$/;

/** The dates that programs give to a time that has none. */
export const DUMMY_DATE = /^(?:1899-12-3[01]|1900-01-0[01]|1970-01-01|30[./]12[./]1899|12\/30\/1899)[ T]/;
