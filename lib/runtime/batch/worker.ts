// Takes jobs from a BullMQ queue. Solving happens in child processes, so this one is always free to renew
// its locks, and a lock that lapses means that the worker is gone.
import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Job } from 'bullmq';
import { CircleColoringError, solverFailed } from '../../core/errors';
import { onAbort } from '../triggers';
import { failure } from './failure';
import { localBackend, type LocalLimits } from './local';
import { connect, type QueueAddress } from './redis';
import { DROPPED, readStoredJob } from './stored-job';
import type { Outcome } from './task';

const LOCK_MS = 10_000;
const STALL_CHECK_MS = 2000;
/** So that a job which brings down every worker that takes it does not go round for ever. */
const MOST_TAKEOVERS = 3;
const LEASE_CHECK_MS = 1000;
const HAND_BACK_MS = 5000;

/** Works until `stop`, and then hands its unfinished jobs back to the queue. */
export async function runWorker(
  settings: QueueAddress & LocalLimits,
  log: (line: string) => void,
  stop: AbortSignal,
): Promise<void> {
  const { bullmq, redis, host } = await connect(settings.redis);
  const backend = localBackend(settings);

  async function solveWhileWanted(data: unknown): Promise<Outcome | undefined> {
    const task = readStoredJob(data);
    const unwanted = new AbortController();
    const checkLease = async (): Promise<void> => {
      if ((await redis.exists(task.lease).catch(() => 1)) === 0) unwanted.abort();
    };
    await checkLease();
    const timer = setInterval(checkLease, LEASE_CHECK_MS);
    const cancel = onAbort(stop, () => unwanted.abort());
    try {
      const outcome =
        unwanted.signal.aborted || stop.aborted ? undefined : await backend.solve(task, unwanted.signal);
      return unwanted.signal.aborted ? undefined : outcome;
    } finally {
      clearInterval(timer);
      cancel();
    }
  }

  async function work(job: Job, token?: string): Promise<Outcome> {
    log(`job ${job.id}: started`);
    try {
      const outcome = await solveWhileWanted(job.data);
      if (outcome) return outcome;
    } catch (error) {
      // Bad input would fail again. After a dead solver, BullMQ tries once more.
      if (error instanceof CircleColoringError && error.code !== 'SOLVER_FAILED') return failure(error);
      if (!stop.aborted) throw error;
    }
    if (!stop.aborted) return failure(solverFailed(DROPPED));
    await job.moveToWait(token);
    throw new bullmq.WaitingError();
  }

  const worker = new bullmq.Worker<unknown, Outcome>(settings.queue, work, {
    connection: redis,
    concurrency: backend.capacity,
    lockDuration: LOCK_MS,
    stalledInterval: STALL_CHECK_MS,
    maxStalledCount: MOST_TAKEOVERS,
  });
  worker.on('completed', ({ id }, end) =>
    log(`job ${id}: ${'error' in end ? end.error.message : end.status}`),
  );
  worker.on('failed', (job, error) => log(`job ${job?.id}: ${error.message}`));
  // An outage would otherwise be told at each attempt to reconnect.
  worker.on('error', (error) => redis.status === 'ready' && log(`error: ${error.message}`));
  redis.on('ready', () => log(`connected to Redis at ${host} again`));
  log(`waiting for jobs from Redis at ${host}, ${backend.capacity} at a time`);

  if (!stop.aborted) await once(stop, 'abort');
  // With Redis away nothing can be handed back, and the locks lapse instead.
  await Promise.race([
    worker.close(redis.status !== 'ready'),
    sleep(HAND_BACK_MS, undefined, { ref: false }),
  ]);
  await backend.close();
  redis.disconnect();
}
