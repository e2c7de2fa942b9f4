import { type Command, Option } from 'commander';
import { CircleColoringError, invalidInput } from '../core/errors';
import { checkPictureSize } from '../pictures/page';
import type { Table } from '../formats/types';
import { writeTable } from '../formats/write-table';
import type { Options, Result } from '../core/types';
import { EXIT } from './exit';
import { loadTable } from './input';
import { onInterrupt } from './interrupt';
import { outOption, type SolvingFlags, toSolveOptions } from './options';
import { type ReadingFlags, toReadOptions } from './reading-options';
import { checkOutputs, writeOutput } from './output';
import { drawPicture, PICTURE_KINDS, type PictureKind } from './picture';
import { withProgressLine } from './progress';
import { report } from './terminal';

export interface SolveFlags extends ReadingFlags, SolvingFlags {
  json?: boolean;
  out?: string;
  svg?: string;
  picture?: PictureKind;
}

/** What sets one solving command apart from the others. */
export interface Job<R extends Result> {
  keepZeroCounts?: boolean;
  /** Resolves with the best result so far when `stop` fires. */
  solve(table: Table, options: Options, stop: AbortSignal): Promise<R>;
  summarize(table: Table, result: R): string;
}

export function addOutputOptions(command: Command): Command {
  return command
    .optionsGroup('Output:')
    .option('--json', 'print the result object instead of the rows')
    .addOption(outOption())
    .option('--svg <file>', 'also draw the answer');
}

export function pictureOption(): Option {
  const description = 'what --svg draws; by default chords for numbers, else a timeline';
  return new Option('--picture <kind>', description).choices(PICTURE_KINDS);
}

/** Reads the file, solves it, and prints the answer, or after Ctrl-C or a failure the best one so far. */
export async function runJob<R extends Result>(file: string, flags: SolveFlags, job: Job<R>): Promise<void> {
  if (flags.picture && !flags.svg) throw invalidInput('--picture needs --svg');
  if (flags.svg === '-' && (flags.out ?? '-') === '-') {
    throw invalidInput('--svg - needs --out, so that the rows do not go to standard output too');
  }
  checkOutputs([flags.out, flags.svg], [file]);
  const table = await loadTable(file, { ...toReadOptions(flags), keepZeroCounts: job.keepZeroCounts });
  if (flags.svg) checkPictureSize(table.rows.length);

  const options = toSolveOptions(flags);
  const result = await bestResult((stop) =>
    withProgressLine((onProgress) =>
      job.solve(table, { ...options, onProgress }, stop).catch((error: unknown) => {
        if (!(error instanceof CircleColoringError) || error.code !== 'TIMEOUT') throw error;
        // However short the limit, someone at a prompt would rather have the first answer than none.
        return job.solve(table, { ...options, timeLimitMs: undefined }, AbortSignal.abort());
      }),
    ),
  );
  await writeOutput(flags.json ? [`${JSON.stringify(result)}\n`] : writeTable(table, result), flags.out);
  report(job.summarize(table, result));
  if (flags.svg) await writeOutput([drawPicture(table, result, file, flags.picture)], flags.svg);
}

async function bestResult<R extends Result>(solve: (stop: AbortSignal) => Promise<R>): Promise<R> {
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
