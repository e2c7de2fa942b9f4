// Other problems load when they are first used. Loading this one would double the time of its first call.
import './problems/coloring/problem';
import { syncCall } from './problems/sync';
import { asyncCall } from './runtime';

export { CircleColoringError, type ErrorCode } from './core/errors';
export type * from './core/fit/types';
export { maxClique, maxWeightIndependentSet } from './core/graph/queries';
export type * from './core/restow/types';
export type * from './core/types';
export * from './recognition';
export { createPool, type Pool } from './runtime';
export { verify } from './verify';

/** The fewest colors such that crossing intervals differ. Solved in a child process. */
export const color = asyncCall('color');
/** `color`, on the calling thread. */
export const colorSync = syncCall('color');

/** The fractional chromatic number, with sets that reach it. Solved in a child process. */
export const fractionalColor = asyncCall('fractionalColor');
/** `fractionalColor`, on the calling thread. */
export const fractionalColorSync = syncCall('fractionalColor');

/** The fewest stacks of limited height or capacity. Solved in a child process. */
export const stow = asyncCall('stow');
/** `stow`, on the calling thread. */
export const stowSync = syncCall('stow');

/** The cheapest units to leave out, so that the rest fit the stacks given. Solved in a child process. */
export const fit = asyncCall('fit');
/** `fit`, on the calling thread. */
export const fitSync = syncCall('fit');

/** The fewest restows in a given number of stacks. Solved in a child process. */
export const restow = asyncCall('restow');
/** `restow`, on the calling thread. */
export const restowSync = syncCall('restow');
/** A plan of `restow` as the moves of a crane, in order. Give it the `touching` that `restow` had. */
export const craneMoves: typeof import('./problems/restow/crane-moves').craneMoves = (...args) =>
  // eslint-disable-next-line @typescript-eslint/no-require-imports
  require('./problems/restow/crane-moves').craneMoves(...args);

/** The fewest bracket levels, with the most pairs on the first, then on the second, and so on. */
export const rnaLevels = asyncCall('rnaLevels');
/** `rnaLevels`, on the calling thread. */
export const rnaLevelsSync = syncCall('rnaLevels');
