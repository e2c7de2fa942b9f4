import { isNumber } from './numbers';
import { looksLikeTime } from './time-syntax';

const NOT_PLAIN_ASCII = /[^ -&(-~]/;
const FULL_WIDTH_OFFSET = 0xfee0;

/** Undoes what keyboards, web pages and spreadsheets do to a typed value. */
export function clean(cell: string | undefined): string {
  if (cell === undefined) return '';
  if (!NOT_PLAIN_ASCII.test(cell)) return cell.trim();
  return cell
    .replace(/[\uff01-\uff5e]/g, (wide) => String.fromCharCode(wide.charCodeAt(0) - FULL_WIDTH_OFFSET))
    .replace(/[\0\u200b\u200e\u200f\ufeff]/g, '')
    .replace(/[\u2010-\u2013\u2212]/g, '-')
    .replace(/\u2019/g, "'")
    .replace(/\s/g, ' ')
    .trim()
    .replace(/^'/, '');
}

/** Whether a cell is written like a number, a date or a time. */
export function isValue(cell: string | undefined): boolean {
  const text = clean(cell);
  return isNumber(text) || looksLikeTime(text);
}

/** Equal for two spellings of one name. */
export function nameKey(cell: string | undefined): string {
  return clean(cell).normalize('NFKC').toLowerCase().replace(/ +/g, ' ').replace(/\.$/, '');
}
