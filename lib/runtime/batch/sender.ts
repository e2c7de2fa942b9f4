// Sends tasks to workers through BullMQ. It polls for finished jobs, because events can be lost to a
// reconnection or a trimmed stream, while a finished job stays until it is collected.
import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Queue } from 'bullmq';
import { solverFailed } from '../../core/errors';
import { onAbort } from '../triggers';
import { failure } from './failure';
import { connect, type Connection, type QueueAddress } from './redis';
import { type StoredJob, toStoredJob } from './stored-job';
import type { Backend, Outcome, Task } from './task';

const POLL_MS = 50;
const POLLS_PER_AUDIT = 40;
const LEASE_SECONDS = 120;
const UNCOLLECTED = { age: 3600 };

export class Sender implements Backend {
  private readonly queue: Queue<StoredJob, Outcome>;
  private readonly lease: string;
  /** By job id. Whoever takes an entry out reports its file, so that happens once. */
  private readonly pending = new Map<string, (outcome?: Outcome) => void>();
  private readonly polling: Promise<void>;
  private closed = false;
  private lost?: Outcome;

  static async open({ redis, queue }: QueueAddress, capacity: number = 1000): Promise<Sender> {
    const connection = await connect(redis, { maxRetriesPerRequest: 20, commandTimeout: 60_000 });
    return new Sender(connection, queue, capacity);
  }

  private constructor(
    private readonly connection: Connection,
    name: string,
    readonly capacity: number,
  ) {
    this.queue = new connection.bullmq.Queue(name, {
      connection: connection.redis,
      // Each event holds a copy of a result.
      streams: { events: { maxLen: 10 } },
      defaultJobOptions: { attempts: 2, removeOnComplete: UNCOLLECTED, removeOnFail: UNCOLLECTED },
    });
    this.queue.on('error', () => {});
    this.lease = this.queue.toKey(`lease:${randomUUID()}`);
    this.polling = this.poll().catch((error: Error) => this.giveUp(error));
  }

  async solve(task: Task, stop: AbortSignal): Promise<Outcome | undefined> {
    if (this.lost) return this.lost;
    // With an id of ours, a command that is sent again after a reconnection adds no second job.
    const jobId = randomUUID();
    await this.queue
      .add(task.kind, toStoredJob(task, this.lease), { jobId })
      .catch((error: Error) => this.giveUp(error));
    if (this.lost) return this.lost;
    return new Promise((resolve) => {
      const cancel = onAbort(stop, () => resolve(undefined));
      if (stop.aborted) resolve(undefined);
      this.pending.set(jobId, (outcome) => {
        cancel();
        resolve(outcome);
      });
    });
  }

  async close(): Promise<void> {
    this.closed = true;
    await this.polling;
    if (!this.lost) {
      const removals = [...this.pending.keys()].map((id) => this.queue.remove(id));
      await Promise.allSettled([this.connection.redis.del(this.lease), ...removals]);
    }
    await this.queue.close();
    this.connection.redis.disconnect();
  }

  private async poll(): Promise<void> {
    for (let count = 0; !this.closed; count++) {
      if (count % POLLS_PER_AUDIT === 0) await this.audit();
      const finished = await this.queue.getRanges(['completed', 'failed'], 0, -1);
      await Promise.all(finished.filter((id) => this.pending.has(id)).map((id) => this.collect(id)));
      await sleep(POLL_MS);
    }
  }

  private async collect(id: string): Promise<void> {
    const job = await this.queue.getJob(id);
    if (!job) return;
    this.finish(id, job.returnvalue ?? failure(solverFailed(job.failedReason)));
    await this.queue.remove(id);
  }

  /** Renews the lease, and reports the jobs that a flush or a restart has wiped out. */
  private async audit(): Promise<void> {
    const { redis } = this.connection;
    await redis.set(this.lease, '', 'EX', LEASE_SECONDS);
    const check = async (id: string): Promise<void> => {
      if (await redis.exists(this.queue.toKey(id))) return;
      this.finish(id, failure(solverFailed('the job has disappeared from Redis')));
    };
    await Promise.all([...this.pending.keys()].map(check));
  }

  private giveUp(error: Error): void {
    const reason = error.name === 'MaxRetriesPerRequestError' ? 'the connection was lost' : error.message;
    this.lost ??= failure(solverFailed(`Redis at ${this.connection.host} failed: ${reason}`));
    for (const id of this.pending.keys()) this.finish(id, this.lost);
  }

  private finish(id: string, outcome: Outcome): void {
    this.pending.get(id)?.(outcome);
    this.pending.delete(id);
  }
}
