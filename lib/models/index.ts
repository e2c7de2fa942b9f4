export type { Model } from '../solvers/addon';
export type { Solution, SolveStatus } from '../solvers/highs';
export type { Form } from './chain-rows';
export { mpsChunks, toMps } from './mps';
export { buildAS, buildCG, buildCGH, buildCL, buildFCP, buildISD, solveModel } from './public';
export type { CgOptions, DecodableModel, ModelOptions, NamedModel, SolveModelOptions } from './public';
