import { availableParallelism } from 'node:os';
import { integer, readOptions, type Rule } from '../core/intervals/options';
import type { PoolOptions } from '../core/types';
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
