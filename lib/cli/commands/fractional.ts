import type { Command } from 'commander';
import { attempt } from '../attempt';
import { addSolvingOptions } from '../options';
import { addReadingOptions, FILE_HELP } from '../reading-options';
import { addOutputOptions, runJob, type SolveFlags } from '../solve';
import { describeBound } from '../summary';
import { plural, rounded } from '../terminal';

export function addFractionalCommand(program: Command): void {
  const command = program
    .command('fractional')
    .description('the fractional chromatic number, with its weighted sets')
    .argument('<file>', FILE_HELP)
    .action(run);
  addSolvingOptions(command, ['auto', 'cg']);
  addOutputOptions(command);
  addReadingOptions(command);
}

function run(file: string, flags: SolveFlags): Promise<void> {
  return runJob(file, flags, {
    solve: ({ intervals }, options, stop) => attempt('fractionalColor', intervals, options, stop),
    summarize: ({ rows }, result) =>
      `${rounded(result.value)} colors in ${plural(result.sets.length, 'set')} ` +
      `for ${plural(rows.length, 'interval')}: ${describeBound(result)}.`,
  });
}
