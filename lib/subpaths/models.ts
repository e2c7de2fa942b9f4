export type { Model } from '../solvers/addon';
export type { Solution, SolveStatus } from '../solvers/highs';
export type { Form } from '../models/chain-rows';
export { mpsChunks, toMps } from '../models/mps';
export { buildAS, buildCG, buildCGH, buildCL, buildFCP, buildISD, solveModel } from '../models/public';
export type {
  CgOptions,
  DecodableModel,
  ModelOptions,
  NamedModel,
  SolveModelOptions,
} from '../models/public';
