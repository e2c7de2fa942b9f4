// The two questions that need no search: the largest clique and the heaviest independent set.
import type { Command } from 'commander';
import { maxClique, maxWeightIndependentSet } from '../../core/graph/queries';
import { verticesOf } from '../../formats/graphs/vertex-table';
import type { Sheet } from '../../formats/plan/sheet';
import type { Table } from '../../formats/types';
import { rowWeights } from '../../formats/weights';
import { inputName } from '../input';
import { outOption, touchingOption } from '../options';
import { addReadingOptions, FILE_HELP } from '../reading-options';
import { runJob, type SolveFlags } from '../solve';
import { plural, rounded } from '../terminal';

interface Members {
  size: number;
  /** Indexes of rows, in rising order. */
  members: number[];
  vertices?: string[];
}

interface SetFlags extends SolveFlags {
  weightColumn?: string | false;
}

export function addQueryCommands(program: Command): void {
  const clique = program
    .command('clique')
    .description('the most intervals that all cross each other')
    .action(runClique);
  const set = program
    .command('independent-set')
    .description('the heaviest set of intervals of which no two cross: the best single stack')
    .option(
      '--weight-column <name>',
      "the header of the weights, or their column number; by default 'weight'",
    )
    .option('--no-weight-column', 'give each unit the weight 1')
    .action(runIndependentSet);
  for (const command of [clique, set]) {
    command
      .argument('<file>', FILE_HELP)
      .addOption(touchingOption())
      .option('--json', 'print the indexes of the rows instead of the rows')
      .addOption(outOption());
    addReadingOptions(command);
  }
}

function runClique(file: string, flags: SolveFlags): Promise<void> {
  return runJob(file, flags, {
    async solve(table, { touching }) {
      return named(maxClique(table.intervals, { touching }), table);
    },
    summarize: ({ rows }, { size }) =>
      `The largest clique has ${size} of ${plural(rows.length, 'interval')}.`,
    sheet: memberRows,
  });
}

function runIndependentSet(file: string, flags: SetFlags): Promise<void> {
  let basis = '';
  return runJob<Members & { weight: number }>(file, flags, {
    async solve(table, { touching }) {
      const { weights, columns } = rowWeights(table, flags.weightColumn, {
        name: inputName(file),
        decimal: flags.decimal,
      });
      basis = columns.map((column) => JSON.stringify(column)).join(' times ');
      const { members, weight } = maxWeightIndependentSet(table.intervals, weights, { touching });
      return { weight, ...named(members, table) };
    },
    summarize: ({ rows }, { size, weight }) =>
      `The ${basis ? 'heaviest' : 'largest'} independent set has ${size} of ${plural(rows.length, 'interval')}` +
      (basis ? `, and weighs ${rounded(weight)} by ${basis}.` : '.'),
    sheet: memberRows,
  });
}

function named(members: number[], table: Table): Members {
  const names = verticesOf(table);
  return {
    size: members.length,
    members,
    ...(names && { vertices: members.map((member) => names[member]) }),
  };
}

function memberRows({ columns, rows }: Table, { members }: Members): Sheet {
  return { columns, rows: members.map((item) => ({ item, cells: rows[item] })) };
}
