import { CommanderError } from 'commander';
import { CircleColoringError } from '../core/errors';
import { report } from './terminal';

export const EXIT = { answer: 0, failure: 1, badInput: 2, interrupted: 130 } as const;

/** Reports the error that ended a command, and gives the exit status for it. */
export function exitStatusAfter(error: unknown): number {
  // Commander has printed its own message, or the help.
  if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.answer : EXIT.badInput;
  if (error instanceof CircleColoringError) {
    report(`error: ${error.message}`);
    return error.code === 'INVALID_INPUT' || error.code === 'LIMIT_EXCEEDED' ? EXIT.badInput : EXIT.failure;
  }
  const isBug = error instanceof Error && !('syscall' in error);
  report(isBug ? `unexpected ${error.stack}` : `error: ${(error as Error).message ?? error}`);
  return EXIT.failure;
}
