// A program written against the first release. It is compiled and never run. Add to it, but change nothing in it.
import * as cc from 'circle-coloring';
import * as formats from 'circle-coloring/formats';
import { ageev, kostochka, random } from 'circle-coloring/instances';
import * as models from 'circle-coloring/models';

const interval: cc.Interval = { start: new Date(0), end: new Date(1) };
const item: cc.Item = { start: 0, end: 1, count: 2 };
const intervals: cc.Intervals = [interval, [0, 1], ...random(9, 1), ...kostochka(2), ...ageev()];
const items: cc.Items = [item, [0, 1]];
const columns: cc.Items = { starts: new Float64Array(1), ends: [1], counts: [1] };
const touching: cc.Touching = 'cross';
const method: cc.Method = 'as';
const plain: cc.TouchingOptions = { touching };
const onProgress = (progress: cc.Progress): [string, number] => [
  progress.phase,
  progress.lowerBound + progress.upperBound + progress.elapsedMs,
];
const signal = new AbortController().signal;
const options: cc.Options = { timeLimitMs: 1, signal, onProgress, seed: 1, threads: 1, method, touching };
const stowOptions: cc.StowOptions = { height: 2, method: 'cg' };
export const height: number = stowOptions.height;
export interface Extended extends cc.StowOptions, cc.PoolOptions {}

const coloring: cc.Coloring = cc.colorSync(intervals, options);
const stowage: cc.Stowage = cc.stowSync(columns, stowOptions);
const cover: cc.FractionalColoring = cc.fractionalColorSync(intervals);
const bounded: cc.Bounded = stowage;
const certificate: cc.Certificate = bounded.certificate;
const set: cc.WeightedSet = cc.maxWeightIndependentSet(intervals, [1], plain);
export const proof: 'certificate' | 'search' = bounded.proof;
export const status: 'optimal' | 'feasible' = cover.status;
export const lists: number[][] = [
  coloring.colors,
  certificate.weights,
  set.members,
  cover.sets[0].members,
  cc.maxClique(intervals, plain),
  ...stowage.stacks,
];

/** A result is one of three kinds, and a program may tell them apart by their fields. */
export function countOf(result: cc.Result): number {
  if ('colors' in result) return result.colorCount + result.certificate.maxWeight;
  return 'stacks' in result ? result.stackCount : result.value + result.lowerBound;
}

const verifyOptions: cc.VerifyOptions = { height: 2, touching };
const verdict: cc.Verdict = cc.verify(items, stowage, verifyOptions);
export const checked: [boolean, boolean, string[]] = [verdict.valid, verdict.boundChecked, verdict.problems];

export async function serve(limits: cc.PoolOptions = { size: 1, maxQueue: 1, memoryLimitMb: 1 }) {
  const pool: cc.Pool = cc.createPool(limits);
  try {
    const all: [cc.Coloring, cc.Stowage, cc.FractionalColoring][] = [
      [await cc.color(intervals), await cc.stow(items, stowOptions), await cc.fractionalColor(intervals)],
      [await pool.color(intervals), await pool.stow(items, stowOptions), await pool.fractionalColor([])],
    ];
    return all.length;
  } catch (error) {
    if (!(error instanceof cc.CircleColoringError)) throw error;
    const code: cc.ErrorCode = error.code;
    const best: cc.Result | undefined = error.best;
    throw new cc.CircleColoringError(code, 'again', { best, cause: error });
  } finally {
    await pool.close();
  }
}

const pairs: cc.BasePair[] = [[0, 1]];
const levels: cc.RnaLevels = cc.rnaLevelsSync(pairs, { timeLimitMs: 1 });
export const sizes: number[] = [levels.levelCount, levels.lowerBound, ...levels.levelSizes, ...levels.levels];

const form: models.Form = 'cliques';
const modelOptions: models.ModelOptions = { relax: true, touching };
const cgOptions: models.CgOptions = { ...modelOptions, form };
const decodable: models.DecodableModel<number[]>[] = [
  models.buildCG(intervals, cgOptions),
  models.buildCL(intervals, modelOptions),
  models.buildAS(intervals),
];
const named: models.NamedModel[] = [models.buildISD(intervals, [1], plain), models.buildFCP(intervals)];
const model: models.Model = named[0];
const solveOptions: models.SolveModelOptions = { timeLimitMs: 1, algorithm: 'interior-point' };
const solution: models.Solution = models.solveModel(model, solveOptions);
export const solveStatus: models.SolveStatus = solution.status;
export const buffers: Float64Array[] = [solution.duals, solution.reducedCosts, model.costs, model.rowLower];
export const decoded: number[][] = [
  decodable[0].decode(solution.values),
  ...models.buildCGH(items, { height: 2 }).decode(solution.values),
];

const dateOrder: formats.DateOrder = 'dmy';
const decimal: formats.DecimalMark = 'comma';
const readOptions: formats.ReadOptions = {
  ...{ name: 'a', startColumn: 'a', endColumn: 'b', countColumn: false, route: ['a'], chords: true },
  ...{ dateOrder, decimal, timeZone: 'UTC', encoding: 'utf8', sheet: 'a', keepZeroCounts: true },
};
const read: formats.Table = formats.readTable(new Uint8Array(), readOptions);
const axis: formats.Axis = (position: number) => String(position);
const { rows, startColumn, endColumn, delimiter, notes } = read;
const table: formats.Table = {
  ...{ intervals: read.intervals, columns: read.columns, rows, startColumn, endColumn },
  ...{ axis, delimiter, notes },
};
const picture: formats.PictureOptions = { title: 'a', labels: ['a'], axis: read.axis };
const rnaOptions: formats.ReadRnaOptions = { name: 'a', encoding: 'utf8' };
const strands: formats.RnaStrand[] = formats.readRna('', rnaOptions)[0].strands;
const structure: formats.RnaStructure = { name: 'a', sequence: '', strands, pairs, missing: [] };
export const texts: string[] = [
  models.toMps(named[0]),
  ...models.mpsChunks(named[1]),
  ...formats.writeTable(table, coloring),
  formats.dotBracket(structure, levels),
  formats.writeDotBracket(structure, levels),
  formats.drawArcDiagram([{ structure, result: levels }]),
  formats.drawChordDiagram(table.intervals, coloring, picture),
  formats.drawTimeline(intervals, coloring),
  formats.drawStowage(items, stowage, picture),
  formats.drawFractionalColoring(intervals, cover, picture),
];
