// The models on the caller's terms: checked input, and the caller's order.
import { toArray } from '../core/arrays';
import { invalidInput } from '../core/errors';
import { colorsById, type Diagram } from '../core/intervals/diagram';
import {
  BOOLEAN,
  HEIGHT,
  oneOf,
  readOptions,
  type Rule,
  TIME_LIMIT,
  TOUCHING,
} from '../core/intervals/options';
import { toDiagram } from '../core/intervals/rank';
import { stacksOf, unitDiagram } from '../core/intervals/units';
import { describe, isArrayLike, readIntervals, readItems, readWeights } from '../core/intervals/validate';
import type { Model } from '../solvers/addon';
import { type Solution, solveOnce } from '../solvers/highs';
import { stopAt } from '../solvers/stopper';
import type { Intervals, Items, TouchingOptions } from '../core/types';
import { allArcs } from './arcs';
import { asModel } from './as';
import type { ColoringModel } from './builder';
import { cgModel } from './cg';
import { cgHModel } from './cg-h';
import type { Form } from './chain-rows';
import { clModel } from './cl';
import { fcpModel } from './fcp';
import { isdModel } from './isd';

export interface NamedModel extends Model {
  name: string;
}

export interface DecodableModel<Answer> extends NamedModel {
  /** Turns a whole-number solution into an answer, by the caller's indexes. */
  decode(values: ArrayLike<number>): Answer;
}

export interface ModelOptions extends TouchingOptions {
  /** Build the linear relaxation. Default false. */
  relax?: boolean;
}

export interface CgOptions extends ModelOptions {
  /** Default `'flow'`. */
  form?: Form;
}

export interface SolveModelOptions {
  /** HiGHS reads its clock only between some steps, so it can overrun. Default: none. */
  timeLimitMs?: number;
  /** For an LP. Default `'simplex'`. */
  algorithm?: 'simplex' | 'interior-point';
  /** For a MIP: a value for every column. */
  start?: Float64Array;
}

const MODEL_RULES: Record<string, Rule> = { touching: TOUCHING, relax: BOOLEAN };
const CG_RULES: Record<string, Rule> = { ...MODEL_RULES, form: oneOf('endpoints', 'cliques', 'flow') };

function publish<Answer>(
  name: string,
  { model, decode }: ColoringModel,
  present: (colors: Int32Array) => Answer,
): DecodableModel<Answer> {
  return {
    ...model,
    name,
    decode(values) {
      if (!isArrayLike(values) || values.length !== model.costs.length) {
        throw invalidInput(
          `values must be an array of length ${model.costs.length}, got ${describe(values)}`,
        );
      }
      return present(decode(Float64Array.from(values)));
    },
  };
}

function publishColoring(name: string, diagram: Diagram, built: ColoringModel): DecodableModel<number[]> {
  return publish(name, built, (colors) => toArray(colorsById(diagram, colors).colors));
}

/** The paper's formulation. `decode` gives each interval's color. */
export function buildCG(intervals: Intervals, options?: CgOptions): DecodableModel<number[]> {
  const { touching, relax = false, form = 'flow' } = readOptions(options, CG_RULES);
  const diagram = toDiagram(readIntervals(intervals), touching);
  return publishColoring('CG', diagram, cgModel(allArcs('CG', diagram), form, relax));
}

/** The classical formulation. `decode` gives each interval's color. */
export function buildCL(intervals: Intervals, options?: ModelOptions): DecodableModel<number[]> {
  const { touching, relax = false } = readOptions(options, MODEL_RULES);
  const diagram = toDiagram(readIntervals(intervals), touching);
  return publishColoring('CL', diagram, clModel(diagram, relax));
}

/** The asymmetric representatives formulation. `decode` gives each interval's color. */
export function buildAS(intervals: Intervals, options?: ModelOptions): DecodableModel<number[]> {
  const { touching, relax = false } = readOptions(options, MODEL_RULES);
  const diagram = toDiagram(readIntervals(intervals), touching);
  return publishColoring('AS', diagram, asModel(diagram, relax));
}

/** CG for stacks of limited height, with one interval for each unit. `decode` gives the stacks. */
export function buildCGH(items: Items, options: CgOptions & { height: number }): DecodableModel<number[][]> {
  const rules = { ...CG_RULES, height: { ...HEIGHT, required: true } };
  const { touching, relax = false, form = 'flow', height } = readOptions(options, rules);
  const diagram = unitDiagram(readItems(items), touching);
  return publish('CG_H', cgHModel(allArcs('CG_H', diagram), height, form, relax), (colors) =>
    stacksOf(diagram, colors),
  );
}

/** The LP whose value is the weight of a heaviest crossing-free set. Weights default to 1. */
export function buildISD(
  intervals: Intervals,
  weights?: ArrayLike<number>,
  options?: TouchingOptions,
): NamedModel {
  const { touching } = readOptions(options, { touching: TOUCHING });
  const diagram = toDiagram(readIntervals(intervals), touching);
  const weightOf = readWeights(weights, diagram.size);
  return {
    ...isdModel(
      allArcs('ISD', diagram),
      Float64Array.from(diagram.ids, (id) => weightOf[id]),
    ),
    name: 'ISD',
  };
}

/** The LP whose value is the fractional chromatic number. */
export function buildFCP(intervals: Intervals, options?: TouchingOptions): NamedModel {
  const { touching } = readOptions(options, { touching: TOUCHING });
  return { ...fcpModel(allArcs('FCP', toDiagram(readIntervals(intervals), touching))), name: 'FCP' };
}

/** Solves any model on HiGHS, on the calling thread. */
export function solveModel(model: Model, options?: SolveModelOptions): Solution {
  const {
    timeLimitMs = Infinity,
    algorithm,
    start,
  } = readOptions(options, {
    timeLimitMs: TIME_LIMIT,
    algorithm: oneOf('simplex', 'interior-point'),
    start: { expected: 'a Float64Array', accepts: ArrayBuffer.isView },
  });
  if (!ArrayBuffer.isView(model?.integer)) throw invalidInput('model.integer must be a Uint8Array');
  const stopper = stopAt(performance.now() + timeLimitMs);
  try {
    return solveOnce(model, {
      stopper,
      start,
      options: algorithm === 'interior-point' ? { solver: 'ipm' } : {},
    });
  } catch (error) {
    // The binding throws plain errors, and only about its arguments.
    throw error instanceof Error && !('code' in error) ? invalidInput(`bad model: ${error.message}`) : error;
  }
}
