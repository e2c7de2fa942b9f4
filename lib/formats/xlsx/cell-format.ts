// A workbook stores a date or a time as a number of days. Only the cell's format tells it from a number.

export type CellFormat = 'number' | 'date' | 'clock' | 'duration';

const DAY_MS = 86_400_000;
const DAYS_TO_1970 = { from1900: 25_569, from1904: 24_107 };
/** A clock time may run past midnight, but not for this many days. */
const FIRST_DATE = 61;
const LAST_DATE = 2_957_003;

/** The built-in formats are those of ECMA-376, part 1, 18.8.30. */
export function classifyFormat(id: number, code: string | undefined): CellFormat {
  if (code === undefined) {
    if (id === 46) return 'duration';
    if ((id >= 18 && id <= 21) || id === 45 || id === 47) return 'clock';
    return (id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 50 && id <= 58) ? 'date' : 'number';
  }
  if (/\[(h+|m+|s+)\]/i.test(code)) return 'duration';
  const symbols = code.replace(/"[^"]*"|[\\_*].|\[[^[\]]*\]|general/gi, '');
  if (/[dy]|mmm/i.test(symbols)) return 'date';
  return /[hs]/i.test(symbols) ? 'clock' : 'number';
}

/** Writes a numeric cell in a form that means the same in every locale. */
export function numericCellText(stored: string, format: CellFormat, countsFrom1904: boolean): string {
  const days = Number(stored);
  if (/^-?\d*$/.test(stored) && (format === 'number' || stored === '')) return stored;
  if (!Number.isFinite(days)) return stored;
  // A spreadsheet shows and compares 15 digits: the rest is the noise of its arithmetic.
  if (format === 'number' || days < 0 || days > LAST_DATE) return String(Number(days.toPrecision(15)));

  const milliseconds = Math.round(days * DAY_MS);
  if (format === 'duration' || days < (format === 'clock' ? FIRST_DATE : 1)) {
    const hours = String(Math.floor(milliseconds / 3_600_000)).padStart(2, '0');
    return withoutZeroSeconds(hours + new Date(milliseconds).toISOString().slice(13));
  }
  const epoch = DAYS_TO_1970[countsFrom1904 ? 'from1904' : 'from1900'] * DAY_MS;
  const moment = new Date(milliseconds - epoch).toISOString().replace('T', ' ');
  return withoutZeroSeconds(moment).replace(/ 00:00$/, '');
}

function withoutZeroSeconds(isoTime: string): string {
  return isoTime.replace(/(:00)?\.000Z$|Z$/, '');
}
