import { invalidInput } from '../../core/errors';
import { LIMITS } from '../../core/limits';
import { decodeText } from '../decode';
import type { Reading } from '../reading';
import type { Grid } from './grid';

// eslint-disable-next-line @typescript-eslint/no-require-imports
const xlsx = (): typeof import('../xlsx') => require('../xlsx');

/** The text of a file, or the cells of a workbook. */
export function openContent(content: Uint8Array | string, reading: Reading): string | Grid {
  if (typeof content !== 'string' && !ArrayBuffer.isView(content)) {
    throw invalidInput("the file's content must be a string, a Buffer or a Uint8Array");
  }
  if (content.length > LIMITS.fileBytes)
    throw reading.tooLarge(`larger than ${LIMITS.fileBytes / 2 ** 20} MiB`);
  if (typeof content === 'string') return content.replace(/^\ufeff/, '');
  const bytes = Buffer.from(content.buffer, content.byteOffset, content.byteLength);
  const isZip = bytes.toString('latin1', 0, 4) === 'PK\x03\x04';
  return isZip ? xlsx().readXlsx(bytes, reading) : decodeText(bytes, reading);
}
