import { randomSpecs, seeds, type Spec } from '../harness/instances';
import { measure } from '../harness/measure';
import { type Settings, SUMMARY, summary, table, whole, widestGap } from '../harness/report';

/** Far past the paper's sizes. */
export async function run({ full, firstSeed }: Settings): Promise<string> {
  const stays = (n: number): Spec[] =>
    seeds(firstSeed, full ? 3 : 1).map((seed) => ({ family: 'short stays', n, seed }));
  const families: [Spec[], number][] = [
    [randomSpecs(3000, firstSeed, full ? 30 : 5), 15_000],
    [randomSpecs(10_000, firstSeed, full ? 8 : 1), 60_000],
    [stays(100_000), 25_000],
    [stays(1_000_000), 25_000],
  ];
  const rows: (string | number)[][] = [];
  for (const [specs, limitMs] of families) {
    if (!('n' in specs[0])) continue;
    const outcomes = await measure({ solver: 'color', specs, limitMs });
    const counts = outcomes.map(({ value }) => value ?? Infinity);
    const colors = [...new Set([Math.min(...counts), Math.max(...counts)])].join(' to ');
    const name = `${specs[0].family}, n=${whole(specs[0].n)}`;
    rows.push([name, `${limitMs / 1000} s`, ...summary(outcomes, limitMs), colors, widestGap(outcomes)]);
  }
  return table(['Instances', 'Limit', ...SUMMARY, 'Colors', 'Widest gap'], rows);
}
