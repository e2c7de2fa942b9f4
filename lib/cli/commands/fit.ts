import { type Command, Option } from 'commander';
import { invalidInput } from '../../core/errors';
import type { Fit } from '../../core/fit/types';
import { lineOf, rowNamer, stackNoun } from '../../formats/labels';
import { type FitSetting, fitSheet, leftOutReasons } from '../../formats/plan/fit-sheet';
import { prepositionFor } from '../../formats/plan/obstacles';
import type { Table } from '../../formats/types';
import { attempt } from '../attempt';
import { pictures } from '../deferred';
import { loadTable } from '../input';
import { addSolvingOptions, capacityOption, parseAmount } from '../options';
import { addItemOptions, addReadingOptions, FILE_HELP } from '../reading-options';
import { addOutputOptions, runJob, type SolveFlags, sortOption } from '../solve';
import { type GivenStacks, loadGivenStacks, type StackFlags, stacksOption } from '../stacks';
import { describeBound, sizeHint } from '../summary';
import { plural } from '../terminal';

type FitFlags = SolveFlags & StackFlags;

const MOST_LISTED = 20;

export function addFitCommand(program: Command): void {
  const command = program
    .command('fit')
    .description('a plan for the stacks or tracks that exist, which leaves out the least')
    .argument('<file>', FILE_HELP)
    .addOption(stacksOption('how many there are, or a table of their names and capacities'))
    .addOption(
      capacityOption('with a number of stacks, what the sizes in each may add up to; no limit by default'),
    )
    .addOption(
      new Option('--height <size>', 'another name for --capacity')
        .argParser(parseAmount)
        .conflicts('capacity'),
    )
    .action(run);
  addSolvingOptions(command, []);
  addOutputOptions(command)
    .option('--positions', 'changes nothing: fit always writes them')
    .addOption(sortOption());
  addItemOptions(addReadingOptions(command), 'all');
}

function run(file: string, flags: FitFlags): Promise<void> {
  if (file === '-' && flags.stacks === '-')
    throw invalidInput('only one of the two files can be standard input');
  let given: GivenStacks;
  const setting = (table: Table): FitSetting => ({
    ...given.optionsFor(table, file),
    touching: flags.touching,
  });
  return runJob<Fit>(file, flags, {
    keepZeroCounts: true,
    inputs: typeof flags.stacks === 'string' ? [flags.stacks] : [],
    async load(options) {
      given = await loadGivenStacks(flags);
      return loadTable(file, { ...options, stackNames: given.stackNames }, { needsRows: true });
    },
    solve: (table, options, stop) => attempt('fit', table.items!, { ...options, ...setting(table) }, stop),
    sheet: (table, fit) =>
      fitSheet(table, fit, { ...setting(table), sort: flags.sort, numberFrom: flags.numberFrom }),
    summarize: (table, fit) => summarize(table, fit, setting(table), flags),
    draw: (table, fit, options) => pictures().drawFit(table.items!, fit, { ...options, ...setting(table) }),
  });
}

function summarize(table: Table, fit: Fit, setting: FitSetting, flags: FitFlags): string {
  const { stacks, capacity } = setting;
  const capacities = typeof stacks === 'number' ? [capacity] : stacks.map((stack) => stack.capacity);
  const hints = capacities.some((each) => each !== undefined)
    ? flags.height === undefined && table.height === undefined
      ? sizeHint(table, flags)
      : []
    : table.sizeColumn === undefined
      ? []
      : [`The sizes play no part, as no ${stackNoun(table)} has a capacity.`];
  const reasons = leftOutReasons(table, fit, { ...setting, numberFrom: flags.numberFrom });
  return [verdict(fit, stackNoun(table)), ...listLeftOut(table, fit, reasons), ...hints].join('\n');
}

function verdict(fit: Fit, noun: string): string {
  const { stacks, leftOut, penalty } = fit;
  const placed = stacks.reduce((sum, stack) => sum + stack.length, 0);
  const where = `${prepositionFor(noun)} ${plural(stacks.length, noun)}`;
  const found = `Placed ${placed} of ${plural(placed + leftOut.length, 'unit')} ${where}.`;
  if (leftOut.length === 0) return `${found} None left out: optimal.`;
  const cost = penalty === leftOut.length ? '' : `, for a penalty of ${penalty}`;
  return `${found} ${leftOut.length} left out${cost}: ${describeBound(fit)}.`;
}

function listLeftOut(table: Table, { leftOut }: Fit, reasons: ReadonlyMap<number, string>): string[] {
  const nameOf = rowNamer(table);
  const lines = [...reasons].slice(0, MOST_LISTED).map(([item, reason]) => {
    const [name, line] = [nameOf(item), lineOf(table, item)];
    const ends = [table.startColumn, table.endColumn]
      .map((column) => table.rows[item][column].trim())
      .join(' to ');
    const units = leftOut.filter((other) => other === item).length;
    const count = table.intervals.counts?.[item] ?? 1;
    return `  ${name === line ? ends : name} (${line})${count > 1 ? `, ${units} of ${count}` : ''}: ${reason}`;
  });
  return reasons.size > MOST_LISTED
    ? [...lines, `  and ${plural(reasons.size - MOST_LISTED, 'more row')}`]
    : lines;
}
