// The stacks that exist, from --stacks and --capacity.
import { InvalidArgumentError, Option } from 'commander';
import { invalidInput, limitExceeded } from '../core/errors';
import type { FitOptions } from '../core/fit/types';
import { LIMITS } from '../core/limits';
import type { NamedStack, ReadOptions, Table } from '../formats/types';
import { unitOfSizes } from '../formats/values/sizes';
import { inputName, loadStacks, stacksFor } from './input';
import { wholeNumber } from './options';

export interface StackFlags extends Pick<ReadOptions, 'decimal' | 'encoding'> {
  /** How many, or the file that lists them. */
  stacks?: number | string;
  capacity?: number;
  /** Another name for `capacity`. */
  height?: number;
  numberFrom?: number;
}

export interface GivenStacks {
  /** The read option: what the table's allowed stacks and pins may name. */
  stackNames: string[];
  /** The options of `fit`. What the flags leave open comes from the table. */
  optionsFor(table: Table, file: string): Pick<FitOptions, 'stacks' | 'capacity'>;
}

export function stacksOption(description: string): Option {
  return new Option('--stacks <count|file>', description).argParser((text) => {
    if (text === '')
      throw new InvalidArgumentError('It must be a number of stacks, or a file that lists them.');
    return /^[+-]?[\d.,]+$/.test(text) ? wholeNumber(1)(text) : text;
  });
}

export async function loadGivenStacks(flags: StackFlags): Promise<GivenStacks> {
  const capacity = flags.capacity ?? flags.height;
  if (typeof flags.stacks === 'string') {
    const listed = await loadStacks(flags.stacks, flags);
    const stacks = withCapacity(listed.stacks, capacity, flags.stacks);
    return {
      stackNames: stacks.map(({ name }) => name),
      optionsFor(table, file) {
        requireUnit(table, file, listed.unit);
        return { stacks };
      },
    };
  }
  const { stacks: count, numberFrom = 0 } = flags;
  if (count !== undefined && count > LIMITS.intervals) {
    throw limitExceeded(`--stacks ${count} is over the limit of ${LIMITS.intervals}`);
  }
  const stackNames = Array.from({ length: count ?? 0 }, (_, stack) => String(stack + numberFrom));
  return {
    stackNames,
    optionsFor(table, file) {
      const equal = { stacks: stacksFor(table, file, count), capacity: capacity ?? table.height };
      // The library's messages count from 0, unless the stacks have names.
      const needsNames = numberFrom > 0 && count !== undefined && table.pinnedColumn !== undefined;
      return needsNames ? { stacks: stackNames.map((name) => ({ name, capacity: equal.capacity })) } : equal;
    },
  };
}

/** Units are not converted, so sizes in another than that of the capacities would give a wrong plan. */
function requireUnit({ columns, rows, sizeColumn }: Table, file: string, unit: string | undefined): void {
  if (sizeColumn === undefined || unit === undefined) return;
  const own = unitOfSizes(columns[sizeColumn], rows[0]?.[sizeColumn]) ?? unit;
  if (own !== unit)
    throw invalidInput(
      `${inputName(file)} has sizes in ${own}, but the capacities are in ${unit}: use one unit for both`,
    );
}

function withCapacity(stacks: NamedStack[], capacity: number | undefined, file: string): NamedStack[] {
  if (capacity === undefined) return stacks;
  if (stacks.every((stack) => stack.capacity === undefined))
    return stacks.map(({ name }) => ({ name, capacity }));
  throw invalidInput(`${file} gives the stacks' capacities, so leave out --capacity and --height`);
}
