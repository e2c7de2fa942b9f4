// A solving thread: runs the same engine as the sync calls, one task at a time.
import { parentPort } from 'node:worker_threads';
import { now } from '../../core/clock';
import { CircleColoringError, errorPlace } from '../../core/errors';
import { problemOf } from '../../problems/table';
import type { Stopper } from '../../solvers/stopper';
import type { Failure } from '../protocol';
import type { Note, Task } from './messages';
import { Publisher } from './publisher';
import { Teammate } from './teammate';

function tell(note: Note): void {
  parentPort!.postMessage(note);
}

function stopperOf({ remainingMs, stopFlag }: Task, publisher: Publisher, team?: Teammate): Stopper {
  const deadline = now() + remainingMs;
  return {
    shouldStop() {
      publisher.flushIfAffordable();
      return Atomics.load(stopFlag, 0) === 1 || now() >= deadline;
    },
    remainingMs() {
      // This is asked on the way into HiGHS, which may never poll again.
      publisher.flush();
      team?.flush();
      return deadline - now();
    },
  };
}

function failureOf(error: unknown): Failure {
  return error instanceof CircleColoringError
    ? { code: error.code, message: error.message, ...errorPlace(error) }
    : { code: 'SOLVER_FAILED', message: `the solver failed (${error})` };
}

parentPort!.on('message', (task: Task) => {
  const publisher = new Publisher((snapshot) => tell({ type: 'snapshot', ...snapshot }));
  const team = task.inbox && new Teammate(task, task.inbox, (news) => tell({ type: 'news', news }));
  try {
    const result = problemOf(task.job.kind).solve(task.job, {
      stopper: stopperOf(task, publisher, team),
      team,
      onImprovement: (bounds, build) => publisher.add(bounds, build),
    });
    publisher.publish(result);
    tell({ type: 'finished', optimal: result.status === 'optimal' });
  } catch (error) {
    tell({ type: 'failed', failure: failureOf(error) });
  }
});
tell({ type: 'loaded' });
