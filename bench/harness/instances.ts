// Instances are named by small specs, so that each measuring process builds its own.
import { readFileSync } from 'node:fs';
import type { Items } from 'circle-coloring';
import { readTable } from 'circle-coloring/formats';
import { ageev, kostochka, random } from 'circle-coloring/instances';
import { toDiagram } from '../../dist/core/intervals/rank';
import { readIntervals } from '../../dist/core/intervals/validate';
import { Random } from '../../dist/core/random';
import { type Chords, FAMILIES, type Family } from './families';

export type Spec = { seed: number; height?: number } & (
  | { family: 'random' | 'short stays'; n: number }
  | { family: 'kostochka'; m: number }
  | { family: 'ageev' }
  | { family: 'file' | 'disguised file'; path: string }
  | { family: 'generated'; name: Family; size?: number }
);

export interface Instance {
  items: Items;
  height?: number;
}

/** The same graph on the points from 0 to 2n - 1. */
export function ranked(items: unknown): Chords {
  const { start, end } = toDiagram(readIntervals(items));
  return Array.from(start, (from, i) => [from, end[i]]);
}

/** The same graph in another order, cut at another point of the circle. */
function disguised(intervals: [number, number][], seed: number): [number, number][] {
  const generator = new Random(seed);
  const points = 2 * intervals.length;
  const turn = generator.below(points);
  return generator.shuffle(
    intervals.map(([a, b]): [number, number] => [(a + turn) % points, (b + turn) % points]),
  );
}

/** Interval i starts near i, and lasts 1 to 13. */
function shortStays(n: number, seed: number): Items {
  const generator = new Random(seed);
  const starts = Float64Array.from({ length: n }, (_, i) => i + generator.fraction());
  return { starts, ends: starts.map((start) => start + 1 + 12 * generator.fraction()) };
}

export function build(spec: Spec): Instance {
  const { seed, height } = spec;
  switch (spec.family) {
    case 'random':
      return { items: random(spec.n, seed), height };
    case 'short stays':
      return { items: shortStays(spec.n, seed), height };
    case 'kostochka':
      return { items: disguised(kostochka(spec.m), seed), height };
    case 'ageev':
      return { items: disguised(ageev(), seed), height };
    case 'generated': {
      const generator = new Random(seed);
      const n = spec.size ?? 300 + generator.below(701);
      return { items: disguised(ranked(FAMILIES[spec.name](n, generator)), seed) };
    }
    case 'disguised file':
      return { items: disguised(ranked(readTable(readFileSync(spec.path)).intervals), seed) };
    case 'file': {
      const table = readTable(readFileSync(spec.path), { name: spec.path });
      return { items: table.intervals, height: height ?? table.height };
    }
  }
}

export function seeds(first: number, count: number): number[] {
  return Array.from({ length: count }, (_, i) => first + i);
}

export function randomSpecs(n: number, first: number, count: number, height?: number): Spec[] {
  return seeds(first, count).map((seed) => ({ family: 'random', n, seed, height }));
}
