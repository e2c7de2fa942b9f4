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
/** A slow run is partly bad luck, which would flatter the other side. So its instance is timed anew on other seeds. */
const FRESH_SEEDS = [1, 2, 3];

function row(name: string, both: Outcome[][]): string[] {
  const [one, two] = both.map(timesOf);
  const cells = both.flatMap((outcomes) => {
    const times = timesOf(outcomes);
    return [provedShare(outcomes), ...[median(times), mean(times), Math.max(...times)].map(duration)];
  });
  return [name, ...cells, rounded(mean(one) / mean(two))];
}

async function solve(spec: Spec, threads: number, seed: number): Promise<Outcome> {
  const { items, height } = build(spec);
  const options = { timeLimitMs: LIMIT_MS, seed, threads };
  const began = performance.now();
  const result = await (height ? stow(items, { ...options, height }) : color(items, options));
  const ms = performance.now() - began;
  const [problem] = verify(items, result, height ? { height } : {}).problems;
  if (problem) throw new Error(`a wrong answer: ${problem}`);
  return { ms, peakMb: 0, proved: result.status === 'optimal' };
}

/** The machine's speed drifts, so each instance has its two runs in a row, in either order by turns. */
async function inPairs(specs: Spec[], shifts: number[] = [0]): Promise<Outcome[][]> {
  const both: Outcome[][] = [[], []];
  const runs = specs.flatMap((spec) => shifts.map((shift) => ({ spec, seed: spec.seed + shift })));
  for (const [i, { spec, seed }] of runs.entries())
    for (const side of i % 2 === 0 ? [0, 1] : [1, 0]) both[side].push(await solve(spec, side + 1, seed));
  return both;
}

/** What a second thread gains, through the async call. */
export async function run({ full, firstSeed }: Settings): Promise<string> {
  const rows: string[][] = [];
  const slow: Spec[] = [];
  const name = 'cliques up to 12';
  const groups: Record<string, Spec[]> = {
    'Random n=700': randomSpecs(700, firstSeed, full ? 500 : 30),
    'Random n=3000': randomSpecs(3000, firstSeed, full ? 60 : 5),
    'Cliques up to 12': seeds(firstSeed, full ? 20 : 1).map((seed) => ({ family: 'generated', name, seed })),
    '`stow`, random n=700, height 5': randomSpecs(700, firstSeed, full ? 10 : 1, 5),
  };
  await inPairs(randomSpecs(700, 1e6, 30));
  for (const [title, specs] of Object.entries(groups)) {
    const both = await inPairs(specs);
    rows.push(row(title, both));
    slow.push(...specs.filter((_, i) => both[0][i].ms > LONG_MS));
  }
  if (slow.length > 0)
    rows.push(row('Those that took one thread over 1 s', await inPairs(slow, FRESH_SEEDS)));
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
