import type { Family } from '../harness/families';
import { seeds, type Spec } from '../harness/instances';
import { measure } from '../harness/measure';
import {
  aboveBound,
  duration,
  mean,
  median,
  peakMemory,
  percent,
  provedShare,
  type Settings,
  table,
  timesOf,
} from '../harness/report';

const SIZE = 8000;
const LIMIT_MS = 10_000;

const NAMES: Family[] = [
  'book embeddings',
  'nearly complete graphs',
  'triangulations',
  'planted',
  'two or three lengths',
  'nearly equal lengths',
  'lengths of all scales',
  'blown-up G(m)',
  'overlaid G(m)',
];

/** How near the harder families come to their bounds, where few can be proved. */
export async function run({ full, firstSeed }: Settings): Promise<string> {
  const rows: (string | number)[][] = [];
  for (const name of full ? NAMES : NAMES.slice(0, 1)) {
    const specs = seeds(firstSeed, full ? 5 : 1).map((seed): Spec => ({
      family: 'generated',
      name,
      size: SIZE,
      seed,
    }));
    const outcomes = await measure({ solver: 'color', specs, limitMs: LIMIT_MS });
    const gaps = outcomes.map(aboveBound);
    rows.push([
      name,
      provedShare(outcomes),
      ...[median(gaps), mean(gaps), Math.max(...gaps)].map(percent),
      duration(Math.max(...timesOf(outcomes))),
      peakMemory(outcomes),
    ]);
  }
  return table(['Family', 'Proved', 'Median gap', 'Mean', 'Worst', 'Longest run', 'Peak memory'], rows);
}
