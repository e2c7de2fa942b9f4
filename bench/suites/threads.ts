import { randomSpecs } from '../harness/instances';
import { measure } from '../harness/measure';
import { duration, mean, provedShare, rounded, type Settings, table, timesOf } from '../harness/report';

/** What a second thread gains, through the async call. */
export async function run({ full, firstSeed }: Settings): Promise<string> {
  const rows: string[][] = [];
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
    const [one, two] = both.map((outcomes) => mean(timesOf(outcomes)));
    const cells = both.flatMap((outcomes) => [
      provedShare(outcomes),
      duration(mean(timesOf(outcomes))),
      duration(Math.max(...timesOf(outcomes))),
    ]);
    rows.push([`Random n=${n}`, ...cells, rounded(one / two)]);
  }
  return table(
    [
      'Instances',
      'Proved, one thread',
      'Mean',
      'Worst',
      'Proved, two threads',
      'Mean',
      'Worst',
      'Speed-up of the mean',
    ],
    rows,
  );
}
