export type { Model } from '../solvers/addon';
export type { Solution, SolveStatus } from '../solvers/highs';
export type { Form } from '../models/chain-rows';
export { mpsChunks, type MpsOptions, toMps } from '../models/mps';
export { buildAS, buildCG, buildCGH, buildCL, buildFCP, buildISD } from '../models/public';
export type { CgOptions, DecodableModel, ModelOptions, NamedModel, NamingOptions } from '../models/public';
export { solveModel, type SolveModelOptions } from '../models/solve-model';
