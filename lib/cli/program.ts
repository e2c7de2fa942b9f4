import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Command } from 'commander';
import { addBatchCommand } from './commands/batch';
import { addColorCommand } from './commands/color';
import { addExportCommand } from './commands/export';
import { addFitCommand } from './commands/fit';
import { addFractionalCommand } from './commands/fractional';
import { addGenerateCommand } from './commands/generate';
import { addQueryCommands } from './commands/queries';
import { addRestowCommand } from './commands/restow';
import { addRnaCommand } from './commands/rna';
import { addStowCommand } from './commands/stow';
import { addVerifyCommand } from './commands/verify';
import { addWorkerCommand } from './commands/worker';
import { printable } from './terminal';

export function createProgram(): Command {
  const { version } = JSON.parse(readFileSync(join(__dirname, '../../package.json'), 'utf8'));
  const program = new Command('circle-coloring')
    .description('The fewest last-in-first-out stacks for a set of intervals, with a proof.')
    .version(version)
    .exitOverride()
    .showHelpAfterError('(--help shows the usage)')
    .configureOutput({ outputError: (text, write) => write(printable(text)) });

  addColorCommand(program);
  addStowCommand(program);
  addFitCommand(program);
  addRestowCommand(program);
  addFractionalCommand(program);
  addQueryCommands(program);
  addVerifyCommand(program);
  addGenerateCommand(program);
  addExportCommand(program);
  addRnaCommand(program);
  addBatchCommand(program);
  addWorkerCommand(program);
  return program;
}
