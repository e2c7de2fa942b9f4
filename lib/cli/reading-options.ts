import { type Command, InvalidArgumentError, Option } from 'commander';
import type { ReadOptions } from '../formats/types';

export type ReadingFlags = Omit<ReadOptions, 'name' | 'keepZeroCounts'>;

export const FILE_HELP = 'CSV, TSV, pairs, a matrix, JSON, JSON Lines or xlsx; - for standard input';

const READING_FLAGS: readonly (keyof ReadingFlags)[] = [
  'startColumn',
  'endColumn',
  'countColumn',
  'route',
  'chords',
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
    .option('--route <ports>', 'named ports in the order of the calls, as A,B,C', parseRoute)
    .option('--chords', "take a row's two ends in either order")
    .addOption(new Option('--date-order <order>', 'how to read 01/02/2026').choices(['dmy', 'mdy', 'ymd']))
    .addOption(
      new Option('--decimal <mark>', 'the decimal mark in 1,250 or 1.250').choices(['point', 'comma']),
    )
    .option('--time-zone <zone>', 'for times with no offset, where others have one')
    .option('--encoding <name>', 'for text that is not Unicode or Windows-1252')
    .option('--sheet <name>', "the workbook's sheet");
}

export function toReadOptions(flags: ReadingFlags): ReadOptions {
  return Object.fromEntries(READING_FLAGS.map((name) => [name, flags[name]]));
}

function parseRoute(text: string): string[] {
  // Semicolons let a name hold a comma, as in "Portland, OR".
  const ports = text.split(text.includes(';') ? ';' : ',').map((port) => port.trim());
  if (ports.length >= 2 && ports.every(Boolean)) return ports;
  throw new InvalidArgumentError('It must be two or more names with commas between them.');
}
