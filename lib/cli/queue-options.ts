import { InvalidArgumentError, Option } from 'commander';
import { wholeNumber } from './options';

export function queueOption(): Option {
  return new Option('--queue <name>', 'the queue in Redis').default('circle-coloring').argParser((name) => {
    if (/^[^:]+$/.test(name)) return name;
    throw new InvalidArgumentError('It must be a name without a colon.');
  });
}

export function memoryLimitOption(): Option {
  return new Option('--memory-limit <MiB>', 'fail a job that needs more').argParser(wholeNumber(1));
}
