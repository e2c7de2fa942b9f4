import { type Command, InvalidArgumentError, Option } from 'commander';
import type { ReadOptions } from '../formats/types';
import type { Method, Options, Touching } from '../types';

export type ReadingFlags = Omit<ReadOptions, 'name' | 'keepZeroCounts'>;

export interface SolvingFlags {
  timeLimit?: number;
  touching?: Touching;
  method?: Method;
  seed?: number;
  threads?: number;
}

export const FILE_HELP = 'CSV, TSV, pairs, a matrix, JSON, JSON Lines or xlsx; - for standard input';
export const METHODS: readonly Method[] = ['auto', 'cg', 'cl', 'as'];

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
  const {
    startColumn,
    endColumn,
    countColumn,
    route,
    chords,
    dateOrder,
    decimal,
    timeZone,
    encoding,
    sheet,
  } = flags;
  return {
    startColumn,
    endColumn,
    countColumn,
    route,
    chords,
    dateOrder,
    decimal,
    timeZone,
    encoding,
    sheet,
  };
}

export function addSolvingOptions(command: Command, methods: readonly Method[] = METHODS): Command {
  return command
    .optionsGroup('Solving:')
    .option('--time-limit <seconds>', 'stop then, with the best answer so far', parseSeconds)
    .addOption(touchingOption())
    .addOption(new Option('--method <method>', 'auto, or a model of the paper on HiGHS').choices(methods))
    .option('--seed <integer>', 'for the random choices', wholeNumber(0))
    .option('--threads <count>', 'searches to run side by side', wholeNumber(1));
}

export function toSolveOptions({ timeLimit, touching, method, seed, threads }: SolvingFlags): Options {
  return {
    timeLimitMs: timeLimit === undefined ? undefined : timeLimit * 1000,
    touching,
    method,
    seed,
    threads,
  };
}

export function touchingOption(): Option {
  const description = 'when one interval ends where another starts; disjoint by default';
  return new Option('--touching <meaning>', description).choices(['disjoint', 'cross']);
}

export function heightOption(): Option {
  const description = 'the most units in a stack at once; by default what the file states';
  return new Option('--height <units>', description).argParser(wholeNumber(1));
}

export function outOption(): Option {
  return new Option('-o, --out <file>', 'write to this file instead of standard output');
}

export function wholeNumber(least: number): (text: string) => number {
  return (text) => {
    if (/^\d+$/.test(text) && Number.isSafeInteger(+text) && +text >= least) return +text;
    throw new InvalidArgumentError(`It must be a whole number of ${least} or more.`);
  };
}

export function parseSeconds(text: string): number {
  if (/^(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(text)) return Number(text);
  throw new InvalidArgumentError('It must be a number of seconds, such as 10 or 0.5.');
}

function parseRoute(text: string): string[] {
  // Semicolons let a name hold a comma, as in "Portland, OR".
  const ports = text.split(text.includes(';') ? ';' : ',').map((port) => port.trim());
  if (ports.length >= 2 && ports.every(Boolean)) return ports;
  throw new InvalidArgumentError('It must be two or more names with commas between them.');
}
