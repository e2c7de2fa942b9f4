// HiGHS cannot be interrupted in some phases. In a process of its own it can be killed, and the best
// answers that it has sent still stand.
import { fork } from 'node:child_process';
import { CircleColoringError, solverFailed } from '../errors';
import { rnaLevelsSync } from './assign';
import type { Reply, Request } from './child';
import type { RnaLevels } from './types';

export interface Supervision {
  timeLimitMs?: number;
  /** Ends the run early, as the time limit does. */
  stop?: AbortSignal;
  /** Sees each better answer. If it throws, the run ends with that error. */
  onResult?: (result: RnaLevels, index: number) => void;
}

/** The child's time to stop by itself and send its last answer. */
const GRACE_MS = 250;
const LONGEST_TIMER_MS = 2 ** 31 - 1;

/** One result for each structure. Those that the child did not reach get a quick answer here. */
export async function assignLevelsInChild(
  structures: Request['structures'],
  supervision: Supervision = {},
): Promise<RnaLevels[]> {
  const results = supervision.stop?.aborted ? [] : await collect(structures, supervision);
  return structures.map((pairs, i) => results[i] ?? rnaLevelsSync(pairs, { timeLimitMs: 0 }));
}

function collect(
  structures: Request['structures'],
  { timeLimitMs = Infinity, stop, onResult }: Supervision,
): Promise<RnaLevels[]> {
  return new Promise((resolve, reject) => {
    const results: RnaLevels[] = [];
    const child = fork(require.resolve('./child'), {
      execArgv: [],
      serialization: 'advanced',
      stdio: ['ignore', 'ignore', 'inherit', 'ipc'],
    });
    const kill = (): void => void child.kill('SIGKILL');
    const fail = (error: unknown): void => {
      kill();
      reject(error);
    };
    const timer =
      timeLimitMs + GRACE_MS <= LONGEST_TIMER_MS ? setTimeout(kill, timeLimitMs + GRACE_MS) : undefined;
    stop?.addEventListener('abort', kill);

    child.on('message', (reply: Reply) => {
      try {
        if ('code' in reply) throw new CircleColoringError(reply.code, reply.message);
        results[reply.index] = reply.result;
        onResult?.(reply.result, reply.index);
      } catch (error) {
        fail(error);
      }
    });
    child.on('error', (error) => fail(solverFailed(`the solver process failed: ${error.message}`)));
    child.on('close', (code, signal) => {
      clearTimeout(timer);
      stop?.removeEventListener('abort', kill);
      // Ctrl-C in a terminal reaches the child too, and may end it before the caller has heard.
      if (code === 0 || child.killed || signal === 'SIGINT') resolve(results);
      else reject(solverFailed(`the solver process ended with ${signal ?? `status ${code}`}`));
    });
    // A child that dies before reading this is reported when it closes.
    child.send({ structures, timeLimitMs, parentId: process.pid } satisfies Request, () => {});
  });
}
