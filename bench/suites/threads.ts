import { color, stow, verify } from 'circle-coloring';
import { build, randomSpecs, seeds, type Spec } from '../harness/instances';
import type { Outcome } from '../harness/measure';
import {
  duration,
  mean,
  median,
  provedShare,
  rounded,
  type Settings,
  table,
  timesOf,
} from '../harness/report';

const LIMIT_MS = 15_000;
const LONG_MS = 1000;

function row(name: string, both: Outcome[][]): string[] {
  const [one, two] = both.map(timesOf);
  const cells = both.flatMap((outcomes) => {
    const times = timesOf(outcomes);
    return [provedShare(outcomes), ...[median(times), mean(times), Math.max(...times)].map(duration)];
  });
  return [name, ...cells, rounded(mean(one) / mean(two))];
}

async function solve(spec: Spec, threads: number): Promise<Outcome> {
  const { items, height } = build(spec);
  const options = { timeLimitMs: LIMIT_MS, seed: spec.seed, threads };
  const began = performance.now();
  const result = await (height ? stow(items, { ...options, height }) : color(items, options));
  const ms = performance.now() - began;
  const [problem] = verify(items, result, height ? { height } : {}).problems;
  if (problem) throw new Error(`a wrong answer: ${problem}`);
  return { ms, peakMb: 0, proved: result.status === 'optimal' };
}

/** The machine's speed drifts, so each instance has its two runs in a row, in either order by turns. */
async function inPairs(specs: Spec[]): Promise<Outcome[][]> {
  const both: Outcome[][] = [[], []];
  for (const [i, spec] of specs.entries())
    for (const side of i % 2 === 0 ? [0, 1] : [1, 0]) both[side].push(await solve(spec, side + 1));
  return both;
}

/** What a second thread gains, through the async call. */
export async function run({ full, firstSeed }: Settings): Promise<string> {
  const rows: string[][] = [];
  const long: Outcome[][] = [[], []];
  const name = 'cliques up to 12';
  const groups: Record<string, Spec[]> = {
    'Random n=700': randomSpecs(700, firstSeed, full ? 100 : 30),
    'Random n=3000': randomSpecs(3000, firstSeed, full ? 60 : 5),
    'Cliques up to 12': seeds(firstSeed, full ? 20 : 1).map((seed) => ({ family: 'generated', name, seed })),
    '`stow`, random n=700, height 5': randomSpecs(700, firstSeed, full ? 10 : 1, 5),
  };
  await inPairs(randomSpecs(700, 1e6, 30));
  for (const [title, specs] of Object.entries(groups)) {
    const both = await inPairs(specs);
    rows.push(row(title, both));
    both.forEach((outcomes, side) => long[side].push(...outcomes.filter((_, i) => both[0][i].ms > LONG_MS)));
  }
  if (long[0].length > 0) rows.push(row('Those that take one thread over 1 s', long));
  const figures = ['Median', 'Mean', 'Worst'];
  return table(
    [
      'Instances',
      'Proved, one thread',
      ...figures,
      'Proved, two threads',
      ...figures,
      'Speed-up of the mean',
    ],
    rows,
  );
}
