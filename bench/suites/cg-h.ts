import path from 'node:path';
import { dataFiles } from '../harness/data';
import { randomSpecs, type Spec } from '../harness/instances';
import { measure } from '../harness/measure';
import { type Settings, summary, table } from '../harness/report';

const LIMIT_MS = 10_000;
const SOLVERS = ['stow', 'CG_H as a flow', 'CG_H as printed'] as const;

/** How far the paper's CG_H gets, beside the default method. */
export async function run({ full, firstSeed: seed }: Settings): Promise<string> {
  const ships = (set: string, name: string): [string, Spec[]] => [
    `Voyages ${name}`,
    dataFiles('stowage', set).flatMap((file) =>
      path.basename(file).startsWith(`${name}_`) ? [{ family: 'file', path: file, seed }] : [],
    ),
  ];
  const families: [string, Spec[]][] = [
    ...(full ? [25, 50, 100, 150] : [25, 50]).map((n): [string, Spec[]] => [
      `Random n=${n}, height 4`,
      randomSpecs(n, seed, 3, 4),
    ]),
    ships('set_2', 'N4_R6_C2'),
    ...(full ? [ships('set_2', 'N6_R6_C4'), ships('set_2', 'N8_R8_C8'), ships('set_1', 'N4_R10_C200')] : []),
  ];
  const rows: string[][] = [];
  for (const [name, specs] of families) {
    if (specs.length === 0) continue;
    const row = [name];
    for (const solver of SOLVERS) {
      const outcomes = await measure({ solver, specs, limitMs: LIMIT_MS, giveUpAfter: 2 });
      row.push(...summary(outcomes, LIMIT_MS).slice(0, 2));
    }
    rows.push(row);
  }
  return table(
    ['Instances', 'Default method', 'Median', 'CG_H as a flow', 'Median', 'CG_H as printed', 'Median'],
    rows,
  );
}
