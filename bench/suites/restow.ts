import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { dataFiles, NO_DATA } from '../harness/data';
import type { Outcome } from '../harness/measure';
import { mean, provedShare, type Settings, SUMMARY, summary, table, widestGap } from '../harness/report';

const LIMIT_MS = 10_000;
/** Everyday runs take every so many of the voyages, with a shorter limit. */
const SAMPLE = { step: 13, limitMs: 1000 };
/** Mean restows by ports, over five seeds: Parreño-Torres, Alvarez-Valdes and Parreño (2019). */
const PUBLISHED: Record<number, [model: number, grasp: number]> = {
  4: [0.06, 0.1],
  6: [0.62, 0.7],
  8: [1.17, 1.3],
  10: [2.48, 3.1],
  12: [7.44, 5.0],
  14: [19.05, 7.6],
  16: [68.03, 11.6],
};

interface Compared extends Outcome {
  value: number;
  lowerBound: number;
  ports: number;
  /** CPLEX's restows, and whether it proved them. */
  theirs: number;
  isOptimum: boolean;
}

function solve(files: string[], limitMs: number): Outcome[] {
  const child = path.join(__dirname, '..', 'harness', 'restow-child.js');
  return JSON.parse(execFileSync(process.execPath, [child, String(limitMs), ...files], { encoding: 'utf8' }));
}

function compare(files: string[], outcomes: Outcome[]): Compared[] {
  const lines = readFileSync(path.join(files[0], '..', '..', 'set_2-rehandles.tsv'), 'utf8').split('\n');
  return files.map((file, i) => {
    const name = path.basename(file);
    const [, theirs, proved] = lines.find((line) => line.startsWith(`${name}\t`))!.split('\t');
    const ports = Number.parseInt(name.slice(1));
    return { ...outcomes[i], ports, theirs: Number(theirs), isOptimum: proved === 'yes' } as Compared;
  });
}

const meanOf = (outcomes: Outcome[], field: 'value' | 'lowerBound' | 'theirs'): string =>
  mean(outcomes.map((outcome) => (outcome as Compared)[field])).toFixed(2);

function besideCplex(name: string, voyages: Compared[]): (string | number)[] {
  const count = (test: (voyage: Compared) => boolean): number => voyages.filter(test).length;
  return [
    name,
    voyages.length,
    count(({ value, theirs }) => value < theirs),
    count(({ value, theirs }) => value === theirs),
    count(({ value, theirs }) => value > theirs),
    count(({ lowerBound, theirs }) => lowerBound > theirs),
    count(({ proved, bySearch }) => proved && !bySearch),
    count(({ proved, bySearch }) => proved && bySearch === true),
  ];
}

export async function run({ full }: Settings): Promise<string> {
  const limitMs = full ? LIMIT_MS : SAMPLE.limitMs;
  const voyages = (set: string, name: RegExp): string[] =>
    dataFiles('stowage', set)
      .filter((file) => name.test(file) && file.endsWith(`_Seed${full ? 3 : 1}.txt`))
      .filter((_, i) => full || i % SAMPLE.step === 0);
  const files = voyages('set_2', /_C\d+_/);
  if (files.length === 0) return NO_DATA;
  const small = compare(files, solve(files, limitMs));
  const large = solve(voyages('set_1', /_C(200|1000|2000)_/), limitMs);

  const totals = Object.entries({ 'Set 2': small, 'Set 1': large }).map(([name, outcomes]) => [
    name,
    ...summary(outcomes, limitMs),
    meanOf(outcomes, 'value'),
    Math.max(...outcomes.map(({ value }) => value!)),
    widestGap(outcomes),
  ]);
  const byPorts = Object.entries(PUBLISHED).flatMap(([ports, [model, grasp]]) => {
    const group = small.filter((voyage) => voyage.ports === Number(ports));
    const means = (['value', 'lowerBound', 'theirs'] as const).map((field) => meanOf(group, field));
    return group.length > 0
      ? [[ports, provedShare(group), ...means, model.toFixed(2), grasp.toFixed(1)]]
      : [];
  });
  return [
    table(['Voyages', ...SUMMARY, 'Mean restows', 'Most restows', 'Widest gap'], totals),
    table(
      [
        'Set 2, beside CPLEX',
        'Voyages',
        'Fewer',
        'As many',
        'More',
        'Bound above it',
        'Proved by certificate',
        'By search',
      ],
      [
        besideCplex(
          'It proved the optimum',
          small.filter(({ isOptimum }) => isOptimum),
        ),
        besideCplex(
          'It left them open',
          small.filter(({ isOptimum }) => !isOptimum),
        ),
      ],
    ),
    table(
      [
        'Ports',
        'Proved',
        'Mean restows',
        'Mean bound',
        'CPLEX, same voyages',
        'CPLEX, five seeds',
        'GRASP, five seeds',
      ],
      byPorts,
    ),
  ].join('\n\n');
}
