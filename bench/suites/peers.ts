import path from 'node:path';
import { randomSpecs } from '../harness/instances';
import { measure, type Outcome } from '../harness/measure';
import { plot, type Series } from '../harness/plot';
import {
  mean,
  median,
  rounded,
  save,
  type Settings,
  SUMMARY,
  summary,
  table,
  timesOf,
} from '../harness/report';
import type { SolverName } from '../harness/solvers';

const RIVALS: [SolverName, string][] = [
  ['color', 'circle-coloring'],
  ['CG on highs', 'CG on highs (WebAssembly)'],
  ['CG as printed', 'CG as printed, native'],
  ['SAT', 'SAT on CaDiCaL'],
  ['DSATUR', 'DSATUR, no proof'],
];

/** Sizes, with the number of seeds. */
const FULL = [
  [50, 31],
  [100, 31],
  [200, 31],
  [700, 9],
];
const SAMPLE = [
  [50, 9],
  [100, 9],
  [200, 9],
];
const LIMIT_MS = 15_000;

/** Over the instances that both answered. Two proofs must agree. */
function extraColors(outcomes: Outcome[], ours: Outcome[]): string {
  const extra = outcomes.flatMap(({ value, proved }, i) => {
    if (value === undefined || !ours[i].proved) return [];
    if (value < ours[i].value! || (proved && value > ours[i].value!)) throw new Error('two solvers disagree');
    return [value - ours[i].value!];
  });
  return extra.length > 0 ? mean(extra).toFixed(1) : '';
}

/** The same random instances on every solver, in one run. */
export async function run({ full, firstSeed, imageFolder }: Settings): Promise<string> {
  const rows: string[][] = [];
  const lines: Series[] = RIVALS.map(([, name]) => ({ name, points: [] }));
  for (const [size, count] of full ? FULL : SAMPLE) {
    let ours: Outcome[] = [];
    for (const [i, [solver, name]] of RIVALS.entries()) {
      const isHeuristic = solver === 'DSATUR';
      const warmUp =
        solver === 'color' || isHeuristic ? randomSpecs(200, 1e6, 200) : randomSpecs(50, 1e6, 20);
      const specs = randomSpecs(size, firstSeed, count);
      const outcomes = await measure({
        solver,
        specs,
        warmUp,
        limitMs: LIMIT_MS,
        giveUpAfter: isHeuristic ? count : 2,
      });
      if (i === 0) ours = outcomes;
      const cells = summary(outcomes, LIMIT_MS);
      const timedOut = cells[1].startsWith('>');
      const ms = timedOut ? LIMIT_MS : median(timesOf(outcomes));
      if (!timedOut) lines[i].points.push({ size, ms });
      const ratio = (timedOut ? '> ' : '') + rounded(ms / median(timesOf(ours)));
      const meanRatio =
        (cells[2].startsWith('>') ? '> ' : '') + rounded(mean(timesOf(outcomes)) / mean(timesOf(ours)));
      rows.push([`n=${size}: ${name}`, ...cells, ratio, meanRatio, extraColors(outcomes, ours)]);
    }
  }
  save(path.join(imageFolder, 'peers.svg'), plot('Median time on random circle graphs', lines));
  return table(['Solver', ...SUMMARY, 'Median ÷ ours', 'Mean ÷ ours', 'Extra colors'], rows);
}
