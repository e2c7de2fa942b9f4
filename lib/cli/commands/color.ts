import type { Command } from 'commander';
import { attempt } from '../attempt';
import { addSolvingOptions } from '../options';
import { addReadingOptions, FILE_HELP } from '../reading-options';
import { addOutputOptions, pictureOption, runJob, type SolveFlags } from '../solve';
import { describeBound } from '../summary';
import { plural } from '../terminal';

export function addColorCommand(program: Command): void {
  const command = program
    .command('color')
    .description('the fewest colors: stacks, tracks or pages of any height')
    .argument('<file>', FILE_HELP)
    .action(run);
  addSolvingOptions(command);
  addOutputOptions(command).addOption(pictureOption());
  addReadingOptions(command);
}

function run(file: string, flags: SolveFlags): Promise<void> {
  return runJob(file, flags, {
    solve: ({ intervals }, options, stop) => attempt('color', intervals, options, stop),
    summarize({ rows, intervals }, result) {
      const summary = `${plural(result.colorCount, 'color')} for ${plural(rows.length, 'interval')}: ${describeBound(result)}.`;
      if (!intervals.counts?.some((count) => count > 1)) return summary;
      return `${summary}\nThe units of a row nest, so they share its color. To limit a stack's height, use stow.`;
    },
  });
}
