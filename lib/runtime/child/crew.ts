// The threads on one job. Passes each one's news to the others, and picks out the best result.
import { MessageChannel, type Worker } from 'node:worker_threads';
import { now } from '../../core/clock';
import type { Parcel } from '../parcel';
import type { Assignment, Bounds, Report } from '../protocol';
import type { Note, Snapshot, Task } from './messages';

function isNoWorse(next: Bounds, best: Bounds): boolean {
  const refutesBound = next.upperBound < best.lowerBound;
  return next.upperBound <= best.upperBound && (next.lowerBound >= best.lowerBound || refutesBound);
}

function sharedInteger(value: number): Int32Array {
  return new Int32Array(new SharedArrayBuffer(4)).fill(value);
}

export class Crew {
  private readonly began = now();
  private readonly stopFlag = sharedInteger(0);
  private readonly teamSize = sharedInteger(1);
  /** One for each thread, if there are several. News waits in it for a thread that joins late. */
  private readonly inboxes: MessageChannel[];
  private readonly latestResults: Parcel[] = [];
  private running = 0;
  private decided = false;
  private best: Bounds = { phase: '', lowerBound: 0, upperBound: Infinity };
  private bestFrom = 0;

  constructor(private readonly assignment: Assignment) {
    const { threads } = assignment;
    this.inboxes = Array.from({ length: threads > 1 ? threads : 0 }, () => new MessageChannel());
  }

  /** Puts the thread `index` to work, unless the job is all but over. */
  join(thread: Worker, index: number): void {
    const { assignment, stopFlag, teamSize } = this;
    if (index > 0 && (index >= assignment.threads || Atomics.load(stopFlag, 0) === 1)) return;
    if (index > 0) Atomics.store(teamSize, 0, assignment.threads);
    const remainingMs = assignment.remainingMs - (now() - this.began);
    const inbox = this.inboxes[index]?.port2;
    const task: Task = { ...assignment, remainingMs, index, stopFlag, teamSize, inbox };
    thread.postMessage(task, inbox && [inbox]);
    this.running++;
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
      case 'news':
        this.inboxes.forEach(({ port1 }, index) => index !== from && port1.postMessage(note.news));
        return undefined;
      case 'snapshot':
        this.latestResults[from] = note.result;
        return this.decided ? undefined : this.select(note, from);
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
  private select({ result, progress }: Snapshot, from: number): Report | undefined {
    const latest = progress.at(-1);
    if (Atomics.load(this.teamSize, 0) === 1) {
      this.best = latest ?? this.best;
      return { result, progress };
    }
    if (!latest || !isNoWorse(latest, this.best)) return undefined;
    // A result can improve within the same bounds. Only the first thread does such work, and no echo may undo it.
    if (from > 0 && from !== this.bestFrom && isNoWorse(this.best, latest)) return undefined;
    this.bestFrom = from;
    const news: Bounds[] = [];
    for (const bounds of progress) {
      if (isNoWorse(bounds, this.best) && !isNoWorse(this.best, bounds)) news.push((this.best = bounds));
    }
    return { result, progress: news };
  }

  private retire(decision: Report | undefined): Report | undefined {
    if (--this.running === 0) for (const { port1 } of this.inboxes) port1.close();
    if (!decision || this.decided) return undefined;
    this.decided = true;
    this.stop();
    return decision;
  }
}
