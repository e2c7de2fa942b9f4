// Every kind of result, with its checker.
import { invalidInput } from '../core/errors';
import { readIntervals } from '../core/intervals/validate';
import type { Coloring, FractionalColoring, RnaLevels, VerifyOptions } from '../core/types';
import { checkColoring } from './coloring';
import { verifyFit } from './fit';
import { checkFractional } from './fractional';
import { Instance } from './instance';
import { checkRefutation } from './refutation';
import { verifyRestowage } from './restow';
import { checkLevels, checkLevelsBound } from './rna';
import { verifyStowage } from './stowage';
import type { Wording } from './wording';

export interface Kind {
  /** Throws for bad input or options, and lists what is wrong with the result, which may be any object. */
  check(input: unknown, result: never, options: VerifyOptions, wording: Wording): string[];
  /** The fields that it checks. The first tells the kind, and the second holds the answer. */
  fields: string[];
  /** The limits that it holds the answer to. Any other that is given is checked as for a bare plan. */
  limits: string[];
}

export const BOUND_FIELDS = ['status', 'lowerBound', 'certificate', 'proof'];

export const RESTOWS: Kind = {
  check(input, result, options, wording) {
    if (options.capacity !== undefined) throw invalidInput('restows take option height, and no capacity');
    return verifyRestowage(input, result, options, wording);
  },
  fields: ['restowCount', 'stacks', 'moves', ...BOUND_FIELDS],
  limits: ['stacks', 'height'],
};

export const KINDS: Kind[] = [
  { check: verifyStowage, fields: ['stackCount', 'stacks', ...BOUND_FIELDS], limits: ['height', 'capacity'] },
  {
    check: verifyFit,
    fields: ['leftOut', 'stacks', 'penalty', ...BOUND_FIELDS],
    limits: ['stacks', 'capacity'],
  },
  RESTOWS,
  { check: verifyColoring, fields: ['colorCount', 'colors', 'refutation', ...BOUND_FIELDS], limits: [] },
  { check: verifyLevels, fields: ['levelCount', 'levels', 'levelSizes', 'status', 'lowerBound'], limits: [] },
  { check: verifyFractional, fields: ['value', 'sets', 'status', 'lowerBound', 'certificate'], limits: [] },
];

function verifyColoring(input: unknown, result: Coloring, { touching }: VerifyOptions): string[] {
  const instance = new Instance(readIntervals(input), touching);
  const { refutation, lowerBound, proof } = result;
  const problems = checkColoring(instance, result);
  if (refutation === undefined) return problems;
  const [fault] = checkRefutation(instance, refutation);
  if (fault) problems.push(fault);
  else if (proof === 'search' && typeof lowerBound === 'number' && lowerBound > refutation.colorCount + 1)
    problems.push(`lowerBound is ${lowerBound}, but the refutation proves only ${refutation.colorCount + 1}`);
  return problems;
}

function verifyLevels(input: unknown, result: RnaLevels, { touching }: VerifyOptions): string[] {
  const problems = checkLevels(new Instance(readIntervals(input), touching), result);
  return problems.length > 0 ? problems : checkLevelsBound(result);
}

function verifyFractional(input: unknown, result: FractionalColoring, { touching }: VerifyOptions): string[] {
  return checkFractional(new Instance(readIntervals(input), touching), result);
}
