// How `batch` turns a file into calls, for each problem.
import { invalidInput } from '../core/errors';
import type { Coloring, RnaLevels } from '../core/types';
import { chordsOf } from '../formats/graphs/vertex-table';
import { readTable } from '../formats/read-table';
import { readRna } from '../formats/rna';
import type { ReadOptions, Table } from '../formats/types';
import { readRequest } from '../problems/request';
import type { Kind } from '../problems/table';
import type { Work } from '../runtime/batch/run';
import { heightFor, inputName, readBytes } from './input';
import { type SolvingFlags, toSolveOptions } from './options';
import { type ReadingFlags, toReadOptions } from './reading-options';
import { toRnaJson } from './rna-json';
import { withRowNames } from './row-errors';
import { shipFor } from './ship';
import type { GivenStacks, StackFlags } from './stacks';

export type WorkFlags = ReadingFlags & SolvingFlags & StackFlags & { refutation?: boolean; layers?: boolean };

interface Source {
  file: string;
  flags: WorkFlags;
  stacks: GivenStacks;
  say(line: string): void;
}

/** The options that the flags give. An absent one is left out, as a problem may not know it. */
export function optionsOf(flags: WorkFlags): object {
  const options = { ...toSolveOptions(flags), refutation: flags.refutation };
  return Object.fromEntries(Object.entries(options).filter(([, value]) => value !== undefined));
}

async function tableOf({ file, flags, say }: Source, options: ReadOptions = {}): Promise<Table> {
  const table = readTable(await readBytes(file), {
    ...toReadOptions(flags),
    ...options,
    name: inputName(file),
  });
  // Among many files, those with no column to choose or pass over would only be noise.
  if (table.account && table.columns.length > 2) say(table.account);
  for (const note of table.notes) say(`note: ${note}`);
  return table;
}

/** The call is checked here too, where the table can turn an item's index into its line. */
function workOn(table: Table, kind: Kind, { flags }: Source, own: object = {}): Work {
  const task = { kind, intervals: table.items ?? table.intervals, options: { ...optionsOf(flags), ...own } };
  try {
    if (table.items) readRequest(kind, task.intervals, task.options);
  } catch (error) {
    throw withRowNames(error, table);
  }
  return { tasks: [task] };
}

async function intervalWork(kind: Kind, source: Source): Promise<Work> {
  return workOn(await tableOf(source), kind, source);
}

/** As in `color --json`, a graph's vertices are named beside their colors. */
async function colorWork(kind: Kind, source: Source): Promise<Work> {
  const table = await tableOf(source);
  const [work, chords] = [workOn(table, kind, source), chordsOf(table)];
  return chords ? { ...work, combine: ([result]) => ({ ...(result as Coloring), ...chords }) } : work;
}

async function stowWork(kind: Kind, source: Source): Promise<Work> {
  const { capacity, height } = source.flags;
  const table = await tableOf(source, { keepZeroCounts: true, sizes: capacity !== undefined });
  return workOn(
    table,
    kind,
    source,
    capacity ? { capacity } : { height: heightFor(table, source.file, height) },
  );
}

async function fitWork(kind: Kind, source: Source): Promise<Work> {
  const { file, stacks } = source;
  const table = await tableOf(source, { keepZeroCounts: true, stackNames: stacks.stackNames });
  if (table.rows.length === 0)
    throw invalidInput(`${inputName(file)} has no rows of data, so there is nothing to place`);
  return workOn(table, kind, source, stacks.optionsFor(table, file));
}

async function restowWork(kind: Kind, source: Source): Promise<Work> {
  const { file, flags } = source;
  const table = await tableOf(source, { keepZeroCounts: true });
  return workOn(
    table,
    kind,
    source,
    shipFor(table, file, { ...flags, stacks: flags.stacks as number | undefined }),
  );
}

async function rnaWork(kind: Kind, { file, flags }: Source): Promise<Work> {
  const structures = readRna(await readBytes(file), {
    name: inputName(file),
    encoding: flags.encoding,
    layers: flags.layers,
  });
  return {
    tasks: structures.map(({ pairs }) => ({ kind, intervals: pairs, options: optionsOf(flags) })),
    combine: (results) => ({
      status: (results as RnaLevels[]).every(({ status }) => status === 'optimal') ? 'optimal' : 'feasible',
      structures: structures.map((structure, i) => toRnaJson({ structure, result: results[i] as RnaLevels })),
    }),
  };
}

interface BatchWork {
  /** Picks the problem. Without one, the files are colored. */
  flag?: [name: string, help: string];
  /** Those of --stacks, --height and --capacity that it takes. */
  takes?: readonly ('stacks' | 'height' | 'capacity')[];
  /** Options that stand for those that each file may state, so that the flags can be checked once. */
  standIns?(flags: WorkFlags): object;
  load(kind: Kind, source: Source): Promise<Work>;
}

export const BATCH_WORK: Record<Kind, BatchWork> = {
  color: { load: colorWork },
  fractionalColor: { flag: ['fractional', 'find fractional colorings'], load: intervalWork },
  stow: {
    flag: ['stow', 'stow at the height that each file states'],
    takes: ['height', 'capacity'],
    standIns: ({ height = 1 }) => ({ height }),
    load: stowWork,
  },
  fit: {
    flag: ['fit', 'fit into the stacks that exist, and leave out the least'],
    takes: ['stacks', 'height', 'capacity'],
    standIns: () => ({ stacks: 1 }),
    load: fitWork,
  },
  restow: {
    flag: ['restow', 'find the fewest restows'],
    takes: ['stacks', 'height'],
    standIns: ({ stacks = 1, height = 1 }) => ({ stacks, height }),
    load: restowWork,
  },
  rnaLevels: { flag: ['rna', 'put RNA structures on the fewest bracket levels'], load: rnaWork },
};
