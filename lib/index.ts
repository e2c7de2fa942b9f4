export { colorSync, fractionalColorSync, stowSync } from './engine/sync';
export { CircleColoringError, type ErrorCode } from './errors';
export { maxClique, maxWeightIndependentSet } from './graph/queries';
export { color, createPool, fractionalColor, stow } from './runtime';
export type * from './types';
export { verify } from './verify';
export { rnaLevelsSync } from './rna/assign';
export type { BasePair, RnaLevels } from './rna/types';
