import { isUtf8 } from 'node:buffer';
import { iconv } from './libraries';
import { quote, type Reading } from './reading';

const SAVE_AS = 'save it as xlsx or CSV';
const BINARY_FORMATS: [signature: string, advice: string][] = [
  ['\xd0\xcf\x11\xe0', `this is an old or password-protected Excel file: ${SAVE_AS}, without a password`],
  ['\x1f\x8b', 'this is a gzip file: unpack it first'],
  ['%PDF-', 'this is a PDF, not a table'],
];

// Read as Latin-1. Western words do not have four accented letters in a row; other scripts do.
const OTHER_SCRIPT = /[\x80-\xff]{4}/;
// An accented letter or a dash in UTF-8: the file mixes two encodings.
const UTF8_SEQUENCE = /[\xc2\xc3][\x80-\xbf]|\xe2\x80[\x80-\xbf]/;

/** Turns bytes into text, by their byte-order mark, the `encoding` option, or what they look like. */
export function decodeText(bytes: Buffer, reading: Reading): string {
  const head = bytes.toString('latin1', 0, 8);
  for (const [signature, advice] of BINARY_FORMATS)
    if (head.startsWith(signature)) throw reading.error(advice);

  const encoding = markedEncoding(head) ?? reading.options.encoding ?? unmarkedUtf16(head);
  if (encoding && !/^utf-?8$/i.test(encoding)) return iconv().decode(bytes, encoding);
  if (isUtf8(bytes)) return bytes.toString('utf8').replace(/^\ufeff/, '');

  const latin1 = bytes.toString('latin1');
  if (latin1.includes('\0')) throw reading.error(`this is not a text file: ${SAVE_AS}`);
  const line = lineOfFirstInvalidByte(bytes);
  if (encoding) throw reading.error('this line is not valid UTF-8', { line });
  if (OTHER_SCRIPT.test(latin1) || UTF8_SEQUENCE.test(latin1)) {
    const advice = 'name its encoding with --encoding, such as windows-1251, gbk or shift_jis';
    throw reading.error(`this line is not UTF-8, and the file does not look like Windows-1252: ${advice}`, {
      line,
    });
  }
  const text = iconv().decode(bytes, 'windows-1252');
  const accented = latin1.search(/[\x80-\xff]/);
  const sample = text.slice(Math.max(accented - 8, 0), accented + 8).match(/[^\s,;]*[^ -~\s][^\s,;]*/)?.[0];
  reading.note(`read ${quote(sample ?? text[accented])} as Windows-1252; --encoding names another`, { line });
  return text;
}

function markedEncoding(head: string): string | undefined {
  if (head.startsWith('\xef\xbb\xbf')) return 'utf8';
  if (head.startsWith('\xff\xfe\0\0')) return 'utf32le';
  if (head.startsWith('\xff\xfe')) return 'utf16le';
  if (head.startsWith('\xfe\xff')) return 'utf16be';
  return undefined;
}

function unmarkedUtf16(head: string): string | undefined {
  if (/^([^\0]\0){2}/.test(head)) return 'utf16le';
  if (/^(\0[^\0]){2}/.test(head)) return 'utf16be';
  return undefined;
}

function lineOfFirstInvalidByte(bytes: Buffer): number {
  const newline = bytes.includes('\n') ? 0x0a : 0x0d;
  for (let line = 1, start = 0; ; line++) {
    const end = bytes.indexOf(newline, start);
    if (end < 0 || !isUtf8(bytes.subarray(start, end))) return line;
    start = end + 1;
  }
}
