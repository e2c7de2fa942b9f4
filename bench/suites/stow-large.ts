import { randomSpecs } from '../harness/instances';
import { measure } from '../harness/measure';
import { type Settings, SUMMARY, summary, table, widestGap } from '../harness/report';

const LIMIT_MS = 10_000;

export async function run({ full, firstSeed }: Settings): Promise<string> {
  const rows: (string | number)[][] = [];
  for (const height of full ? [3, 5, 10] : [3]) {
    const specs = randomSpecs(700, firstSeed, full ? 10 : 1, height);
    const outcomes = await measure({ solver: 'stow', specs, limitMs: LIMIT_MS });
    rows.push([`Random n=700, height ${height}`, ...summary(outcomes, LIMIT_MS), widestGap(outcomes)]);
  }
  return table(['Instances', ...SUMMARY, 'Widest gap'], rows);
}
