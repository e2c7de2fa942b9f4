// Everything that can be timed, behind one signature. Each goes from the intervals to an answer.
import { colorSync, fractionalColorSync, type Result, stowSync } from 'circle-coloring';
import { buildAS, buildCG, buildCGH, buildCL, type DecodableModel, solveModel } from 'circle-coloring/models';
import type { Claim } from '../peers/claim';
import { dsatur } from '../peers/dsatur';
import { plainSat } from '../peers/sat';
import { cgOnWebAssembly } from '../peers/webassembly';
import type { Instance } from './instances';

type Solver = (
  instance: Instance,
  timeLimitMs: number,
  seed: number,
) => Result | Claim | Promise<Result | Claim>;

function onHighs<Answer>(
  build: (instance: Instance) => DecodableModel<Answer>,
  field: 'colors' | 'stacks' = 'colors',
): Solver {
  return (instance, timeLimitMs) => {
    const model = build(instance);
    const { status, feasible, values, nodes } = solveModel(model, { timeLimitMs });
    return { [field]: feasible ? model.decode(values) : undefined, proved: status === 'optimal', nodes };
  };
}

export const SOLVERS = {
  color: ({ items }, timeLimitMs, seed) => colorSync(items, { timeLimitMs, seed }),
  'method cg': ({ items }, timeLimitMs, seed) => colorSync(items, { timeLimitMs, seed, method: 'cg' }),
  fractional: ({ items }, timeLimitMs, seed) => fractionalColorSync(items, { timeLimitMs, seed }),
  stow: ({ items, height }, timeLimitMs, seed) => stowSync(items, { height: height!, timeLimitMs, seed }),
  'CG as printed': onHighs(({ items }) => buildCG(items, { form: 'endpoints' })),
  CG: onHighs(({ items }) => buildCG(items)),
  CL: onHighs(({ items }) => buildCL(items)),
  AS: onHighs(({ items }) => buildAS(items)),
  'CG_H as printed': onHighs(
    ({ items, height }) => buildCGH(items, { height: height!, form: 'endpoints' }),
    'stacks',
  ),
  'CG_H as a flow': onHighs(({ items, height }) => buildCGH(items, { height: height! }), 'stacks'),
  'CG on highs': ({ items }, timeLimitMs) => cgOnWebAssembly(items, timeLimitMs),
  SAT: ({ items }, timeLimitMs) => plainSat(items, timeLimitMs),
  DSATUR: ({ items }) => dsatur(items),
} satisfies Record<string, Solver>;

export type SolverName = keyof typeof SOLVERS;
