// A solving thread: runs the same engine as the sync calls, one task at a time.
import { parentPort, receiveMessageOnPort } from 'node:worker_threads';
import { CircleColoringError } from '../../core/errors';
import { problemOf } from '../../problems/table';
import type { Team } from '../../search/race';
import type { Stopper } from '../../solvers/stopper';
import type { Failure } from '../protocol';
import type { Note, Task } from './messages';
import { Publisher } from './publisher';

function tell(note: Note): void {
  parentPort!.postMessage(note);
}

function teamOf({ index, threads, inbox }: Task): Team | undefined {
  return (
    inbox && {
      index,
      size: threads,
      send: (finding) => tell({ type: 'finding', finding }),
      receive: () => receiveMessageOnPort(inbox)?.message,
    }
  );
}

function stopperOf({ remainingMs, stopFlag }: Task, publisher: Publisher): Stopper {
  const deadline = performance.now() + remainingMs;
  return {
    shouldStop() {
      publisher.flushIfAffordable();
      return Atomics.load(stopFlag, 0) === 1 || performance.now() >= deadline;
    },
    remainingMs() {
      // This is asked on the way into HiGHS, which may never poll again.
      publisher.flush();
      return deadline - performance.now();
    },
  };
}

function failureOf(error: unknown): Failure {
  return error instanceof CircleColoringError
    ? { code: error.code, message: error.message }
    : { code: 'SOLVER_FAILED', message: `the solver failed (${error})` };
}

parentPort!.on('message', (task: Task) => {
  const publisher = new Publisher((snapshot) => tell({ type: 'snapshot', ...snapshot }));
  try {
    const result = problemOf(task.job.kind).solve(task.job, {
      stopper: stopperOf(task, publisher),
      team: teamOf(task),
      onImprovement: (bounds, build) => publisher.add(bounds, build),
    });
    publisher.publish(result);
    tell({ type: 'finished', optimal: result.status === 'optimal' });
  } catch (error) {
    tell({ type: 'failed', failure: failureOf(error) });
  }
});
tell({ type: 'loaded' });
