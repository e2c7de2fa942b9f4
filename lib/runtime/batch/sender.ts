// Sends tasks to workers through BullMQ. It polls for finished jobs, because events can be lost to a
// reconnection or a trimmed stream, while a finished job stays until it is collected.
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Queue } from 'bullmq';
import { solverFailed } from '../../core/errors';
import { type Cancel, onAbort } from '../triggers';
import { failure } from './failure';
import { connect, type Connection, type QueueAddress } from './redis';
import { onSilence } from './silence';
import { DROPPED, type StoredJob, toStoredJob } from './stored-job';
import type { Backend, Outcome, Task } from './task';

const POLL_MS = 50;
const POLLS_PER_AUDIT = 40;
const LEASE_SECONDS = 120;
const UNCOLLECTED = { age: 3600 };
const MOST_SENDINGS = 5;

interface Pending {
  task: Task;
  sendings: number;
  /** How often Redis had reconnected when the job was sent. Unset until it has arrived. */
  reconnections?: number;
  resolve(outcome: Outcome): void;
}

export class Sender implements Backend {
  private readonly queue: Queue<StoredJob, Outcome>;
  private readonly lease: string;
  /** By job id. Whoever takes an entry out reports its file, so that happens once. */
  private readonly pending = new Map<string, Pending>();
  private readonly polling: Promise<void>;
  private readonly failed = new AbortController();
  private readonly stopWatching: Cancel;
  private reconnections = 0;
  private closed = false;
  private lost?: Outcome;

  static async open({ redis, queue }: QueueAddress, capacity: number = 1000): Promise<Sender> {
    return new Sender(await connect(redis), queue, capacity);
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
    this.stopWatching = onSilence(connection.redis, (reason) => this.giveUp(reason));
    connection.redis.on('ready', () => {
      this.reconnections++;
      this.renewLease().catch(() => {});
    });
    this.polling = this.poll().catch((error: Error) => this.giveUp(error.message));
  }

  async solve(task: Task, stop: AbortSignal): Promise<Outcome | undefined> {
    if (this.lost || stop.aborted) return this.lost;
    let cancel: Cancel | undefined;
    return new Promise<Outcome | undefined>((resolve) => {
      cancel = onAbort(stop, () => resolve(undefined));
      this.send({ task, sendings: 1, resolve });
    }).finally(cancel);
  }

  async close(): Promise<void> {
    this.closed = true;
    if (!this.lost) await Promise.race([this.withdraw(), once(this.failed.signal, 'abort')]);
    this.stopWatching();
    this.connection.redis.disconnect();
  }

  private async withdraw(): Promise<void> {
    await this.polling;
    const removals = [...this.pending.keys()].map((id) => this.queue.remove(id));
    await Promise.allSettled([this.connection.redis.del(this.lease), ...removals]);
    await this.queue.close();
  }

  private send(entry: Pending): void {
    // With an id of ours, a command that is sent again after a reconnection adds no second job.
    const jobId = randomUUID();
    const { reconnections } = this;
    this.pending.set(jobId, entry);
    this.queue.add(entry.task.kind, toStoredJob(entry.task, this.lease), { jobId }).then(
      () => (entry.reconnections = reconnections),
      (error: Error) => this.giveUp(error.message),
    );
  }

  /** Sends a job anew, which has failed with `outcome` only because Redis forgot something. */
  private resend(id: string, outcome: Outcome): void {
    const entry = this.pending.get(id);
    if (!entry || entry.sendings === MOST_SENDINGS) return this.finish(id, outcome);
    this.pending.delete(id);
    this.send({ task: entry.task, sendings: entry.sendings + 1, resolve: entry.resolve });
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
    const outcome = job.returnvalue ?? failure(solverFailed(job.failedReason));
    if ('error' in outcome && outcome.error.message === DROPPED) {
      await this.renewLease();
      this.resend(id, outcome);
    } else {
      this.finish(id, outcome);
    }
    await this.queue.remove(id);
  }

  private renewLease(): Promise<unknown> {
    return this.connection.redis.set(this.lease, '', 'EX', LEASE_SECONDS);
  }

  /** Finds the jobs that are gone. A restart may have lost them. Otherwise someone meant to remove them. */
  private async audit(): Promise<void> {
    await this.renewLease();
    const check = async ([id, { reconnections }]: [string, Pending]): Promise<void> => {
      if (reconnections === undefined || (await this.connection.redis.exists(this.queue.toKey(id)))) return;
      const outcome = failure(solverFailed('the job has disappeared from Redis'));
      if (reconnections < this.reconnections) this.resend(id, outcome);
      else this.finish(id, outcome);
    };
    await Promise.all([...this.pending].map(check));
  }

  private giveUp(reason: string): void {
    this.lost ??= failure(solverFailed(`Redis at ${this.connection.host} failed: ${reason}`));
    for (const id of this.pending.keys()) this.finish(id, this.lost);
    this.failed.abort();
  }

  private finish(id: string, outcome: Outcome): void {
    this.pending.get(id)?.resolve(outcome);
    this.pending.delete(id);
  }
}
