import { type Command, InvalidArgumentError, Option } from 'commander';
import { AMOUNT } from '../core/fit/amounts';
import type { Method, Options, Touching } from '../core/types';

export interface SolvingFlags {
  timeLimit?: number;
  touching?: Touching;
  method?: Method;
  seed?: number;
  threads?: number;
}

export const METHODS: readonly Method[] = ['auto', 'cg', 'cl', 'as'];

export function addSolvingOptions(command: Command, methods: readonly Method[] = METHODS): Command {
  command
    .optionsGroup('Solving:')
    .option('--time-limit <seconds>', 'stop then, with the best answer so far', parseSeconds)
    .addOption(touchingOption());
  if (methods.length > 0) {
    command.addOption(
      new Option('--method <method>', 'auto, or a model of the paper on HiGHS').choices(methods),
    );
  }
  return command
    .option('--seed <integer>', 'for the random choices', wholeNumber(0))
    .option('--threads <count>', 'searches to run side by side', wholeNumber(1));
}

export function toSolveOptions({ timeLimit, touching, method, seed, threads }: SolvingFlags): Options {
  return {
    timeLimitMs: timeLimit === undefined ? undefined : timeLimit * 1000,
    touching,
    // A problem that has no methods refuses the very name.
    ...(method && { method }),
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

export function capacityOption(description: string): Option {
  return new Option('--capacity <size>', description).argParser(parseAmount);
}

/** A comma with three digits after it may part thousands, so it is refused. */
export function parseAmount(text: string): number {
  const amount = /^(\d+(\.\d*|,\d\d?)?|\.\d+)$/.test(text) ? Number(text.replace(',', '.')) : NaN;
  if (AMOUNT.accepts(amount)) return amount;
  throw new InvalidArgumentError('It must be a number above 0 with at most three decimals, such as 82.2.');
}

export function outOption(description = 'write to this file instead of standard output'): Option {
  return new Option('-o, --out <file>', description);
}

export function numberFromOption(
  description = 'the number of the first stack and position; 0 by default',
): Option {
  return new Option('--number-from <number>', description).argParser(wholeNumber(0));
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
