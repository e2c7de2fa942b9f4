import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { readTable } from 'circle-coloring/formats';
import { peakMb } from '../harness/memory';

interface Measurement {
  rows: number;
  seconds: number;
  peakMb: number;
}

const SMALL = 100_000;
const LARGE = 1_000_000;
const REPEATS = 3;

// From the 13th, so that day and month can be told apart at any size.
const iso = (seconds: number): string => new Date(Date.UTC(2026, 0, 13) + seconds * 1000).toISOString();

const ENDS: Record<string, (seconds: number) => string> = {
  integers: String,
  'ISO times': (seconds) => `${iso(seconds).slice(0, 19)}+01:00`,
  'day-first times': (seconds) => iso(seconds).replace(/^(\d+)-(\d+)-(\d+)T(.{8}).*/, '$3/$2/$1 $4'),
};

/** How the time and memory to read a CSV file grow with its rows. */
export async function run(): Promise<string> {
  const folder = mkdtempSync(join(tmpdir(), 'circle-coloring-'));
  try {
    const lines = Object.entries(ENDS).map(([name, writeEnd]) => {
      const [small, large] = [SMALL, LARGE].map((rows) => measure(join(folder, 'rows.csv'), rows, writeEnd));
      const ratio = (large.seconds / small.seconds).toFixed(1);
      return `| ${name} | ${small.seconds.toFixed(2)} s | ${large.seconds.toFixed(2)} s | ${ratio} | ${large.peakMb.toFixed(0)} MB |`;
    });
    return [
      '| Ends | 100,000 rows | 1,000,000 rows | Ratio | Peak memory |',
      '| --- | --: | --: | --: | --: |',
      ...lines,
    ].join('\n');
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** The median of a few readings, each in a new process so that the peak memory is its own. */
function measure(path: string, rows: number, writeEnd: (seconds: number) => string): Measurement {
  const lines = Array.from({ length: rows }, (_, i) => {
    const start = 30 * i;
    return `Tram ${i},${writeEnd(start)},${writeEnd(start + 1 + ((i * 7919) % 40_000))}\n`;
  });
  writeFileSync(path, `vehicle,arrival,departure\n${lines.join('')}`);
  const runs = Array.from({ length: REPEATS }, (): Measurement =>
    JSON.parse(execFileSync(process.execPath, [__filename, path], { encoding: 'utf8' })),
  );
  if (runs.some((measured) => measured.rows !== rows)) throw new Error(`did not read all ${rows} rows`);
  return runs.sort((a, b) => a.seconds - b.seconds)[REPEATS >> 1];
}

function readOnce(path: string): Measurement {
  const started = performance.now();
  const { rows } = readTable(readFileSync(path));
  const seconds = (performance.now() - started) / 1000;
  return { rows: rows.length, seconds, peakMb: peakMb() };
}

if (require.main === module) console.log(JSON.stringify(readOnce(process.argv[2])));
