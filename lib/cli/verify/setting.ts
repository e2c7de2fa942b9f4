// The input of `verify`, the limits that its flags set, and the names that its faults use.
import type { Items, VerifyOptions } from '../../core/types';
import { lineOf, rowNamer, stackNoun } from '../../formats/labels';
import type { Table } from '../../formats/types';
import { momentNamer } from '../../pictures/moment-namer';
import type { Wording } from '../../verify/wording';
import { loadTable } from '../input';
import { toReadOptions } from '../reading-options';
import { type GivenStacks, loadGivenStacks } from '../stacks';
import type { VerifyFlags } from './types';

export interface Setting {
  table: Table;
  items: Items;
  /** What the flags say, and nothing that the file states. */
  options: VerifyOptions;
  /** Empty without --stacks. */
  stackNames: string[];
  /** For a plan of `fit`, where a height is a capacity, and the file's own limits count. */
  fitOptions(): VerifyOptions;
  wording: Wording;
}

function wordingOf(table: Table, { stackNames }: GivenStacks, numberFrom: number = 0): Wording {
  const nameOf = rowNamer(table);
  return {
    item(index) {
      const [name, line] = [nameOf(index), lineOf(table, index)];
      return name === line ? line : `${name} (${line})`;
    },
    moment: momentNamer(table),
    stack(label) {
      const name = typeof label === 'string' ? label : (stackNames[label] ?? String(label + numberFrom));
      return name.toLowerCase().startsWith(stackNoun(table)) ? name : `${stackNoun(table)} ${name}`;
    },
  };
}

export async function loadSetting(
  file: string,
  flags: VerifyFlags,
  keepZeroCounts: boolean,
): Promise<Setting> {
  const { height, capacity, touching } = flags;
  const hasStacks = flags.stacks !== undefined;
  const given = await loadGivenStacks({ ...flags, height: undefined });
  const stackNames = hasStacks ? given.stackNames : undefined;
  const sizes = capacity !== undefined;
  const table = await loadTable(file, { ...toReadOptions(flags), keepZeroCounts, sizes, stackNames });
  const room = hasStacks ? given.optionsFor({ ...table, height: undefined }, file) : { capacity };
  return {
    table,
    items: table.items ?? table.intervals,
    options: { touching, height, ...room },
    stackNames: given.stackNames,
    fitOptions() {
      const { stacks, capacity: stated } = given.optionsFor(table, file);
      const each = capacity ?? height ?? stated;
      if (typeof stacks === 'number') return { touching, stacks, capacity: each };
      return { touching, stacks: stacks.map((stack) => ({ capacity: each, ...stack })) };
    },
    wording: wordingOf(table, given, flags.numberFrom),
  };
}
