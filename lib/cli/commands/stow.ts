import { type Command, InvalidArgumentError } from 'commander';
import { invalidInput } from '../../core/errors';
import type { Stowage, StowOptions } from '../../core/types';
import { stackNoun } from '../../formats/labels';
import { fullestMoment } from '../../formats/plan/fullest';
import { namesField } from '../../formats/table/items';
import type { Table } from '../../formats/types';
import { attempt } from '../attempt';
import { heightFor, inputName, loadTable } from '../input';
import { addSolvingOptions, capacityOption, heightOption, wholeNumber } from '../options';
import { addItemOptions, addReadingOptions, FILE_HELP } from '../reading-options';
import { addOutputOptions, addPlanOptions, pictureOption, runJob, type SolveFlags } from '../solve';
import { describeBound, sizeHint } from '../summary';
import { plural } from '../terminal';

interface StowFlags extends SolveFlags {
  height?: number;
  stacks?: number;
  method?: StowOptions['method'];
}

type Limit = { height: number } | { capacity: number };

export function addStowCommand(program: Command): void {
  const command = program
    .command('stow')
    .description('the fewest stacks of limited height or length')
    .argument('<file>', FILE_HELP)
    .addOption(heightOption())
    .addOption(
      capacityOption('in place of a height, what the sizes in a stack may add up to').conflicts('height'),
    )
    .option(
      '--stacks <count>',
      'say whether it fits in this many; by default what the file states',
      parseCount,
    )
    .action(run);
  addSolvingOptions(command, ['auto', 'cg']);
  addPlanOptions(addOutputOptions(command)).addOption(
    pictureOption(['legs', 'timeline'], 'legs for a voyage, else a timeline'),
  );
  addItemOptions(addReadingOptions(command), 'size');
}

function parseCount(text: string): number {
  if (!/\.[a-z]+$/i.test(text)) return wholeNumber(1)(text);
  throw new InvalidArgumentError('It must be a number. For a table of stacks, use fit.');
}

function run(file: string, flags: StowFlags): Promise<void> {
  const { capacity, method, stacks } = flags;
  if (flags.sizeColumn && capacity === undefined) throw invalidInput('--size-column needs --capacity');
  const limitOf = (table: Table): Limit => {
    if (capacity !== undefined) return { capacity };
    if ((flags.height ?? table.height) !== undefined) return { height: heightFor(table, file, flags.height) };
    throw invalidInput(`${inputName(file)} states no stack height: give --height, or --capacity for lengths`);
  };
  return runJob<Stowage>(file, flags, {
    keepZeroCounts: true,
    load: (options) =>
      loadTable(file, { ...options, sizes: capacity !== undefined }, { needsRows: stacks !== undefined }),
    solve: (table, options, stop) =>
      attempt('stow', table.items ?? table.intervals, { ...options, method, ...limitOf(table) }, stop),
    summarize: (table, result) => summarize(table, result, limitOf(table), flags).join('\n'),
  });
}

function summarize(table: Table, result: Stowage, limit: Limit, flags: StowFlags): string[] {
  const units = result.stacks.reduce((sum, stack) => sum + stack.length, 0);
  const stacks = `${plural(result.stackCount, 'stack')} of ${Object.entries(limit)[0].join(' ')}`;
  const lines = [`${stacks} for ${plural(units, 'unit')}: ${describeBound(result)}.`];
  if ('capacity' in limit) lines.push(...sizeHint(table, flags));
  else if (table.countColumn === undefined && flags.countColumn !== false && table.columns.length > 2) {
    lines.push('Each row is one unit, as no column is a count. --count-column names one.');
  }
  const available = flags.stacks ?? table.availableStacks;
  if (available === undefined || table.rows.length === 0) return lines;
  lines.push(describeFit(stackNoun(table) === 'track' ? 'The timetable' : 'The voyage', result, available));
  return result.stackCount > available ? [...lines, ...waysOut(table, available, limit)] : lines;
}

function describeFit(subject: string, { stackCount, lowerBound }: Stowage, available: number): string {
  const ship = `the ${plural(available, 'stack')} available`;
  if (stackCount <= available) return `${subject} fits in ${ship}.`;
  if (lowerBound > available) return `${subject} does not fit in ${ship}: it needs at least ${lowerBound}.`;
  return `${subject} is undecided for ${ship}: it needs from ${lowerBound} to ${stackCount}.`;
}

function waysOut({ intervals, columns }: Table, available: number, limit: Limit): string[] {
  const same = `--stacks ${available} --${Object.entries(limit)[0].join(' ')}`;
  // Here a height counts units, but fit would hold the sizes against it.
  const hasSizes = 'height' in limit && columns.some((name) => namesField('size', name));
  const fit = `To leave out the fewest units, use fit ${same}${hasSizes ? ' --no-size-column' : ''}.`;
  if ('capacity' in limit)
    return [fit, 'To move units on the way instead, use restow, which takes a height and no sizes.'];
  const { starts, ends, counts } = intervals;
  const stays = Array.from(starts, (start, item) => ({ start, end: ends[item], count: counts?.[item] ?? 1 }));
  const { load } = fullestMoment(stays, ({ count }) => count);
  const places = available * limit.height;
  if (load <= places) return [fit, `To take them all, and move the fewest on the way, use restow ${same}.`];
  return [
    fit,
    `Moving units with restow cannot help: ${load} are there at once, and there is room for ${places}.`,
  ];
}
