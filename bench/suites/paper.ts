import { randomSpecs, seeds, type Spec } from '../harness/instances';
import { measure } from '../harness/measure';
import { duration, type Settings, SUMMARY, summary, table } from '../harness/report';

const LIMIT_MS = 30_000;

/** The paper's instances, and G(20) beyond them. */
export async function run({ full, firstSeed }: Settings): Promise<string> {
  const copies = seeds(firstSeed, full ? 15 : 3);
  const kostochka = (m: number): [string, Spec[]] => [
    `G(${m})`,
    copies.map((seed) => ({ family: 'kostochka', m, seed })),
  ];
  const families: [string, Spec[]][] = [
    ['Random n=700', randomSpecs(700, firstSeed, 100)],
    ...[...seeds(2, 14), 20].map(kostochka),
    ["Ageev's graph", copies.map((seed) => ({ family: 'ageev', seed }))],
  ];
  const rows: string[][] = [];
  for (const [name, specs] of families) {
    const warmUp = seeds(1e6, specs[0].family === 'random' ? 30 : 2).map((seed) => ({ ...specs[0], seed }));
    // A process of its own for the very first call, which also pays for loading and compiling.
    const [cold] = await measure({ solver: 'color', specs: warmUp.slice(0, 1), limitMs: LIMIT_MS });
    const outcomes = await measure({ solver: 'color', specs, warmUp, limitMs: LIMIT_MS });
    rows.push([name, ...summary(outcomes, LIMIT_MS), duration(cold.ms)]);
  }
  return table(['Instances', ...SUMMARY, 'One cold call'], rows);
}
