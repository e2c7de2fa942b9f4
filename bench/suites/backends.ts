import { existsSync } from 'node:fs';
import path from 'node:path';
import { randomSpecs, seeds, type Spec } from '../harness/instances';
import { measure, type Outcome, type Trial } from '../harness/measure';
import { mean, ROOT, rounded, type Settings, SUMMARY, summary, table, timesOf } from '../harness/report';
import type { SolverName } from '../harness/solvers';

const LIMIT_MS = 10_000;

/** The measuring process inherits the variable. */
async function measureOn(backend: string, trial: Trial): Promise<Outcome[]> {
  const before = process.env.CIRCLE_COLORING_BACKEND ?? '';
  process.env.CIRCLE_COLORING_BACKEND = backend;
  try {
    return await measure(trial);
  } finally {
    process.env.CIRCLE_COLORING_BACKEND = before;
  }
}

/** What WebAssembly costs beside the native addon. */
export async function run({ full, firstSeed }: Settings): Promise<string> {
  if (!existsSync(path.join(ROOT, 'prebuilds', 'wasm32'))) {
    return 'Skipped: there is no WebAssembly build. `npm run release -- wasm32` makes one.';
  }
  const count = full ? 9 : 2;
  const ofSeeds = (spec: (seed: number) => Spec): Spec[] => seeds(firstSeed, count).map(spec);
  const works: [name: string, solver: SolverName, specs: Spec[], isCold?: boolean][] = [
    ['Random n=700', 'color', randomSpecs(700, firstSeed, 5 * count)],
    ['G(15)', 'color', ofSeeds((seed) => ({ family: 'kostochka', m: 15, seed }))],
    ["Ageev's graph, on CaDiCaL", 'color', ofSeeds((seed) => ({ family: 'ageev', seed }))],
    ['CG at n=100, on HiGHS', 'CG', randomSpecs(100, firstSeed, count)],
    ['CG at n=10, first call', 'CG', randomSpecs(10, firstSeed, count), true],
  ];
  const rows: string[][] = [];
  for (const [name, solver, specs, isCold] of works) {
    const warmUp = seeds(1e6, 3).map((seed) => ({ ...specs[0], seed }));
    const trials = isCold ? specs.map((spec) => ({ specs: [spec] })) : [{ specs, warmUp }];
    let nativeMs: number | undefined;
    for (const backend of ['native', 'wasm']) {
      const outcomes: Outcome[] = [];
      for (const trial of trials)
        outcomes.push(...(await measureOn(backend, { ...trial, solver, limitMs: LIMIT_MS })));
      const ms = mean(timesOf(outcomes));
      nativeMs ??= ms;
      rows.push([`${name}: ${backend}`, ...summary(outcomes, LIMIT_MS), rounded(ms / nativeMs)]);
    }
  }
  return table(['Work', ...SUMMARY, 'Mean ÷ native'], rows);
}
