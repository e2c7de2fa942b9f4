import path from 'node:path';
import { dataFiles, NO_DATA } from '../harness/data';
import { seeds, type Spec } from '../harness/instances';
import { measure } from '../harness/measure';
import { type Settings, SUMMARY, summary, table } from '../harness/report';

const LIMIT_MS = 10_000;

/** Each file as it is and, if that is proved, in shuffled and rotated copies. */
export async function run({ full, firstSeed }: Settings): Promise<string> {
  const rows: (string | number)[][] = [];
  for (const file of dataFiles('hard')) {
    const specs = seeds(firstSeed, full ? 3 : 1).map((seed, copy): Spec => ({
      family: copy === 0 ? 'file' : 'disguised file',
      path: file,
      seed,
    }));
    const outcomes = await measure({ solver: 'color', specs, limitMs: LIMIT_MS, giveUpAfter: 1 });
    const bound = Math.min(...outcomes.map(({ lowerBound = 0 }) => lowerBound));
    const colors = Math.max(...outcomes.map(({ value = Infinity }) => value));
    rows.push([path.parse(file).name, ...summary(outcomes, LIMIT_MS), bound, colors]);
  }
  return rows.length > 0 ? table(['File', ...SUMMARY, 'Least bound', 'Most colors'], rows) : NO_DATA;
}
