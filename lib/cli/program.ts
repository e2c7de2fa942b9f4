/* eslint-disable @typescript-eslint/no-require-imports */
import { Command } from 'commander';
import { openStdio, write } from './stdio';
import { printable } from './terminal';

/** In the order of the help, by the name of the first command that each file adds. */
const COMMANDS: Record<string, () => (program: Command) => void> = {
  color: () => (require('./commands/color') as typeof import('./commands/color')).addColorCommand,
  stow: () => (require('./commands/stow') as typeof import('./commands/stow')).addStowCommand,
  fit: () => (require('./commands/fit') as typeof import('./commands/fit')).addFitCommand,
  restow: () => (require('./commands/restow') as typeof import('./commands/restow')).addRestowCommand,
  fractional: () =>
    (require('./commands/fractional') as typeof import('./commands/fractional')).addFractionalCommand,
  clique: () => (require('./commands/queries') as typeof import('./commands/queries')).addQueryCommands,
  verify: () => (require('./commands/verify') as typeof import('./commands/verify')).addVerifyCommand,
  generate: () => (require('./commands/generate') as typeof import('./commands/generate')).addGenerateCommand,
  export: () => (require('./commands/export') as typeof import('./commands/export')).addExportCommand,
  rna: () => (require('./commands/rna') as typeof import('./commands/rna')).addRnaCommand,
  batch: () => (require('./commands/batch') as typeof import('./commands/batch')).addBatchCommand,
  worker: () => (require('./commands/worker') as typeof import('./commands/worker')).addWorkerCommand,
};

/** With the name of a command, loads that one alone. The help, and the hint at a misspelling, need them all. */
export function createProgram(name: string = ''): Command {
  const program = new Command('circle-coloring')
    .description('The fewest last-in-first-out stacks for a set of intervals, with a proof.')
    .option('-V, --version', 'print the version and the back end')
    .on('option:version', () => {
      openStdio(false);
      (require('./version') as typeof import('./version')).printVersion();
    })
    .exitOverride()
    .showHelpAfterError('(--help shows the usage)')
    .configureOutput({
      writeOut: (text) => void write('stdout', text),
      writeErr: (text) => void write('stderr', text),
      outputError: (text, writeErr) => writeErr(printable(text)),
    });

  for (const load of Object.hasOwn(COMMANDS, name) ? [COMMANDS[name]] : Object.values(COMMANDS))
    load()(program);
  return program;
}
