import { createReadStream, readFileSync, statSync } from 'node:fs';
import { CircleColoringError, invalidInput, limitExceeded } from '../core/errors';
import { decodeText } from '../formats/decode';
import { readStacks } from '../formats/read-stacks';
import { readTable } from '../formats/read-table';
import { Reading } from '../formats/reading';
import type { NamedStack, ReadOptions, Table } from '../formats/types';
import { LIMITS } from '../core/limits';
import { fileError } from './file-error';
import { report } from './terminal';

export function inputName(file: string): string {
  return file === '-' ? 'standard input' : file;
}

/** Reads a file, or for `-` standard input, up to the limit on file size. */
export async function readBytes(file: string): Promise<Buffer> {
  const checkSize = (size: number): void => {
    if (size <= LIMITS.fileBytes) return;
    throw limitExceeded(`${inputName(file)}: larger than ${LIMITS.fileBytes / 2 ** 20} MiB`);
  };
  try {
    if (file !== '-') {
      const stats = statSync(file);
      if (stats.isDirectory()) throw invalidInput(`cannot read ${file}: it is a folder`);
      checkSize(stats.size);
      if (stats.isFile()) return readFileSync(file);
    }
    // A pipe has no size until it ends, so the bytes are counted as they come.
    const chunks: Buffer[] = [];
    let size = 0;
    for await (const chunk of file === '-'
      ? process.stdin
      : createReadStream(file, { highWaterMark: 2 ** 20 })) {
      checkSize((size += chunk.length));
      chunks.push(chunk);
    }
    return Buffer.concat(chunks, size);
  } catch (error) {
    throw fileError(error, 'read', inputName(file));
  }
}

/** Reads a text file in any of the encodings that a table may have. */
export async function readText(file: string): Promise<string> {
  return decodeText(await readBytes(file), new Reading({ name: inputName(file) }));
}

/** Reads a table, and tells the user how. A verdict on whether the rows fit `needsRows`. */
export async function loadTable(
  file: string,
  options: ReadOptions,
  { needsRows = false } = {},
): Promise<Table> {
  const table = readTable(await readBytes(file), { ...options, name: inputName(file) });
  if (needsRows && table.rows.length === 0) {
    throw invalidInput(`${inputName(file)} has no rows of data, so there is nothing to place`);
  }
  tell(table);
  return table;
}

/** Reads a table of stacks. Of the options, only those that describe the user's locale apply to it. */
export async function loadStacks(
  file: string,
  { decimal, encoding }: ReadOptions = {},
): Promise<{ stacks: NamedStack[]; unit?: string }> {
  const table = readStacks(await readBytes(file), { decimal, encoding, name: inputName(file) });
  tell(table);
  return table;
}

export function tell({ account, notes }: Pick<Table, 'account' | 'notes'>): void {
  if (account) report(account);
  for (const note of notes) report(`note: ${note}`);
}

/** Puts the file and the line before an error that names an item. Other errors pass through. */
export function atRow(error: unknown, { lines, lineLabel }: Table): unknown {
  if (!(error instanceof CircleColoringError) || error.line !== undefined) return error;
  const line = lines?.[error.index ?? -1];
  if (line === undefined) return error;
  return new CircleColoringError(error.code, `${lineLabel} ${line}: ${error.message}`, { ...error, line });
}

/** The height from `--height`, or else from the file. */
export function heightFor(table: Table, file: string, flag: number | undefined): number {
  const height = flag ?? table.height;
  if (height === undefined) throw invalidInput(`${inputName(file)} states no stack height: give --height`);
  return height;
}

/** The number of stacks from `--stacks`, or else from the file. */
export function stacksFor(table: Table, file: string, flag: number | undefined): number {
  const stacks = flag ?? table.availableStacks;
  if (stacks === undefined)
    throw invalidInput(`${inputName(file)} states no number of stacks: give --stacks`);
  return stacks;
}
