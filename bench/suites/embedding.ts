import { monitorEventLoopDelay } from 'node:perf_hooks';
import { setTimeout as sleep } from 'node:timers/promises';
import { colorSync, createPool, type Intervals, type Options, type Pool } from 'circle-coloring';
import { random } from 'circle-coloring/instances';
import { mean, median } from '../harness/report';

interface Workload {
  name: string;
  intervals: Intervals;
  options: Options;
}

/** Different moments find the solver in different phases. */
const STOPS_MS = [300, 700, 1500, 3000];
const WARM_CALLS = 2000;
const MILLION = 1_000_000;
const LARGE_CALLS = 3;
const TINY = random(20, 1);

const ms = (value: number, digits = 0): string => `${value.toFixed(digits)} ms`;

async function timed(work: () => unknown): Promise<number> {
  const began = performance.now();
  await work();
  return performance.now() - began;
}

/** Most random instances are proved at once, and would never meet a deadline. */
function slowInstance(n: number): Intervals {
  for (let seed = 1; ; seed++) {
    const intervals = random(n, seed);
    if (colorSync(intervals, { timeLimitMs: 2 * Math.max(...STOPS_MS) }).status !== 'optimal')
      return intervals;
  }
}

async function overrun(
  pool: Pool,
  { name, intervals, options }: Workload,
  timeLimitMs: number,
): Promise<number> {
  const began = performance.now();
  const { status } = await pool.color(intervals, { ...options, timeLimitMs });
  if (status === 'optimal') throw new Error(`${name} was solved before its deadline, so it measures nothing`);
  return performance.now() - began - timeLimitMs;
}

/** From the abort until the call rejects, and until the pool's one process has answered another call. */
async function abortDelays(pool: Pool, { intervals, options }: Workload, afterMs: number): Promise<number[]> {
  const controller = new AbortController();
  const call = pool.color(intervals, { ...options, signal: controller.signal }).catch(() => {});
  await sleep(afterMs);
  const rejected = await timed(() => {
    controller.abort();
    return call;
  });
  return [rejected, rejected + (await timed(() => pool.color(TINY)))];
}

async function stoppingRow(pool: Pool, workload: Workload): Promise<string> {
  const stalls = monitorEventLoopDelay({ resolution: 1 });
  let worst = [0, 0, 0];
  stalls.enable();
  for (const stopMs of STOPS_MS) {
    const late = await overrun(pool, workload, stopMs);
    await pool.color(TINY);
    worst = [late, ...(await abortDelays(pool, workload, stopMs))].map((value, i) =>
      Math.max(value, worst[i]),
    );
  }
  stalls.disable();
  return `| ${workload.name} | ${[...worst, stalls.max / 1e6].map((value) => ms(value)).join(' | ')} |`;
}

async function warmCallRow(pool: Pool): Promise<string> {
  const [here, there]: number[][] = [[], []];
  for (let i = 0; i < WARM_CALLS; i++) here.push(await timed(() => colorSync(TINY)));
  for (let i = 0; i < WARM_CALLS; i++) there.push(await timed(() => pool.color(TINY)));
  const figures = [median(here), median(there), median(there) - median(here)];
  return `| random n=${TINY.length} | ${figures.map((value) => ms(value, 2)).join(' | ')} |`;
}

/** The longest stall in each call, from the checking of its input to the parsing of its result. */
async function largeCallRow<Input>(
  name: string,
  input: Input,
  call: (input: Input) => Promise<unknown>,
): Promise<string> {
  const longest: number[] = [];
  for (let run = 0; run < LARGE_CALLS; run++) {
    const stalls = monitorEventLoopDelay({ resolution: 1 });
    stalls.enable();
    // The monitor sees a stall only between two of its ticks.
    await sleep(20);
    await call(input);
    await sleep(20);
    stalls.disable();
    longest.push(stalls.max / 1e6);
  }
  return `| ${name} | ${[median(longest), mean(longest), Math.max(...longest)].map((value) => ms(value)).join(' | ')} |`;
}

async function largeCallRows(pool: Pool): Promise<string[]> {
  const crossing = (): number[][] => Array.from({ length: MILLION }, (_, i) => [i, MILLION + i]);
  const stays = (): Intervals => Array.from({ length: MILLION }, (_, i) => ({ start: i, end: i + 1.5 }));
  const timeLimitMs = 20_000;
  return [
    await largeCallRow('`color`, a million colors', crossing(), (all) => pool.color(all)),
    await largeCallRow('`stow`, a million stacks', crossing(), (all) => pool.stow(all, { height: 3 })),
    await largeCallRow('`fractionalColor`, a million sets', crossing(), (all) => pool.fractionalColor(all)),
    await largeCallRow('`fit`, short stays', stays(), (all) => pool.fit(all, { stacks: 2, timeLimitMs })),
  ];
}

/** What the async calls cost their host: lateness at a deadline or an abort, stalls, and time for each call. */
export async function run(): Promise<string> {
  const pool = createPool({ size: 1 });
  try {
    const warmCall = await warmCallRow(pool);
    return [
      `| Worst of ${STOPS_MS.length} runs | Deadline overrun | Abort delay | Abort to next answer | Event-loop stall |`,
      '| --- | --: | --: | --: | --: |',
      await stoppingRow(pool, { name: 'random n=10,000', intervals: slowInstance(10_000), options: {} }),
      await stoppingRow(pool, {
        name: 'random n=300, `cl`',
        intervals: random(300, 1),
        options: { method: 'cl' },
      }),
      '',
      `| Median of ${WARM_CALLS} calls | Sync | Async, warm | Added |`,
      '| --- | --: | --: | --: |',
      warmCall,
      '',
      `| Longest stall with a million intervals, ${LARGE_CALLS} calls | Median | Mean | Worst |`,
      '| --- | --: | --: | --: |',
      ...(await largeCallRows(pool)),
    ].join('\n');
  } finally {
    await pool.close();
  }
}
