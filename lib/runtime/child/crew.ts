// The threads on one job. Passes each one's findings to the others, and picks out the best result.
import { MessageChannel, type MessagePort, type Worker } from 'node:worker_threads';
import type { Assignment, Bounds, Report } from '../protocol';
import type { Note, Snapshot, Task } from './messages';

function isNoWorse(next: Bounds, best: Bounds): boolean {
  const refutesBound = next.upperBound < best.lowerBound;
  return next.upperBound <= best.upperBound && (next.lowerBound >= best.lowerBound || refutesBound);
}

export class Crew {
  private readonly stopFlag = new Int32Array(new SharedArrayBuffer(4));
  private readonly inboxes: MessagePort[] = [];
  private readonly latestResults: string[] = [];
  private running: number;
  private decided = false;
  private best: Bounds = { phase: '', lowerBound: 0, upperBound: Infinity };

  constructor(assignment: Assignment, threads: Worker[]) {
    this.running = threads.length;
    threads.forEach((thread, index) => {
      const channel = threads.length > 1 ? new MessageChannel() : undefined;
      if (channel) this.inboxes.push(channel.port1);
      const task: Task = { ...assignment, index, stopFlag: this.stopFlag, inbox: channel?.port2 };
      thread.postMessage(task, channel && [channel.port2]);
    });
  }

  get finished(): boolean {
    return this.running === 0;
  }

  stop(): void {
    Atomics.store(this.stopFlag, 0, 1);
  }

  /** Returns what the parent should hear of a note from the thread `from`. */
  hear(note: Note, from: number): Report | undefined {
    switch (note.type) {
      case 'finding':
        this.inboxes.forEach((inbox, index) => index !== from && inbox.postMessage(note.finding));
        return undefined;
      case 'snapshot':
        this.latestResults[from] = note.result;
        return this.decided ? undefined : this.select(note);
      case 'finished':
        if (note.optimal && this.inboxes.length > 0)
          return this.retire({ outcome: 'solved', result: this.latestResults[from] });
        return this.retire(this.running === 1 ? { outcome: 'solved' } : undefined);
      case 'failed':
        return this.retire({ outcome: note.failure });
      default:
        return undefined;
    }
  }

  /** Threads repeat each other's news, and one may lag behind. Whichever has heard it all is taken. */
  private select({ result, progress }: Snapshot): Report | undefined {
    if (this.inboxes.length === 0) return { result, progress };
    const latest = progress.at(-1);
    if (!latest || !isNoWorse(latest, this.best)) return undefined;
    const news: Bounds[] = [];
    for (const bounds of progress) {
      if (isNoWorse(bounds, this.best) && !isNoWorse(this.best, bounds)) news.push((this.best = bounds));
    }
    return { result, progress: news };
  }

  private retire(decision: Report | undefined): Report | undefined {
    if (--this.running === 0) for (const inbox of this.inboxes) inbox.close();
    if (!decision || this.decided) return undefined;
    this.decided = true;
    this.stop();
    return decision;
  }
}
