import type { Command } from 'commander';
import type { LocalLimits } from '../../runtime/batch/local';
import type { QueueAddress } from '../../runtime/batch/redis';
import { runWorker } from '../../runtime/batch/worker';
import { onInterrupt } from '../interrupt';
import { wholeNumber } from '../options';
import { memoryLimitOption, queueOption } from '../queue-options';
import { report } from '../terminal';

const LAST_WORDS_MS = 100;

export function addWorkerCommand(program: Command): void {
  program
    .command('worker')
    .description('solve the jobs that batch --redis sends, until stopped')
    .requiredOption('--redis <url>', 'the Redis that holds the queue')
    .addOption(queueOption())
    .option('-j, --jobs <count>', 'jobs at a time; by default one for each core', wholeNumber(1))
    .addOption(memoryLimitOption())
    .action(run);
}

async function run(flags: QueueAddress & LocalLimits): Promise<void> {
  await runWorker(flags, report, onInterrupt(['SIGINT', 'SIGTERM']));
  // BullMQ cannot close a connection whose greeting Redis never answers, and that would keep the process alive.
  setTimeout(() => process.exit(), LAST_WORDS_MS).unref();
}
