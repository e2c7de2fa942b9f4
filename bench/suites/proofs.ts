import { colorSync, type Intervals, verify } from 'circle-coloring';
import { build, seeds } from '../harness/instances';
import { duration, mean, median, type Settings, table, whole } from '../harness/report';

function timed<T>(work: () => T): [T, number] {
  const began = performance.now();
  return [work(), performance.now() - began];
}

function measure(intervals: Intervals, seed: number): Record<string, number> {
  const [, plain] = timed(() => colorSync(intervals, { seed }));
  const [json, solve] = timed(() => JSON.stringify(colorSync(intervals, { seed, refutation: true })));
  const result = JSON.parse(json);
  const [{ boundChecked }, check] = timed(() => verify(intervals, result));
  if (!boundChecked || result.status !== 'optimal') throw new Error(`seed ${seed} has no checked optimum`);
  const named = result.refutation.intervals.length;
  return { plain, solve, check, both: solve + check, bytes: json.length, named };
}

/** Shuffled and rotated copies of Ageev's graph, where no weights prove the optimum. */
export async function run({ full, firstSeed }: Settings): Promise<string> {
  const runs = seeds(firstSeed, full ? 30 : 3).map((seed) =>
    measure(build({ family: 'ageev', seed }).items, seed),
  );
  const row = (name: string, field: string, write: (value: number) => string): string[] => {
    const values = runs.map((figures) => figures[field]);
    return [name, ...[median(values), mean(values), Math.max(...values)].map(write)];
  };
  return table(
    [`Ageev's graph, ${runs.length} copies`, 'Median', 'Mean', 'Worst'],
    [
      row('`color`', 'plain', duration),
      row('`color` with a refutation', 'solve', duration),
      row('`verify`', 'check', duration),
      row('Solved and checked', 'both', duration),
      row('The result as JSON', 'bytes', (bytes) => `${whole(bytes / 1000)} kB`),
      row('Intervals in the refutation, of 220', 'named', whole),
    ],
  );
}
