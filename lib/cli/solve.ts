import { type Command, Option } from 'commander';
import { CircleColoringError, invalidInput } from '../core/errors';
import type { Options } from '../core/types';
import { type PlainResult, resultSheet } from '../formats/plan/result-sheet';
import type { Sheet, WriteOptions } from '../formats/plan/sheet';
import type { ReadOptions, Table } from '../formats/types';
import { writeCsv } from '../formats/write-csv';
import type { PictureOptions } from '../pictures';
import { pictures, xlsx } from './deferred';
import { EXIT } from './exit';
import { loadTable } from './input';
import { onInterrupt } from './interrupt';
import { numberFromOption, outOption, type SolvingFlags, toSolveOptions } from './options';
import { checkTextName, type OutFormat, outFormat } from './out-format';
import { checkOutputs, writeChunks, writeOutput } from './output';
import type { PictureFlags } from './picture';
import { withProgressLine } from './progress';
import { type ReadingFlags, toReadOptions } from './reading-options';
import { withRowNames } from './row-errors';
import { report } from './terminal';

export interface SolveFlags extends ReadingFlags, SolvingFlags, WriteOptions, PictureFlags {
  json?: boolean;
  out?: string;
  svg?: string;
}

/** What sets one solving command apart from the others. */
export interface Job<R extends object> {
  keepZeroCounts?: boolean;
  /** Further files that it reads, which no output may replace. */
  inputs?: readonly string[];
  /** By default, the file is read as a table. */
  load?(options: ReadOptions): Promise<Table>;
  /** Resolves with the best result so far when `stop` fires. */
  solve(table: Table, options: Options, stop: AbortSignal): Promise<R>;
  summarize(table: Table, result: R): string;
  /** Needed, as is `draw`, for any result but a coloring, a fractional coloring or a stowage. */
  sheet?(table: Table, result: R, options: WriteOptions): Sheet;
  draw?(table: Table, result: R, options: PictureOptions): string;
}

export function addOutputOptions(command: Command): Command {
  return command
    .optionsGroup('Output:')
    .option('--json', 'print the result object instead of the rows')
    .addOption(outOption('write to this .csv, .tsv, .xlsx or .json file instead of standard output'))
    .option('--svg <file>', 'also draw the answer')
    .addOption(numberFromOption());
}

/** For an answer in which each unit has a place in a stack. */
export function addPlanOptions(command: Command): Command {
  return command
    .option('--positions', "add each unit's place, counted from the bottom or the closed end")
    .addOption(sortOption());
}

export function sortOption(): Option {
  const description = 'list the rows as in the input, which is the default, or stack by stack';
  return new Option('--sort <order>', description).choices(['input', 'stack']);
}

export function pictureOption(
  kinds: readonly NonNullable<PictureFlags['picture']>[] = ['chords', 'timeline'],
  byDefault = 'chords for numbers, else a timeline',
): Option {
  return new Option('--picture <kind>', `what --svg draws; by default ${byDefault}`).choices(kinds);
}

/** Reads the file, solves it, and prints the answer, or after Ctrl-C or a failure the best one so far. */
export async function runJob<R extends object>(file: string, flags: SolveFlags, job: Job<R>): Promise<void> {
  if (flags.picture && !flags.svg) throw invalidInput('--picture needs --svg');
  if (flags.svg === '-' && (flags.out ?? '-') === '-') {
    throw invalidInput('--svg - needs --out, so that the rows do not go to standard output too');
  }
  checkOutputs([flags.out, flags.svg], [file, ...(job.inputs ?? [])]);
  checkTextName(flags.svg, 'SVG');
  const format = outFormat(flags.out, flags.json);
  const reading = { ...toReadOptions(flags), keepZeroCounts: job.keepZeroCounts };
  const table = await (job.load?.(reading) ?? loadTable(file, reading));
  if (flags.svg) pictures().checkPictureSize(table.rows.length);

  const options = toSolveOptions(flags);
  const result = await bestResult((stop) =>
    withProgressLine((onProgress) =>
      job.solve(table, { ...options, onProgress }, stop).catch((error: unknown) => {
        if (!(error instanceof CircleColoringError) || error.code !== 'TIMEOUT')
          throw withRowNames(error, table);
        // However short the limit, someone at a prompt would rather have the first answer than none.
        return job.solve(table, { ...options, timeLimitMs: undefined }, AbortSignal.abort());
      }),
    ),
  );
  if (format === 'json') await writeOutput([`${JSON.stringify(result)}\n`], flags.out);
  else {
    const sheet = job.sheet?.(table, result, flags) ?? resultSheet(table, result as PlainResult, flags);
    await writeSheet(sheet, table, format, flags.out);
  }
  report(job.summarize(table, result));
  if (!flags.svg) return;
  const { drawPicture, optionsFor } = pictures();
  const look = optionsFor(table, file, flags);
  const svg = job.draw?.(table, result, look) ?? drawPicture(table, result as PlainResult, look, flags);
  await writeOutput([svg], flags.svg);
}

export async function writeSheet(
  sheet: Sheet,
  table: Table,
  format: OutFormat,
  path?: string,
): Promise<void> {
  if (format === 'xlsx') return writeChunks([xlsx().writeXlsx(sheet, table)], path!);
  return writeOutput(writeCsv(sheet, format === 'tsv' ? '\t' : table.delimiter), path);
}

async function bestResult<R>(solve: (stop: AbortSignal) => Promise<R>): Promise<R> {
  const stop = onInterrupt();
  try {
    const result = await solve(stop);
    if (stop.aborted) report('Interrupted. This is the best answer so far.');
    return result;
  } catch (error) {
    if (!(error instanceof CircleColoringError) || !error.best) throw error;
    report(`error: ${error.message}\nThis is the best answer so far.`);
    process.exitCode = EXIT.failure;
    return error.best as R;
  } finally {
    if (stop.aborted) process.exitCode = EXIT.interrupted;
  }
}
