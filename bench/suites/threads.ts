import { randomSpecs } from '../harness/instances';
import { measure, type Outcome } from '../harness/measure';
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

const LONG_MS = 1000;

function row(name: string, both: Outcome[][]): string[] {
  const [one, two] = both.map(timesOf);
  const cells = both.flatMap((outcomes) => {
    const times = timesOf(outcomes);
    return [provedShare(outcomes), ...[median(times), mean(times), Math.max(...times)].map(duration)];
  });
  return [name, ...cells, rounded(mean(one) / mean(two))];
}

/** What a second thread gains, through the async call. */
export async function run({ full, firstSeed }: Settings): Promise<string> {
  const rows: string[][] = [];
  const long: Outcome[][] = [[], []];
  for (const [n, count] of [
    [700, full ? 100 : 30],
    [3000, full ? 30 : 5],
  ]) {
    const trial = {
      specs: randomSpecs(n, firstSeed, count),
      warmUp: randomSpecs(700, 1e6, 30),
      limitMs: 15_000,
    };
    const both = [
      await measure({ ...trial, solver: 'one thread' }),
      await measure({ ...trial, solver: 'two threads' }),
    ];
    rows.push(row(`Random n=${n}`, both));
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
