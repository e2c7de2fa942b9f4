// How `batch` turns a file into calls, for each problem.
import type { RnaLevels } from '../core/types';
import { readTable } from '../formats/read-table';
import { readRna } from '../formats/rna';
import type { Table } from '../formats/types';
import type { Kind } from '../problems/table';
import type { Work } from '../runtime/batch/run';
import { heightFor, inputName, readBytes } from './input';
import { type SolvingFlags, toSolveOptions } from './options';
import { type ReadingFlags, toReadOptions } from './reading-options';
import { toRnaJson } from './rna-json';

export interface WorkFlags extends ReadingFlags, SolvingFlags {
  height?: number;
}

interface Source {
  file: string;
  flags: WorkFlags;
  say(line: string): void;
}

/** The options that the flags give. An absent one is left out, as a problem may not know it. */
export function optionsOf(flags: WorkFlags): object {
  return Object.fromEntries(Object.entries(toSolveOptions(flags)).filter(([, value]) => value !== undefined));
}

async function tableOf({ file, flags, say }: Source, keepZeroCounts: boolean): Promise<Table> {
  const table = readTable(await readBytes(file), {
    ...toReadOptions(flags),
    name: inputName(file),
    keepZeroCounts,
  });
  for (const note of table.notes) say(`note: ${note}`);
  return table;
}

async function intervalWork(kind: Kind, source: Source): Promise<Work> {
  const { intervals } = await tableOf(source, false);
  return { tasks: [{ kind, intervals, options: optionsOf(source.flags) }] };
}

async function stowWork(kind: Kind, source: Source): Promise<Work> {
  const table = await tableOf(source, true);
  const options = { ...optionsOf(source.flags), height: heightFor(table, source.file, source.flags.height) };
  return { tasks: [{ kind, intervals: table.intervals, options }] };
}

async function rnaWork(kind: Kind, { file, flags }: Source): Promise<Work> {
  const structures = readRna(await readBytes(file), { name: inputName(file), encoding: flags.encoding });
  return {
    tasks: structures.map(({ pairs }) => ({ kind, intervals: pairs, options: optionsOf(flags) })),
    combine: (results) => ({
      status: (results as RnaLevels[]).every(({ status }) => status === 'optimal') ? 'optimal' : 'feasible',
      structures: structures.map((structure, i) => toRnaJson({ structure, result: results[i] as RnaLevels })),
    }),
  };
}

/** `flag` picks the problem. Without one, the files are colored. */
export const BATCH_WORK: Record<
  Kind,
  { flag?: [name: string, help: string]; load(kind: Kind, source: Source): Promise<Work> }
> = {
  color: { load: intervalWork },
  fractionalColor: { flag: ['fractional', 'find fractional colorings'], load: intervalWork },
  stow: { flag: ['stow', 'stow at the height that each file states'], load: stowWork },
  // PLACEHOLDER
  fit: { flag: ['fit', 'fit into the stacks given'], load: stowWork },
  restow: { flag: ['restow', 'find the fewest restows'], load: stowWork },
  rnaLevels: { flag: ['rna', 'put RNA structures on the fewest bracket levels'], load: rnaWork },
};
