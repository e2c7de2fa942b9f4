// Sends each better result out of the solving thread, which may be killed at any moment. Building a result
// takes O(n) or more, so a burst of improvements on a large input is sent as one.
import { now } from '../../core/clock';
import type { Outcome } from '../../problems/problem';
import { pack } from '../parcel';
import type { Bounds } from '../protocol';
import type { Snapshot } from './messages';

/** The first answer and the first bound never wait. */
const FREE_SNAPSHOTS = 2;
const FREE_MS = 20;
const SHARE_OF_TIME = 0.1;

export class Publisher {
  private readonly began = now();
  private spentMs = 0;
  private count = 0;
  private progress: Bounds[] = [];
  private pending?: () => Outcome;
  private sent?: Outcome;

  constructor(private readonly send: (snapshot: Snapshot) => void) {}

  add(bounds: Bounds, result: () => Outcome): void {
    this.progress.push(bounds);
    this.pending = result;
    this.flushIfAffordable();
  }

  flushIfAffordable(): void {
    if (!this.pending) return;
    const allowanceMs = FREE_MS + SHARE_OF_TIME * (now() - this.began);
    if (this.count < FREE_SNAPSHOTS || this.spentMs <= allowanceMs) this.flush();
  }

  flush(): void {
    if (!this.pending) return;
    const before = now();
    this.publish(this.pending());
    if (++this.count > FREE_SNAPSHOTS) this.spentMs += now() - before;
  }

  publish(result: Outcome): void {
    if (result !== this.sent) this.send({ result: pack(result), progress: this.progress });
    this.sent = result;
    this.progress = [];
    this.pending = undefined;
  }
}
