import type { Command } from 'commander';
import { localBackend, type LocalLimits } from '../../runtime/batch/local';
import { runBatch } from '../../runtime/batch/run';
import { Sender } from '../../runtime/batch/sender';
import type { Backend, Outcome } from '../../runtime/batch/task';
import { readRequest } from '../../problems/request';
import { type ErrorCode, invalidInput } from '../../core/errors';
import { type Kind, KINDS } from '../../problems/table';
import { BATCH_WORK, optionsOf, type WorkFlags } from '../batch-work';
import { EXIT } from '../exit';
import { onInterrupt } from '../interrupt';
import { addSolvingOptions, capacityOption, numberFromOption, parseAmount, wholeNumber } from '../options';
import { addItemOptions, addReadingOptions, FILE_HELP } from '../reading-options';
import { writeOutput } from '../output';
import { ProgressBar } from '../progress-bar';
import { memoryLimitOption, queueOption } from '../queue-options';
import { loadGivenStacks, stacksOption } from '../stacks';
import { plural, report } from '../terminal';

interface BatchFlags extends WorkFlags, LocalLimits {
  redis?: string;
  queue: string;
}

export function addBatchCommand(program: Command): void {
  const command = program
    .command('batch')
    .description('solve many files, here or on workers, and print one JSON line for each')
    .argument('<files...>', FILE_HELP)
    .option('--height <units>', 'stow in stacks of this height, instead of coloring', parseAmount)
    .addOption(capacityOption('stow with sizes, in stacks of this capacity').conflicts('height'))
    .addOption(stacksOption('fit into this many stacks, or those of this table; also for --restow'))
    .addOption(numberFromOption('for fit, the number by which the files name the first stack; 0 by default'))
    .option('--refutation', 'for coloring, add the proof of a bound that search found')
    .option('--layers', 'for --rna, consecutive lines of brackets are layers of one structure')
    .option('--no-layers', 'they are separate structures')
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
  for (const { flag } of Object.values(BATCH_WORK)) if (flag) command.option(`--${flag[0]}`, flag[1]);
  addSolvingOptions(command);
  addItemOptions(addReadingOptions(command), 'all');
}

function kindOf(flags: BatchFlags): Kind {
  const chosen = KINDS.filter((kind) => (BATCH_WORK[kind].flag?.[0] ?? '') in flags);
  if (chosen.length > 1) {
    throw invalidInput(
      `give only one of ${chosen.map((kind) => `--${BATCH_WORK[kind].flag![0]}`).join(' and ')}`,
    );
  }
  const given = (['stacks', 'height', 'capacity'] as const).filter((name) => flags[name] !== undefined);
  const kind = chosen[0] ?? (given.includes('stacks') ? 'fit' : given.length > 0 ? 'stow' : 'color');
  const stray = given.find((name) => !BATCH_WORK[kind].takes?.includes(name));
  if (stray) throw invalidInput(`--${stray} does not go with --${BATCH_WORK[kind].flag![0]}`);
  if (flags.refutation && kind !== 'color') throw invalidInput('--refutation is for coloring only');
  if (flags.layers !== undefined && kind !== 'rnaLevels')
    throw invalidInput('--layers and --no-layers need --rna');
  return kind;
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
  if ([...files, flags.stacks].filter((file) => file === '-').length > 1)
    throw invalidInput('standard input can be read only once');
  // A bad option is told once, and not for each file.
  const kind = kindOf(flags);
  readRequest(kind, [], { ...optionsOf(flags), ...BATCH_WORK[kind].standIns?.(flags) });
  const stacks = await loadGivenStacks(flags);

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
    await runBatch(
      {
        files,
        load: (file) => BATCH_WORK[kind].load(kind, { file, flags, stacks, say: (line) => bar.say(line) }),
        report: print,
        stop,
      },
      backend,
    );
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
