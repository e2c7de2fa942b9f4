import { type Command, InvalidArgumentError, Option } from 'commander';
import type { ReadOptions } from '../formats/types';

export type ReadingFlags = Omit<ReadOptions, 'name' | 'keepZeroCounts' | 'sizes' | 'stackNames'>;

export const FILE_HELP = 'CSV, TSV, pairs, a matrix, JSON, JSON Lines or xlsx; - for standard input';

const READING_FLAGS: readonly (keyof ReadingFlags)[] = [
  'startColumn',
  'endColumn',
  'countColumn',
  'sizeColumn',
  'penaltyColumn',
  'allowedColumn',
  'pinnedColumn',
  'ignoreColumn',
  'route',
  'chords',
  'graph',
  'spine',
  'dayStarts',
  'dateOrder',
  'decimal',
  'timeZone',
  'encoding',
  'sheet',
];

export function addReadingOptions(command: Command): Command {
  return command
    .optionsGroup('Reading the file:')
    .option('--start-column <name>', 'the header of the starts, or their column number from 1')
    .option('--end-column <name>', 'the same for the ends')
    .option('--count-column <name>', 'the same for the counts')
    .option('--no-count-column', 'take each row as one unit')
    .option('--ignore-column <name>', 'a column that plays no part; may be repeated', append)
    .option('--route <ports>', 'named ports in the order of the calls, as A,B,C', parseRoute)
    .option('--chords', "take a row's two ends in either order")
    .option('--graph', 'the file is the circle graph itself: DIMACS, graph6 or an edge list')
    .option('--spine <vertices>', 'the file is a graph with its vertices in this order, as a,b,c', parseSpine)
    .option('--day-starts <time>', 'a clock time before this one lies after midnight')
    .addOption(new Option('--date-order <order>', 'how to read 01/02/2026').choices(['dmy', 'mdy', 'ymd']))
    .addOption(
      new Option('--decimal <mark>', 'the decimal mark in 1,250 or 1.250').choices(['point', 'comma']),
    )
    .option('--time-zone <zone>', 'for times with no offset, where others have one')
    .option('--encoding <name>', 'for text that is not Unicode or Windows-1252')
    .option('--sheet <name>', "the workbook's sheet");
}

const ITEM_COLUMNS = {
  size: ["the units' lengths or sizes", 'give each unit the size 1'],
  penalty: ['the costs of leaving a unit out', 'give each unit the penalty 1'],
  allowed: ['the stacks that a row may use', 'allow every stack'],
  pinned: ['the stack that a row must use', 'pin nothing'],
};

/** The flags for the further columns that `stow --capacity` reads, or that `fit` reads. */
export function addItemOptions(command: Command, which: 'size' | 'all'): Command {
  command.optionsGroup('Reading the file:');
  for (const [field, [content, without]] of Object.entries(ITEM_COLUMNS)) {
    if (which !== 'all' && which !== field) continue;
    command
      .option(`--${field}-column <name>`, `the column of ${content}`)
      .option(`--no-${field}-column`, without);
  }
  return command;
}

export function toReadOptions(flags: ReadingFlags): ReadOptions {
  return Object.fromEntries(READING_FLAGS.map((name) => [name, flags[name]]));
}

function append(value: string, earlier: string[] = []): string[] {
  return [...earlier, value];
}

/** Semicolons let a name hold a comma, as in "Portland, OR". */
function splitNames(text: string): string[] {
  return text.split(text.includes(';') ? ';' : ',').map((name) => name.trim());
}

function parseRoute(text: string): string[] {
  const ports = splitNames(text);
  if (ports.length >= 2 && ports.every(Boolean)) return ports;
  throw new InvalidArgumentError('It must be two or more names with commas between them.');
}

function parseSpine(text: string): string[] {
  const vertices = /[,;]/.test(text) ? splitNames(text) : text.trim().split(/\s+/);
  if (vertices.every(Boolean)) return vertices;
  throw new InvalidArgumentError('It must be names with commas between them.');
}
