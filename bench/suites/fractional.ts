import { randomSpecs, seeds, type Spec } from '../harness/instances';
import { measure } from '../harness/measure';
import { type Settings, SUMMARY, summary, table } from '../harness/report';

const LIMIT_MS = 30_000;

export async function run({ full, firstSeed }: Settings): Promise<string> {
  const copies = seeds(firstSeed, full ? 3 : 1);
  const families: [string, Spec[]][] = [
    ['Random n=700', randomSpecs(700, firstSeed, full ? 100 : 10)],
    ['G(15)', copies.map((seed) => ({ family: 'kostochka', m: 15, seed }))],
    ["Ageev's graph", copies.map((seed) => ({ family: 'ageev', seed }))],
  ];
  const rows: string[][] = [];
  for (const [name, specs] of families) {
    rows.push([
      name,
      ...summary(await measure({ solver: 'fractional', specs, limitMs: LIMIT_MS }), LIMIT_MS),
    ]);
  }
  return table(['Instances', ...SUMMARY], rows);
}
