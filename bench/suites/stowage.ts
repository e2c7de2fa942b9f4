import { dataFiles, NO_DATA } from '../harness/data';
import { randomSpecs, seeds, type Spec } from '../harness/instances';
import { measure } from '../harness/measure';
import { type Settings, SUMMARY, summary, table, widestGap } from '../harness/report';

const LIMIT_MS = 10_000;
/** Everyday runs take every so many of the voyages. */
const SAMPLE_STEP = 17;

export async function run({ full, firstSeed: seed }: Settings): Promise<string> {
  const voyages = (set: string): Spec[] =>
    dataFiles('stowage', set).flatMap((path, i) =>
      full || i % SAMPLE_STEP === 0 ? [{ family: 'file', path, seed }] : [],
    );
  const lists = dataFiles('loadlists').flatMap((path) =>
    seeds(4, 7).map((height): Spec => ({ family: 'file', path, height, seed })),
  );
  const families: [string, Spec[]][] = [
    ['Voyage set 1', voyages('set_1')],
    ['Voyage set 2', voyages('set_2')],
    ['27 load lists, heights 4 to 10', lists],
    [
      'Random n=100, heights 3 to 6',
      seeds(3, 4).flatMap((height) => randomSpecs(100, seed, full ? 25 : 3, height)),
    ],
  ];
  const rows: (string | number)[][] = [];
  for (const [name, specs] of families) {
    if (specs.length === 0) continue;
    const outcomes = await measure({ solver: 'stow', specs, limitMs: LIMIT_MS });
    rows.push([
      name,
      ...summary(outcomes, LIMIT_MS),
      outcomes.filter(({ bySearch }) => bySearch).length,
      widestGap(outcomes),
    ]);
  }
  const figures = table(['Instances', ...SUMMARY, 'Proofs by search', 'Widest gap'], rows);
  return lists.length > 0 ? figures : `${figures}\n\n${NO_DATA}`;
}
