// Seeks slow inputs as a fuzzer would: change a few chords, and keep the change if solving got no quicker.
import path from 'node:path';
import { colorSync } from 'circle-coloring';
import { Random } from '../../dist/core/random';
import { type Chords, FAMILIES } from '../harness/families';
import { ranked } from '../harness/instances';
import { duration, ROOT, save, type Settings, table } from '../harness/report';

const SIZE = 150;
const LIMIT_MS = 2000;

function mutated(chords: Chords, random: Random): Chords {
  const copy = chords.slice();
  for (let left = 1 + random.below(4); left > 0; left--) {
    const reach = random.fraction() < 0.5 ? 6 : chords.length;
    const moved = (at: number): number => at + reach * (2 * random.fraction() - 1);
    const [from, to] = chords[random.below(chords.length)];
    copy[random.below(copy.length)] = [moved(from), moved(to)];
  }
  return ranked(copy);
}

function timed(chords: Chords): { chords: Chords; ms: number; gap: number } {
  const began = performance.now();
  const { colorCount, lowerBound } = colorSync(chords, { timeLimitMs: LIMIT_MS });
  return { chords, ms: performance.now() - began, gap: colorCount - lowerBound };
}

export async function run({ full, firstSeed }: Settings): Promise<string> {
  const random = new Random(firstSeed);
  const rows: (string | number)[][] = [];
  for (const name of ['thinned G(m)', 'cliques up to 6', 'book embeddings', 'blown-up random'] as const) {
    let slowest = timed(ranked(FAMILIES[name](SIZE, random)));
    let tried = 1;
    const deadline = performance.now() + (full ? 10_000 : 2000);
    for (; slowest.gap === 0 && performance.now() < deadline; tried++) {
      const next = timed(mutated(slowest.chords, random));
      if (next.ms >= slowest.ms) slowest = next;
    }
    save(path.join(ROOT, 'results', `slowest-${rows.length + 1}.csv`), `${slowest.chords.join('\n')}\n`);
    rows.push([name, tried, duration(slowest.ms), slowest.gap]);
  }
  return table(['Starting from', 'Inputs tried', 'Slowest', 'Its gap'], rows);
}
