import { spawnSync } from 'node:child_process';
import path from 'node:path';
import { colorSync, type FitItems, type FitOptions, fitSync, verify } from 'circle-coloring';
import { random } from 'circle-coloring/instances';
import { DEPOTS } from '../harness/depots';
import { seeds } from '../harness/instances';
import type { Outcome } from '../harness/measure';
import { peakMb } from '../harness/memory';
import {
  duration,
  mean,
  median,
  provedShare,
  rounded,
  type Settings,
  SUMMARY,
  summary,
  table,
  timesOf,
  widestGap,
} from '../harness/report';
import type { Assignment } from '../peers/assignment';

type Family = keyof typeof DEPOTS;

/** The instances in the full run and in the quick one, and how many of them the MIP gets in the full run. */
const FAMILIES: {
  name: string;
  family: Family;
  limitMs: number;
  full: number;
  quick: number;
  peer: number;
}[] = [
  {
    name: 'A night, 60 trams on 13 tracks',
    family: 'tramNight',
    limitMs: 5000,
    full: 100,
    quick: 5,
    peer: 7,
  },
  {
    name: 'A night, 300 buses in 40 lanes',
    family: 'busNight',
    limitMs: 10_000,
    full: 20,
    quick: 1,
    peer: 3,
  },
  { name: 'A week of the trams', family: 'tramWeek', limitMs: 10_000, full: 10, quick: 1, peer: 3 },
];
const RANDOM = { size: 700, fewer: 5, limitMs: 10_000, full: 10 };
/** How far past its limit the MIP may run before it is killed. */
const OVERRUN_MS = 3000;

function check(items: FitItems, result: Parameters<typeof verify>[1], stacks: FitOptions['stacks']): void {
  const [problem] = verify(items, result, { stacks }).problems;
  if (problem) throw new Error(`a wrong answer: ${problem}`);
}

function ours(items: FitItems, stacks: FitOptions['stacks'], timeLimitMs: number): Outcome {
  const began = performance.now();
  const result = fitSync(items, { stacks, timeLimitMs });
  const ms = performance.now() - began;
  check(items, result, stacks);
  const { status, penalty, lowerBound, proof } = result;
  return {
    ms,
    peakMb: peakMb(),
    proved: status === 'optimal',
    value: penalty,
    lowerBound,
    bySearch: proof === 'search',
  };
}

function theirs(family: Family, seed: number, limitMs: number): Outcome {
  const { items, stacks } = DEPOTS[family](seed);
  const args = [
    path.join(__dirname, '..', 'peers', 'assignment-main'),
    family,
    String(seed),
    String(limitMs),
  ];
  const { stdout, stderr, status, error } = spawnSync(process.execPath, args, {
    timeout: limitMs + OVERRUN_MS,
    killSignal: 'SIGKILL',
  });
  if (error) return { ms: limitMs, peakMb: 0, proved: false, value: items.length };
  if (status !== 0) throw new Error(`the MIP failed: ${stderr}`);
  const answer: Assignment & { ms: number } = JSON.parse(String(stdout));
  const placed = new Set(answer.stacks.flat());
  const leftOut = [...items.keys()].filter((item) => !placed.has(item));
  check(items, { stacks: answer.stacks, leftOut }, stacks);
  return { ms: Math.min(answer.ms, limitMs), peakMb: 0, proved: answer.proved, value: leftOut.length };
}

const leftOut = (outcomes: Outcome[]): string => rounded(mean(outcomes.map(({ value }) => value!)));

function ownRow(name: string, outcomes: Outcome[], limitMs: number): (string | number)[] {
  const bySearch = outcomes.filter((outcome) => outcome.bySearch).length;
  return [name, ...summary(outcomes, limitMs), leftOut(outcomes), bySearch, widestGap(outcomes)];
}

function peerRow(name: string, own: Outcome[], peer: Outcome[]): (string | number)[] {
  const least = 2 * peer.filter(({ proved }) => !proved).length >= peer.length ? '> ' : '';
  const ratio = median(timesOf(peer)) / median(timesOf(own));
  const worse = own.filter(({ value }, i) => value! > peer[i].value!).length;
  return [
    name,
    provedShare(peer),
    least + duration(median(timesOf(peer))),
    least + rounded(ratio),
    leftOut(peer),
    leftOut(own),
    worse,
  ];
}

export async function run({ full, firstSeed }: Settings): Promise<string> {
  // So that the engine has compiled the code.
  for (const { items, stacks } of seeds(0, 5).map(DEPOTS.tramNight)) ours(items, stacks, 1000);

  const [rows, peerRows]: (string | number)[][][] = [[], []];
  for (const { name, family, limitMs, ...counts } of FAMILIES) {
    const depots = seeds(firstSeed, full ? counts.full : counts.quick).map(DEPOTS[family]);
    const own = depots.map(({ items, stacks }) => ours(items, stacks, limitMs));
    rows.push(ownRow(name, own, limitMs));
    const peer = seeds(firstSeed, full ? counts.peer : 1).map((seed) =>
      theirs(family, seed, full ? limitMs : 1000),
    );
    peerRows.push(peerRow(name, own.slice(0, peer.length), peer));
  }
  const { size, fewer, limitMs } = RANDOM;
  const outcomes = seeds(firstSeed, full ? RANDOM.full : 1).map((seed) => {
    const intervals = random(size, seed);
    return ours(intervals, colorSync(intervals, { timeLimitMs: limitMs }).colorCount - fewer, limitMs);
  });
  rows.push(ownRow(`Random n=${size}, ${fewer} colors short`, outcomes, limitMs));

  return [
    table(['Instances', ...SUMMARY, 'Mean left out', 'Proofs by search', 'Widest gap'], rows),
    table(
      [
        'Beside the assignment MIP',
        'It proves',
        'Its median',
        'Times ours',
        'It leaves out',
        'We leave out',
        'We are worse on',
      ],
      peerRows,
    ),
  ].join('\n\n');
}
