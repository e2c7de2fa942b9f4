import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { CommanderError } from 'commander';
import { packageRoot } from '../core/home';
import { addon } from '../solvers/addon';
import { write } from './stdio';

function backend(): string {
  try {
    return `${addon().backend}, on ${process.platform}-${process.arch}`;
  } catch (error) {
    return `none: ${(error as Error).message}`;
  }
}

/** The version stands alone on the first line, for scripts. Naming the back end loads it. */
export function printVersion(): never {
  const { version } = JSON.parse(readFileSync(join(packageRoot(), 'package.json'), 'utf8'));
  void write('stdout', `${version}\nback end: ${backend()}\n`);
  // As Commander's own option does, this ends the parsing.
  throw new CommanderError(0, 'commander.version', version);
}
