import fs from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { invalidInput } from '../core/errors';
import { fileError } from './file-error';
import { isTerminal, write } from './stdio';
import { printable } from './terminal';

const BATCH_LENGTH = 2 ** 16;

type Chunks = Iterable<string | Uint8Array>;

/** Writes to the file `path`, or without one to standard output. */
export async function writeOutput(pieces: Iterable<string>, path?: string): Promise<void> {
  if (path === undefined || path === '-') return writeStandardOutput(pieces);
  writeChunks(batches(pieces), path);
}

export function writeChunks(chunks: Chunks, path: string): void {
  try {
    writeAtomically(chunks, path);
  } catch (error) {
    throw fileError(error, 'write', path);
  }
}

/** Refuses, before any work is done, outputs that cannot be written or would replace an input or each other. */
export function checkOutputs(outputs: readonly (string | undefined)[], inputs: readonly string[]): void {
  const paths = outputs.filter((path): path is string => path !== undefined && path !== '-');
  const taken = new Map(inputs.map((input) => [identity(input), 'the input']));
  for (const path of paths) {
    try {
      const stats = fs.statSync(path, { throwIfNoEntry: false });
      if (path === '' || stats?.isDirectory())
        throw invalidInput(`cannot write "${path}": it is not a file name`);
      fs.accessSync(stats ? path : dirname(path), fs.constants.W_OK);
      if (stats && !stats.isFile()) continue;
    } catch (error) {
      throw fileError(error, 'write', path);
    }
    const owner = taken.get(identity(path));
    if (owner) throw invalidInput(`writing ${path} would overwrite ${owner}: choose another name`);
    taken.set(identity(path), 'another output');
  }
}

/** The same for every name and link that leads to one file. */
function identity(path: string): string {
  try {
    const { dev, ino } =
      path === '-' ? fs.fstatSync(0, { bigint: true }) : fs.statSync(path, { bigint: true });
    return `${dev}:${ino}`;
  } catch {
    return resolve(path);
  }
}

async function writeStandardOutput(pieces: Iterable<string>): Promise<void> {
  for (const batch of batches(pieces)) {
    const error = await write('stdout', isTerminal('stdout') ? printable(batch) : batch);
    // The reader has all it wants, as with `| head`.
    if (error?.code === 'EPIPE' || error?.code === 'ERR_STREAM_DESTROYED') return;
    if (error) throw error;
  }
}

/** The file appears whole or not at all. A pipe or device cannot be replaced, so it is written in place. */
function writeAtomically(chunks: Chunks, path: string): void {
  const existing = fs.statSync(path, { throwIfNoEntry: false });
  if (existing && !existing.isFile()) return writeFile(chunks, path, 'w');
  const target = existing ? fs.realpathSync(path) : path;
  const temporary = join(dirname(target), `.${crypto.randomUUID()}.tmp`);
  try {
    writeFile(chunks, temporary, 'wx', existing?.mode);
    fs.renameSync(temporary, target);
  } finally {
    fs.rmSync(temporary, { force: true });
  }
}

function writeFile(chunks: Chunks, path: string, flags: string, mode?: number): void {
  const descriptor = fs.openSync(path, flags, mode);
  try {
    for (const chunk of chunks) fs.writeFileSync(descriptor, chunk);
  } finally {
    fs.closeSync(descriptor);
  }
}

function* batches(pieces: Iterable<string>): Generator<string> {
  let batch = '';
  for (const piece of pieces) {
    batch += piece;
    if (batch.length < BATCH_LENGTH) continue;
    yield batch;
    batch = '';
  }
  if (batch) yield batch;
}
