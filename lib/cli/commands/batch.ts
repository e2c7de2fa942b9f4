import type { Command } from 'commander';
import { localBackend, type LocalLimits } from '../../batch/local';
import { runBatch } from '../../batch/run';
import { Sender } from '../../batch/sender';
import type { Backend, Outcome, Task } from '../../batch/task';
import { readRequest } from '../../engine/job';
import { type ErrorCode, invalidInput } from '../../errors';
import { readTable } from '../../formats/read-table';
import { EXIT } from '../exit';
import { heightFor, inputName, readBytes } from '../input';
import { onInterrupt } from '../interrupt';
import {
  addReadingOptions,
  addSolvingOptions,
  FILE_HELP,
  type ReadingFlags,
  type SolvingFlags,
  toReadOptions,
  toSolveOptions,
  wholeNumber,
} from '../options';
import { writeOutput } from '../output';
import { ProgressBar } from '../progress-bar';
import { memoryLimitOption, queueOption } from '../queue-options';
import { plural, report } from '../terminal';

interface BatchFlags extends ReadingFlags, SolvingFlags, LocalLimits {
  height?: number;
  stow?: boolean;
  redis?: string;
  queue: string;
}

export function addBatchCommand(program: Command): void {
  const command = program
    .command('batch')
    .description('solve many files, here or on workers, and print one JSON line for each')
    .argument('<files...>', FILE_HELP)
    .option('--height <units>', 'stow in stacks of this height, instead of coloring', wholeNumber(1))
    .option('--stow', 'stow at the height that each file states')
    .option('--json', 'changes nothing: the lines are always JSON')
    .option(
      '-j, --jobs <count>',
      'files at a time; by default one for each core, or 1000 with --redis',
      wholeNumber(1),
    )
    .addOption(memoryLimitOption().conflicts('redis'))
    .option('--redis <url>', 'send the work to the workers on this Redis')
    .addOption(queueOption())
    .action(run);
  addSolvingOptions(command);
  addReadingOptions(command);
}

function kindOf({ stow, height }: BatchFlags): Task['kind'] {
  return stow || height !== undefined ? 'stow' : 'color';
}

async function load(file: string, flags: BatchFlags, bar: ProgressBar): Promise<Task> {
  const kind = kindOf(flags);
  const reading = { ...toReadOptions(flags), name: inputName(file), keepZeroCounts: kind === 'stow' };
  const table = readTable(await readBytes(file), reading);
  for (const note of table.notes) bar.say(`note: ${note}`);
  const height = kind === 'stow' && { height: heightFor(table, file, flags.height) };
  return { kind, intervals: table.intervals, options: { ...toSolveOptions(flags), ...height } };
}

async function openBackend(flags: BatchFlags): Promise<Backend> {
  const { redis, queue, jobs } = flags;
  if (redis === undefined) return localBackend(flags);
  const sender = await Sender.open({ redis, queue }, jobs);
  report(`Waiting for the workers on the queue ${queue}.`);
  return sender;
}

function exitStatusOf(failures: ErrorCode[]): number {
  if (failures.length === 0) return EXIT.answer;
  const badInputOnly = failures.every((code) => code === 'INVALID_INPUT' || code === 'LIMIT_EXCEEDED');
  return badInputOnly ? EXIT.badInput : EXIT.failure;
}

async function run(files: string[], flags: BatchFlags): Promise<void> {
  if (files.indexOf('-') !== files.lastIndexOf('-'))
    throw invalidInput('standard input can be read only once');
  // A bad option is told once, and not for each file.
  readRequest(kindOf(flags), [], {
    ...toSolveOptions(flags),
    ...(kindOf(flags) === 'stow' && { height: 1 }),
  });

  const backend = await openBackend(flags);
  const bar = new ProgressBar(files.length);
  const failures: ErrorCode[] = [];
  const print = async (file: string, outcome: Outcome): Promise<void> => {
    if ('error' in outcome) failures.push(outcome.error.code);
    bar.clear();
    await writeOutput([`${JSON.stringify({ file, ...outcome })}\n`]);
    bar.advance();
  };
  const stop = onInterrupt();
  try {
    await runBatch({ files, load: (file) => load(file, flags, bar), report: print, stop }, backend);
  } finally {
    bar.end();
    await backend.close();
  }
  const summary = `Solved ${bar.done - failures.length} of ${plural(files.length, 'file')}`;
  report(
    `${stop.aborted ? 'Interrupted. ' : ''}${summary}${failures.length ? `; ${failures.length} failed` : ''}.`,
  );
  process.exitCode = stop.aborted ? EXIT.interrupted : exitStatusOf(failures);
}
