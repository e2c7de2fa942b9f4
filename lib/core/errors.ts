import type { Result } from './types';

export type ErrorCode = 'INVALID_INPUT' | 'LIMIT_EXCEEDED' | 'QUEUE_FULL' | 'TIMEOUT' | 'SOLVER_FAILED';

/** Where the fault lies, as far as the message names it. */
export interface ErrorPlace {
  /** The item, from 0. */
  index?: number;
  /** The line of a file or the row of a sheet, from 1. */
  line?: number;
  /** The header of a table's column. Where there is none, the column's or the character's number, from 1. */
  column?: string | number;
}

export class CircleColoringError<Best = Result> extends Error implements ErrorPlace {
  override readonly name = 'CircleColoringError';
  readonly code: ErrorCode;
  /** With `SOLVER_FAILED`, the best result before the failure, if there was one. */
  declare readonly best?: Best;
  declare readonly index?: number;
  declare readonly line?: number;
  declare readonly column?: string | number;

  constructor(code: ErrorCode, message: string, options: ErrorPlace & { best?: Best; cause?: unknown } = {}) {
    super(message, 'cause' in options ? { cause: options.cause } : undefined);
    this.code = code;
    if (options.best) this.best = options.best;
    Object.assign(this, errorPlace(options));
  }
}

/** Those fields of a place that are set, to copy an error to another thread or into JSON. */
export function errorPlace({ index, line, column }: ErrorPlace): ErrorPlace {
  return {
    ...(index !== undefined && { index }),
    ...(line !== undefined && { line }),
    ...(column !== undefined && { column }),
  };
}

export function invalidInput(message: string, place?: ErrorPlace): CircleColoringError {
  return new CircleColoringError('INVALID_INPUT', message, place);
}

export function limitExceeded(message: string): CircleColoringError {
  return new CircleColoringError('LIMIT_EXCEEDED', message);
}

export function solverFailed(message: string): CircleColoringError {
  return new CircleColoringError('SOLVER_FAILED', message);
}
