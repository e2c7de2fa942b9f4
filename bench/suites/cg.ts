import { randomSpecs, seeds, type Spec } from '../harness/instances';
import { measure } from '../harness/measure';
import { type Settings, SUMMARY, summary, table } from '../harness/report';

const LIMIT_MS = 120_000;

/** The method 'cg' on the paper's largest instances. */
export async function run({ full, firstSeed }: Settings): Promise<string> {
  const families: [string, Spec[]][] = [
    ['Random n=700', randomSpecs(700, firstSeed, full ? 10 : 3)],
    ['G(15)', seeds(firstSeed, full ? 3 : 1).map((seed) => ({ family: 'kostochka', m: 15, seed }))],
  ];
  const rows: string[][] = [];
  for (const [name, specs] of families) {
    rows.push([name, ...summary(await measure({ solver: 'method cg', specs, limitMs: LIMIT_MS }), LIMIT_MS)]);
  }
  return table(['Instances', ...SUMMARY], rows);
}
