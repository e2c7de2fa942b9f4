import { getSystemErrorMap } from 'node:util';
import { invalidInput } from '../core/errors';

/** Turns the system's refusal of a path that the user gave into bad input. Other errors pass through. */
export function fileError(error: unknown, action: 'read' | 'write', path: string): unknown {
  const reason = getSystemErrorMap().get((error as NodeJS.ErrnoException).errno ?? 0)?.[1];
  return reason ? invalidInput(`cannot ${action} ${path}: ${reason}`) : error;
}
