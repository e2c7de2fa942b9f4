import { CircleColoringError } from '../../core/errors';
import type { Outcome } from './task';

export function failure(error: unknown): Outcome {
  const code = error instanceof CircleColoringError ? error.code : 'SOLVER_FAILED';
  return { error: { code, message: error instanceof Error ? error.message : String(error) } };
}
