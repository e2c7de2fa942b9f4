import { FAMILIES, type Family } from '../harness/families';
import { seeds, type Spec } from '../harness/instances';
import { measure } from '../harness/measure';
import { type Settings, SUMMARY, summary, table, widestGap } from '../harness/report';

const LIMIT_MS = 10_000;

/** Families that are harder than the paper's, at its sizes. */
export async function run({ full, firstSeed }: Settings): Promise<string> {
  const rows: (string | number)[][] = [];
  for (const name of Object.keys(FAMILIES) as Family[]) {
    const specs = seeds(firstSeed, full ? 20 : 1).map((seed): Spec => ({ family: 'generated', name, seed }));
    const outcomes = await measure({ solver: 'color', specs, limitMs: LIMIT_MS });
    rows.push([name, ...summary(outcomes, LIMIT_MS), widestGap(outcomes)]);
  }
  return table(['Family', ...SUMMARY, 'Widest gap'], rows);
}
