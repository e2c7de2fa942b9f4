import { CircleColoringError, errorPlace } from '../../core/errors';
import type { Outcome } from './task';

export function failure(error: unknown): Outcome {
  if (error instanceof CircleColoringError)
    return { error: { code: error.code, message: error.message, ...errorPlace(error) } };
  return {
    error: { code: 'SOLVER_FAILED', message: error instanceof Error ? error.message : String(error) },
  };
}
