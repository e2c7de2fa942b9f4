import type { Command } from 'commander';
import type { Table } from '../../formats/types';
import { attempt } from '../attempt';
import type { Stowage, StowOptions } from '../../core/types';
import { heightFor } from '../input';
import { addSolvingOptions, heightOption, wholeNumber } from '../options';
import { addReadingOptions, FILE_HELP } from '../reading-options';
import { addOutputOptions, addPlanOptions, pictureOption, runJob, type SolveFlags } from '../solve';
import { describeBound } from '../summary';
import { plural } from '../terminal';

interface StowFlags extends SolveFlags {
  height?: number;
  stacks?: number;
  method?: StowOptions['method'];
}

export function addStowCommand(program: Command): void {
  const command = program
    .command('stow')
    .description('the fewest stacks of limited height')
    .argument('<file>', FILE_HELP)
    .addOption(heightOption())
    .option(
      '--stacks <count>',
      'say whether it fits in this many; by default what the file states',
      wholeNumber(1),
    )
    .action(run);
  addSolvingOptions(command, ['auto', 'cg']);
  addPlanOptions(addOutputOptions(command)).addOption(
    pictureOption(['legs', 'timeline'], 'legs for a voyage, else a timeline'),
  );
  addReadingOptions(command);
}

function run(file: string, flags: StowFlags): Promise<void> {
  const height = (table: Table): number => heightFor(table, file, flags.height);
  return runJob(file, flags, {
    keepZeroCounts: true,
    solve: (table, options, stop) =>
      attempt('stow', table.intervals, { ...options, method: flags.method, height: height(table) }, stop),
    summarize(table, result) {
      const units = plural(
        result.stacks.reduce((sum, stack) => sum + stack.length, 0),
        'unit',
      );
      const lines = [
        `${plural(result.stackCount, 'stack')} of height ${height(table)} for ${units}: ${describeBound(result)}.`,
      ];
      if (table.countColumn === undefined && flags.countColumn !== false && table.columns.length > 2) {
        lines.push('Each row is one unit, as no column is a count. --count-column names one.');
      }
      const available = flags.stacks ?? table.availableStacks;
      if (available !== undefined) lines.push(describeFit(result, available));
      return lines.join('\n');
    },
  });
}

function describeFit({ stackCount, lowerBound }: Stowage, available: number): string {
  const ship = `the ${plural(available, 'stack')} available`;
  if (stackCount <= available) return `The voyage fits in ${ship}.`;
  if (lowerBound > available) return `The voyage does not fit in ${ship}: it needs at least ${lowerBound}.`;
  return `The voyage is undecided for ${ship}: it needs from ${lowerBound} to ${stackCount}.`;
}
