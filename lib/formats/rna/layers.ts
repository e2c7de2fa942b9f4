// Some programs write a pseudoknot as several lines of brackets, one for each layer. Others write one line for each
// of several structures. Layers never share a paired base, and other foldings of one molecule nearly always do.
import { crossingPairCount } from '../../core/intervals/crossings';
import { toDiagram } from '../../core/intervals/rank';
import { readIntervals } from '../../core/intervals/validate';
import type { BasePair } from '../../core/types';
import { errorAt, type Line } from './lines';
import type { DotBracketRecord } from './records';
import type { RnaStructure } from './structure';

export interface Candidate {
  structure: RnaStructure;
  record: DotBracketRecord;
}

const lineOf = ({ record }: Candidate): Line => record.parts[0].line;
const shapeOf = ({ structure }: Candidate): string => structure.strands.map(({ length }) => length).join();
const crossingsOf = (pairs: readonly BasePair[]): number =>
  crossingPairCount(toDiagram(readIntervals(pairs)));

/** `layers` is the user's word on lines that may be either. */
export function mergeLayers(candidates: readonly Candidate[], layers: boolean | undefined): RnaStructure[] {
  const runs: Candidate[][] = [];
  for (const candidate of candidates) {
    if (candidate.record.layer) runs.at(-1)!.push(candidate);
    else runs.push([candidate]);
  }
  return runs.flatMap((run) => {
    const isOne = run.length > 1 && (run[1].record.layer === 'sure' || (layers ?? lookLikeLayers(run)));
    return isOne ? merge(run) : run.map(({ structure }) => structure);
  });
}

function lookLikeLayers(run: readonly Candidate[]): boolean {
  if (run.some((layer) => shapeOf(layer) !== shapeOf(run[0])) || firstClash(run)) return false;
  const paired = run.filter(({ structure }) => structure.pairs.length > 0);
  if (paired.length < 2) return false;
  // A structure of its own would begin with round brackets.
  if (paired.slice(1).every(({ record }) => record.parts.every(({ symbols }) => !symbols.includes('('))))
    return true;

  const lists = paired.map(({ structure }) => structure.pairs);
  if (crossingsOf(lists.flat()) === lists.reduce((sum, pairs) => sum + crossingsOf(pairs), 0)) return false;
  // Bare lines are SimRNA's format. Below a sequence, a list of foldings looks just the same.
  if (!run[0].record.sequence) return true;
  throw errorAt(
    lineOf(run[0]),
    `these ${run.length} lines share no paired base, so they may be layers of one structure: give --layers to merge them, or --no-layers`,
  );
}

function firstClash(run: readonly Candidate[]): { layer: Candidate; base: number } | undefined {
  const taken = new Set<number>();
  for (const layer of run) {
    for (const base of layer.structure.pairs.flat()) {
      if (taken.has(base)) return { layer, base };
      taken.add(base);
    }
  }
  return undefined;
}

function merge(run: readonly Candidate[]): RnaStructure {
  const [first] = run;
  const odd = run.find((layer) => shapeOf(layer) !== shapeOf(first));
  if (odd)
    throw errorAt(lineOf(odd), `this layer has ${shapeOf(odd)} bases, but the first has ${shapeOf(first)}`);
  const clash = firstClash(run);
  if (clash) throw errorAt(lineOf(clash.layer), `base ${clash.base + 1} is paired in an earlier layer too`);

  const { reading, number } = lineOf(first);
  reading.note(`took ${run.length} lines as layers of one structure`, { line: number });
  const pairs = run.flatMap(({ structure }) => structure.pairs).sort((a, b) => a[0] - b[0]);
  const paired = new Set(pairs.flat());
  return { ...first.structure, pairs, missing: first.structure.missing.filter((base) => !paired.has(base)) };
}
