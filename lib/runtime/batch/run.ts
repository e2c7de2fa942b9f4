import { failure } from './failure';
import type { Backend, Outcome, Task } from './task';

/** What a file asks for. Most are one task, and a file of several structures is one for each. */
export interface Work {
  tasks: Task[];
  /** The file's line, from the results of its tasks. By default it is the first result. */
  combine?(results: object[]): Outcome;
}

export interface Batch {
  files: readonly string[];
  load(file: string): Promise<Work>;
  /** Called once for each file as it ends, unless `stop` comes first. */
  report(file: string, outcome: Outcome): Promise<void>;
  stop: AbortSignal;
}

async function solveAll(
  { tasks, combine }: Work,
  backend: Backend,
  stop: AbortSignal,
): Promise<Outcome | undefined> {
  const results: Outcome[] = [];
  for (const task of tasks) {
    const outcome = await backend.solve(task, stop);
    if (!outcome || 'error' in outcome) return outcome;
    results.push(outcome);
  }
  return combine ? combine(results) : results[0];
}

/** Reads each file only when the backend has room for it, so that a long list takes no more memory. */
export async function runBatch({ files, load, report, stop }: Batch, backend: Backend): Promise<void> {
  const remaining = files.values();
  let reading: Promise<unknown> = Promise.resolve();
  const loadInTurn = (file: string): Promise<Work | undefined> => {
    const work = reading.then(() => (stop.aborted ? undefined : load(file)));
    reading = work.catch(() => {});
    return work;
  };

  const lane = async (): Promise<void> => {
    for (const file of remaining) {
      if (stop.aborted) return;
      const outcome = await loadInTurn(file)
        .then((work) => work && solveAll(work, backend, stop))
        .catch(failure);
      if (outcome) await report(file, outcome);
    }
  };
  await Promise.all(Array.from({ length: Math.min(backend.capacity, files.length) }, lane));
}
