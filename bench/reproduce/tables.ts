// Each cell has our figure, then the paper's in brackets.
import { maxClique } from 'circle-coloring';
import { crossingPairCount } from '../../dist/core/intervals/crossings';
import { toDiagram } from '../../dist/core/intervals/rank';
import { readIntervals } from '../../dist/core/intervals/validate';
import { build, randomSpecs, type Spec } from '../harness/instances';
import type { Outcome } from '../harness/measure';
import type { Series } from '../harness/plot';
import { duration, mean, provedShare, table, timesOf, whole } from '../harness/report';
import type { Journal } from './journal';
import { HARD_GRAPHS, TABLE_1 } from './paper';

export interface Plan {
  seeds: number;
  /** For CL, AS and CG on HiGHS. */
  modelSeeds: number;
  modelLimitMs: number;
  largestM: number;
}

export const MODELS = ['CL', 'AS', 'CG'] as const;
const LIMIT_MS = 120_000;
const FIRST_SEED = 20_001;

const hardGraphs = ({ largestM }: Plan): typeof HARD_GRAPHS =>
  HARD_GRAPHS.filter(({ m }) => m === 'ageev' || m <= largestM);

export function solveCount(plan: Plan): number {
  return TABLE_1.length * (2 * plan.seeds + MODELS.length * plan.modelSeeds) + 2 * hardGraphs(plan).length;
}

/** The chromatic and fractional numbers. Every one must be proved. */
async function solveBoth(journal: Journal, specs: Spec[]): Promise<[Outcome[], Outcome[]]> {
  const trial = { specs, limitMs: LIMIT_MS };
  const colored = await journal.measure({ ...trial, solver: 'color', warmUp: randomSpecs(200, 1e6, 50) });
  const fractional = await journal.measure({ ...trial, solver: 'fractional' });
  const open = specs.find((_, i) => !colored[i].proved || !fractional[i].proved);
  if (open) throw new Error(`${JSON.stringify(open)} was not proved in ${LIMIT_MS / 1000} s`);
  return [colored, fractional];
}

export async function randomTable(journal: Journal, plan: Plan, line: Series): Promise<string> {
  const rows: (string | number)[][] = [];
  for (const paper of TABLE_1) {
    const specs = randomSpecs(paper.n, FIRST_SEED, plan.seeds);
    const [colored, fractional] = await solveBoth(journal, specs);
    const graphs = specs.map((spec) => build(spec).items);
    const gaps = colored.map(({ value }, i) => Math.max(0, value! - fractional[i].value!));
    const percent = (holds: boolean[]): string => `${whole(100 * mean(holds.map(Number)))}%`;
    line.points.push({ size: paper.n, ms: mean(timesOf(colored)) });
    rows.push([
      paper.n,
      `${mean(graphs.map((graph) => crossingPairCount(toDiagram(readIntervals(graph))))).toFixed(1)} (${paper.edges.toFixed(1)})`,
      `${duration(mean(timesOf(colored)))} (${duration(1000 * paper.seconds.CG)})`,
      `${percent(graphs.map((graph, i) => maxClique(graph).length === colored[i].value))} (${paper.cliqueTight}%)`,
      `${percent(gaps.map((gap) => gap < 1e-4))} (${paper.fractionalTight}%)`,
      `${Math.max(...gaps).toFixed(2)} (${paper.gap.toFixed(1)})`,
    ]);
  }
  return table(['n', 'Mean edges', 'Mean time (CPLEX)', 'ω = χ', 'χ_f = χ', 'Largest χ − χ_f'], rows);
}

export async function hardTable(journal: Journal, plan: Plan): Promise<string> {
  const rows: string[][] = [];
  for (const { m, ...paper } of hardGraphs(plan)) {
    const spec: Spec =
      m === 'ageev' ? { family: m, seed: FIRST_SEED } : { family: 'kostochka', m, seed: FIRST_SEED };
    const [[colored], [fractional]] = await solveBoth(journal, [spec]);
    const graph = build(spec).items;
    rows.push([
      m === 'ageev' ? "Ageev's" : `G(${m})`,
      `${readIntervals(graph).starts.length} (${paper.size})`,
      `${duration(colored.ms)} (${duration(1000 * paper.seconds)})`,
      `${maxClique(graph).length} (${paper.clique})`,
      `${fractional.value!.toFixed(4)} (${paper.fractional.toFixed(3)})`,
      `${colored.value} (${paper.colors})`,
      colored.bySearch ? 'search' : 'certificate',
    ]);
  }
  return table(['Graph', 'Vertices', 'Time (CPLEX)', 'ω', 'χ_f', 'χ', 'Proof'], rows);
}

/** Each model goes on to the next size for as long as it proves every instance. */
export async function modelTable(journal: Journal, plan: Plan, lines: Series[]): Promise<string> {
  const reaches = MODELS.map(() => true);
  const rows: (string | number)[][] = [];
  for (const { n, seconds } of TABLE_1) {
    const row: (string | number)[] = [n];
    for (const [i, solver] of MODELS.entries()) {
      let [time, nodes] = ['–', ''];
      if (reaches[i]) {
        const specs = randomSpecs(n, FIRST_SEED, plan.modelSeeds);
        const outcomes = await journal.measure({ solver, specs, limitMs: plan.modelLimitMs });
        reaches[i] = outcomes.every(({ proved }) => proved);
        if (reaches[i]) lines[i].points.push({ size: n, ms: mean(timesOf(outcomes)) });
        time = reaches[i] ? duration(mean(timesOf(outcomes))) : `proved ${provedShare(outcomes)}`;
        nodes = whole(Math.max(...outcomes.map((outcome) => outcome.nodes ?? 0)));
      } else {
        journal.skip(plan.modelSeeds);
      }
      row.push(`${time} (${Number.isNaN(seconds[solver]) ? '–' : duration(1000 * seconds[solver])})`, nodes);
    }
    rows.push(row);
  }
  return table(['n', ...MODELS.flatMap((name) => [`${name} on HiGHS (CPLEX)`, 'Most nodes'])], rows);
}
