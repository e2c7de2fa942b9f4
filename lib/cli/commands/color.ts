import type { Command } from 'commander';
import type { Coloring } from '../../core/types';
import { chordsOf, verticesOf } from '../../formats/graphs/vertex-table';
import type { Table } from '../../formats/types';
import { attempt } from '../attempt';
import { addSolvingOptions } from '../options';
import { addReadingOptions, FILE_HELP } from '../reading-options';
import { addOutputOptions, addPlanOptions, type Job, pictureOption, runJob, type SolveFlags } from '../solve';
import { describeBound } from '../summary';
import { plural } from '../terminal';

export interface ColorFlags extends SolveFlags {
  refutation?: boolean;
}

export function addColorCommand(program: Command): void {
  const command = program
    .command('color')
    .description('the fewest colors: stacks, tracks or pages of any height')
    .argument('<file>', FILE_HELP)
    .action(run);
  addSolvingOptions(command).option(
    '--refutation',
    'with --json, add a proof that verify can check where the bound rests on search',
  );
  addPlanOptions(addOutputOptions(command)).addOption(pictureOption());
  addReadingOptions(command);
}

function run(file: string, flags: ColorFlags): Promise<void> {
  const job: Job<Coloring> = {
    async solve(table, options, stop) {
      const result = await attempt(
        'color',
        table.intervals,
        { ...options, refutation: flags.refutation },
        stop,
      );
      return { ...result, ...chordsOf(table) };
    },
    summarize,
  };
  if (!flags.graph) return runJob(file, flags, job);
  // eslint-disable-next-line @typescript-eslint/no-require-imports
  return (require('../color-graphs') as typeof import('../color-graphs')).colorGraphs(file, flags, job);
}

function summarize(table: Table, result: Coloring): string {
  const { rows, intervals } = table;
  const colored = verticesOf(table) ? plural(rows.length, 'chord') : plural(rows.length, 'interval');
  const summary = `${plural(result.colorCount, 'color')} for ${colored}: ${describeBound(result)}.`;
  if (!intervals.counts?.some((count) => count > 1)) return summary;
  return `${summary}\nThe units of a row nest, so they share its color. To limit a stack's height, use stow.`;
}
