import { availableParallelism } from 'node:os';
import { integer, readOptions, type Rule } from '../intervals/options';
import type { Pool, PoolOptions } from '../types';
import { Scheduler } from './scheduler';

function orInfinity({ expected, accepts }: Rule): Rule {
  return { expected, accepts: (value) => value === Infinity || accepts(value) };
}

const RULES: Record<keyof PoolOptions, Rule> = {
  size: integer(1),
  maxQueue: orInfinity(integer(0)),
  memoryLimitMb: {
    expected: 'a positive number',
    accepts: (value) => typeof value === 'number' && value > 0,
  },
};

export function createScheduler(options?: PoolOptions): Scheduler {
  const defaults = { size: availableParallelism(), maxQueue: Infinity, memoryLimitMb: Infinity };
  return new Scheduler({ ...defaults, ...readOptions(options, RULES) });
}

/** Solver processes with limits of their own. An idle pool does not keep the program alive. */
export function createPool(options?: PoolOptions): Pool {
  const scheduler = createScheduler(options);
  return {
    color: (intervals, options) => scheduler.solve('color', intervals, options),
    stow: (items, options) => scheduler.solve('stow', items, options),
    fractionalColor: (intervals, options) => scheduler.solve('fractional', intervals, options),
    close: () => scheduler.close(),
  };
}
