import type { Result } from './types';

export type ErrorCode = 'INVALID_INPUT' | 'LIMIT_EXCEEDED' | 'QUEUE_FULL' | 'TIMEOUT' | 'SOLVER_FAILED';

export class CircleColoringError<Best = Result> extends Error {
  override readonly name = 'CircleColoringError';
  readonly code: ErrorCode;
  /** With `SOLVER_FAILED`, the best result before the failure, if there was one. */
  declare readonly best?: Best;

  constructor(code: ErrorCode, message: string, options: { best?: Best; cause?: unknown } = {}) {
    super(message, 'cause' in options ? { cause: options.cause } : undefined);
    this.code = code;
    if (options.best) this.best = options.best;
  }
}

export function invalidInput(message: string): CircleColoringError {
  return new CircleColoringError('INVALID_INPUT', message);
}

export function limitExceeded(message: string): CircleColoringError {
  return new CircleColoringError('LIMIT_EXCEEDED', message);
}

export function solverFailed(message: string): CircleColoringError {
  return new CircleColoringError('SOLVER_FAILED', message);
}
