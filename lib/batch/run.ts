import { failure } from './failure';
import type { Backend, Outcome, Task } from './task';

export interface Batch {
  files: readonly string[];
  load(file: string): Promise<Task>;
  /** Called once for each file as it ends, unless `stop` comes first. */
  report(file: string, outcome: Outcome): Promise<void>;
  stop: AbortSignal;
}

/** Reads each file only when the backend has room for it, so that a long list takes no more memory. */
export async function runBatch({ files, load, report, stop }: Batch, backend: Backend): Promise<void> {
  const remaining = files.values();
  let reading: Promise<unknown> = Promise.resolve();
  const loadInTurn = (file: string): Promise<Task | undefined> => {
    const task = reading.then(() => (stop.aborted ? undefined : load(file)));
    reading = task.catch(() => {});
    return task;
  };

  const lane = async (): Promise<void> => {
    for (const file of remaining) {
      if (stop.aborted) return;
      const outcome = await loadInTurn(file)
        .then((task) => task && backend.solve(task, stop))
        .catch(failure);
      if (outcome) await report(file, outcome);
    }
  };
  await Promise.all(Array.from({ length: Math.min(backend.capacity, files.length) }, lane));
}
