import { randomSpecs } from '../harness/instances';
import { measure } from '../harness/measure';
import { aboveBound, duration, peakMemory, percent, type Settings, table, whole } from '../harness/report';

/** What each time limit buys on very large graphs. */
export async function run({ full, firstSeed }: Settings): Promise<string> {
  const trials = [
    [100_000, 3],
    [100_000, 10],
    [100_000, 60],
    [200_000, 3],
    [200_000, 15],
    [1_000_000, 15],
  ];
  const rows: (string | number)[][] = [];
  for (const [n, seconds] of full ? trials : trials.slice(0, 1)) {
    const specs = randomSpecs(n, firstSeed, 1);
    const [outcome] = await measure({ solver: 'color', specs, limitMs: 1000 * seconds });
    const { value = NaN, lowerBound = NaN, ms } = outcome;
    rows.push([
      `n=${whole(n)}`,
      `${seconds} s`,
      duration(ms),
      lowerBound,
      value,
      percent(aboveBound(outcome)),
      peakMemory([outcome]),
    ]);
  }
  return table(['Random', 'Limit', 'Took', 'Bound', 'Colors', 'Above the bound', 'Peak memory'], rows);
}
