// The models on the caller's terms: checked input, and the caller's order.
import { groupBy, largest, toArray } from '../core/arrays';
import { invalidInput } from '../core/errors';
import { ROOT } from '../core/graph/heaviest-set';
import { colorsById, type Diagram } from '../core/intervals/diagram';
import { BOOLEAN, HEIGHT, oneOf, readOptions, type Rule, TOUCHING } from '../core/intervals/options';
import { toDiagram } from '../core/intervals/rank';
import { stacksOf, unitDiagram } from '../core/intervals/units';
import { describe, isArrayLike, readIntervals, readItems, readWeights } from '../core/intervals/validate';
import type { Model } from '../solvers/addon';
import type { Intervals, Items, TouchingOptions } from '../core/types';
import { allArcs } from './arcs';
import { asModel } from './as';
import type { ColoringModel, Symbolic } from './builder';
import { cgModel } from './cg';
import { cgHModel } from './cg-h';
import type { Form } from './chain-rows';
import { clModel } from './cl';
import { fcpModel } from './fcp';
import { isdModel } from './isd';

export interface NamedModel extends Model {
  name: string;
  /** With the option `names`: the paper's symbol for each column, such as `x_0_3`. */
  columnNames?: string[];
}

export interface DecodableModel<Answer> extends NamedModel {
  /** Turns a whole-number solution into an answer, by the caller's indexes. */
  decode(values: ArrayLike<number>): Answer;
}

export interface NamingOptions extends TouchingOptions {
  /** Give the model `columnNames`, which its MPS then uses. Default false. */
  names?: boolean | undefined;
}

export interface ModelOptions extends NamingOptions {
  /** Build the linear relaxation. Default false. */
  relax?: boolean | undefined;
}

export interface CgOptions extends ModelOptions {
  /** Default `'flow'`. */
  form?: Form | undefined;
}

const NAMING_RULES: Record<string, Rule> = { touching: TOUCHING, names: BOOLEAN };
const MODEL_RULES: Record<string, Rule> = { ...NAMING_RULES, relax: BOOLEAN };
const CG_RULES: Record<string, Rule> = { ...MODEL_RULES, form: oneOf('endpoints', 'cliques', 'flow') };

/** As in the paper, the root is 0 and intervals count from 1. They are in the caller's order, unit by unit. */
function named(name: string, built: Symbolic, { ids }: Diagram, names: boolean | undefined): NamedModel {
  if (!names) return { ...built.model, name };
  const numbers = new Int32Array(ids.length);
  groupBy(ids, largest(ids) + 1).items.forEach((i, place) => (numbers[i] = place + 1));
  return { ...built.model, name, columnNames: built.columnNames((i) => (i === ROOT ? 0 : numbers[i])) };
}

function checkedDecode({ model, decode }: ColoringModel, values: unknown): Int32Array {
  if (!isArrayLike(values) || values.length !== model.costs.length) {
    throw invalidInput(`values must be an array of length ${model.costs.length}, got ${describe(values)}`);
  }
  return decode(Float64Array.from(values as ArrayLike<number>));
}

function buildColoring(
  name: string,
  intervals: Intervals,
  { touching, names }: NamingOptions,
  build: (diagram: Diagram) => ColoringModel & Symbolic,
): DecodableModel<number[]> {
  const diagram = toDiagram(readIntervals(intervals), touching);
  const built = build(diagram);
  return {
    ...named(name, built, diagram, names),
    decode: (values) => toArray(colorsById(diagram, checkedDecode(built, values)).colors),
  };
}

/** The paper's formulation. `decode` gives each interval's color. */
export function buildCG(intervals: Intervals, options?: CgOptions): DecodableModel<number[]> {
  const { relax = false, form = 'flow', ...rest } = readOptions(options, CG_RULES);
  return buildColoring('CG', intervals, rest, (diagram) => cgModel(allArcs('CG', diagram), form, relax));
}

/** The classical formulation. `decode` gives each interval's color. */
export function buildCL(intervals: Intervals, options?: ModelOptions): DecodableModel<number[]> {
  const { relax = false, ...rest } = readOptions(options, MODEL_RULES);
  return buildColoring('CL', intervals, rest, (diagram) => clModel(diagram, relax));
}

/** The asymmetric representatives formulation. `decode` gives each interval's color. */
export function buildAS(intervals: Intervals, options?: ModelOptions): DecodableModel<number[]> {
  const { relax = false, ...rest } = readOptions(options, MODEL_RULES);
  return buildColoring('AS', intervals, rest, (diagram) => asModel(diagram, relax));
}

/** CG for stacks of limited height, with one interval for each unit. `decode` gives the stacks. */
export function buildCGH(items: Items, options: CgOptions & { height: number }): DecodableModel<number[][]> {
  const rules = { ...CG_RULES, height: { ...HEIGHT, required: true } };
  const { touching, names, relax = false, form = 'flow', height } = readOptions(options, rules);
  const diagram = unitDiagram(readItems(items), touching);
  const built = cgHModel(allArcs('CG_H', diagram), height, form, relax);
  return {
    ...named('CG_H', built, diagram, names),
    decode: (values) => stacksOf(diagram, checkedDecode(built, values)),
  };
}

/** The LP whose value is the weight of a heaviest crossing-free set. Weights default to 1. */
export function buildISD(
  intervals: Intervals,
  weights?: ArrayLike<number>,
  options?: NamingOptions,
): NamedModel {
  const { touching, names } = readOptions(options, NAMING_RULES);
  const diagram = toDiagram(readIntervals(intervals), touching);
  const weightOf = readWeights(weights, diagram.size);
  const inOrder = Float64Array.from(diagram.ids, (id) => weightOf[id]);
  return named('ISD', isdModel(allArcs('ISD', diagram), inOrder), diagram, names);
}

/** The LP whose value is the fractional chromatic number. */
export function buildFCP(intervals: Intervals, options?: NamingOptions): NamedModel {
  const { touching, names } = readOptions(options, NAMING_RULES);
  const diagram = toDiagram(readIntervals(intervals), touching);
  return named('FCP', fcpModel(allArcs('FCP', diagram)), diagram, names);
}
