// Turns outcomes into Markdown, and puts it into the docs.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import type { Outcome } from './measure';

export const ROOT = path.join(__dirname, '..', '..');

export interface Settings {
  /** The whole benchmark on its own seeds, or a smaller sample for everyday runs. */
  full: boolean;
  firstSeed: number;
  /** Where pictures go. */
  imageFolder: string;
}

export const total = (values: number[]): number => values.reduce((sum, value) => sum + value, 0);
export const mean = (values: number[]): number => total(values) / values.length;
export const timesOf = (outcomes: Outcome[]): number[] => outcomes.map(({ ms }) => ms);
export const whole = (value: number): string => Math.round(value).toLocaleString('en-US');

export function median(values: number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

/** Two significant digits, and every digit before the point. */
export const rounded = (value: number): string => (value >= 9.95 ? whole(value) : value.toPrecision(2));

export function duration(ms: number): string {
  return ms >= 999.5 ? `${rounded(ms / 1000)} s` : `${rounded(ms)} ms`;
}

/** The first column is text, and the rest are figures. */
export function table(header: string[], rows: (string | number)[][]): string {
  const lines = [header, header.map((_, i) => (i === 0 ? '---' : '--:')), ...rows];
  return lines.map((cells) => `| ${cells.join(' | ')} |`).join('\n');
}

export const SUMMARY = ['Proved', 'Median', 'Mean', 'Worst', 'Peak memory'];

export function provedShare(outcomes: Outcome[]): string {
  return `${outcomes.filter(({ proved }) => proved).length} of ${outcomes.length}`;
}

export function peakMemory(outcomes: Outcome[]): string {
  const peakMb = Math.max(...outcomes.map((outcome) => outcome.peakMb));
  return peakMb > 0 ? `${whole(peakMb)} MB` : 'killed';
}

/** A run that ends unproved counts as its time limit, so a figure that rests on one is marked as a least value. */
export function summary(outcomes: Outcome[], limitMs: number): string[] {
  if (outcomes.every(({ refused }) => refused)) return ['too large', '', '', '', ''];
  const timedOut = ({ proved, ms, refused }: Outcome): boolean => !proved && (refused || ms > 0.9 * limitMs);
  const times = outcomes.map((outcome) => (timedOut(outcome) ? limitMs : outcome.ms));
  const failures = outcomes.filter(timedOut).length;
  const mark = (isLeast: boolean, ms: number): string => (isLeast ? '> ' : '') + duration(ms);
  return [
    provedShare(outcomes),
    mark(2 * failures >= outcomes.length, median(times)),
    mark(failures > 0, mean(times)),
    mark(failures > 0, Math.max(...times)),
    peakMemory(outcomes),
  ];
}

export const percent = (share: number): string => `${(100 * share).toFixed(1)}%`;

/** The gap as a share of the bound. */
export const aboveBound = ({ value = NaN, lowerBound = NaN }: Outcome): number => value / lowerBound - 1;

export function widestGap(outcomes: Outcome[]): number {
  return Math.max(...outcomes.map(({ value = Infinity, lowerBound = 0 }) => value - lowerBound));
}

export function hardware(): string {
  const memory = whole(os.totalmem() / 2 ** 30);
  return `${os.availableParallelism()} cores of an ${os.cpus()[0].model.trim()}, ${memory} GiB, ${os.type()} ${os.arch()}, Node ${process.versions.node}.`;
}

export function save(file: string, text: string): void {
  mkdirSync(path.dirname(file), { recursive: true });
  writeFileSync(file, text);
}

/** Replaces what stands between `<!-- name -->` and the next `<!-- end -->` in a page of the docs. */
export function updateDocs(page: string, name: string, markdown: string): void {
  const file = path.join(ROOT, 'docs', page);
  const section = new RegExp(`(<!-- ${name} -->\n)[^]*?(<!-- end -->)`);
  save(
    file,
    readFileSync(file, 'utf8').replace(section, (_, open, close) => `${open}${markdown}\n${close}`),
  );
}
