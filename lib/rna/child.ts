// The process that `assignLevelsInChild` starts. It takes one request, and exits when that is done.
import { CircleColoringError, type ErrorCode } from '../errors';
import { stopAt, type Stopper } from '../solvers/stopper';
import { assignLevels } from './assign';
import type { BasePair, RnaLevels } from './types';

export interface Request {
  structures: (readonly BasePair[])[];
  timeLimitMs: number;
  parentId: number;
}

export type Reply = { index: number; result: RnaLevels } | { code: ErrorCode; message: string };

/** Building a result takes a pass over all its pairs, so quick improvements are sent as one. */
const REPORT_EVERY_MS = 50;

function send(reply: Reply): Promise<void> {
  return new Promise((sent) => process.send!(reply, () => sent()));
}

async function solveAll({ structures, timeLimitMs, parentId }: Request): Promise<void> {
  const clock = stopAt(performance.now() + timeLimitMs);
  let unsent: (() => Reply) | undefined;
  let due = 0;
  const stopper: Stopper = {
    remainingMs: clock.remainingMs,
    shouldStop() {
      // The event loop does not turn during a solve, so these polls are the only chance to report.
      if (unsent && performance.now() >= due) {
        void send(unsent());
        unsent = undefined;
        due = performance.now() + REPORT_EVERY_MS;
      }
      return clock.shouldStop() || process.ppid !== parentId;
    },
  };
  for (const [index, pairs] of structures.entries()) {
    const result = assignLevels(pairs, stopper, (best, urgent) => {
      unsent = () => ({ index, result: best() });
      if (urgent) due = 0;
    });
    unsent = undefined;
    // Waiting keeps answers from piling up here, where a kill would lose them.
    await send({ index, result });
    if (stopper.shouldStop()) return;
  }
}

process.once('message', async (request: Request) => {
  try {
    await solveAll(request);
  } catch (error) {
    if (!(error instanceof CircleColoringError)) throw error;
    await send({ code: error.code, message: error.message });
  }
});
