// One async call: its deadline, its signal and its best result. It settles once, whatever its process does.
import { now } from '../core/clock';
import type { Request } from '../problems/request';
import { CircleColoringError } from '../core/errors';
import type { Outcome } from '../problems/problem';
import { tellProgress } from '../problems/progress';
import { type Parcel, unpack } from './parcel';
import type { Bounds, Failure, Report } from './protocol';
import { atTime, type Cancel, onAbort } from './triggers';

/** How long a solver has to stop by itself. After that its process is killed. */
export const GRACE_MS = 150;

/** Whatever works on a call. */
export interface Runner {
  stop(): void;
  /** The call has settled. */
  release(): void;
}

export class Call {
  readonly promise: Promise<Outcome>;
  readonly deadline: number;
  /** Unset while the call is in the queue. */
  runner?: Runner;
  stopping = false;
  settled = false;
  private best?: Parcel;
  private hasAsyncCallback = false;
  private waitsForResult = false;
  private overdue = false;
  private readonly cancels: Cancel[] = [];
  private resolve!: (result: Outcome) => void;
  private reject!: (reason: unknown) => void;

  constructor(
    readonly request: Request,
    private readonly began: number,
    private readonly onSettled: (call: Call) => void,
  ) {
    this.promise = new Promise((resolve, reject) => Object.assign(this, { resolve, reject }));
    this.deadline = began + request.timeLimitMs;
    this.cancels.push(atTime(this.deadline, () => this.stop()));
    const { signal } = request;
    if (signal) this.cancels.push(onAbort(signal, () => this.settle(() => this.reject(signal.reason))));
  }

  /** Stops at `signal` too. Such a call never times out: with no result yet, it waits for the first. */
  answerOn(signal: AbortSignal): void {
    this.waitsForResult = true;
    if (signal.aborted) this.stop();
    else this.cancels.push(onAbort(signal, () => this.stop()));
  }

  receive({ result, progress = [], outcome }: Report): void {
    this.best = result ?? this.best;
    for (const bounds of progress) this.tell(bounds);
    if (typeof outcome === 'object') this.fail(outcome);
    else if (outcome || (this.overdue && this.best)) this.answer();
  }

  fail({ code, message, ...place }: Failure, details: { cause?: unknown } = {}): void {
    this.settle(async () => {
      const best = code === 'SOLVER_FAILED' && this.best ? await unpack(this.best) : undefined;
      this.reject(new CircleColoringError(code, message, { ...place, ...details, best }));
    });
  }

  private tell(bounds: Bounds): void {
    const { onProgress } = this.request;
    if (!onProgress || this.settled) return;
    const abandon = (reason: unknown): void => {
      this.settle(() => {});
      this.reject(reason);
    };
    try {
      const progress = { ...bounds, elapsedMs: now() - this.began };
      if (tellProgress(onProgress, progress, abandon)) this.hasAsyncCallback = true;
    } catch (error) {
      abandon(error);
    }
  }

  private answer(): void {
    this.settle(async () => {
      // The last progress comes with the result. A callback that rejects at once must still fail the call.
      if (this.hasAsyncCallback) await new Promise(setImmediate);
      this.resolve(await unpack(this.best!));
    });
  }

  private stop(): void {
    if (!this.runner && !this.waitsForResult) return this.timeOut('in the queue');
    this.stopping = true;
    this.runner?.stop();
    this.cancels.push(atTime(now() + GRACE_MS, () => this.endGrace()));
  }

  private endGrace(): void {
    this.overdue = true;
    if (this.best) this.answer();
    else if (!this.waitsForResult) this.timeOut('before the first answer');
  }

  private timeOut(when: string): void {
    this.fail({
      code: 'TIMEOUT',
      message: `the time limit of ${this.request.timeLimitMs} ms passed ${when}`,
    });
  }

  private settle(deliver: () => void): void {
    if (this.settled) return;
    this.settled = true;
    for (const cancel of this.cancels) cancel();
    this.onSettled(this);
    this.runner?.release();
    deliver();
  }
}
