// The parent's side of one child process, which works on one call at a time.
import type { ChildProcess } from 'node:child_process';
import { now } from '../core/clock';
import { type Call, GRACE_MS, type Runner } from './call';
import type { Parcel } from './parcel';
import { GROUP_SIGNALS, type Order, type Report } from './protocol';

const IDLE_LIFE_MS = 30_000;

export interface Owner {
  onAvailable(): void;
  /** `unstarted` is a call that the process died too soon to have seen. */
  onExit(solver: SolverProcess, unstarted?: Call): void;
}

export class SolverProcess implements Runner {
  readonly exited: Promise<void>;
  /** `'finishing'`: its job is solved, and its other threads are about to notice. */
  private state: 'starting' | 'idle' | 'offered' | 'working' | 'finishing' | 'dying' = 'starting';
  private hasWorked = false;
  private call?: Call;
  /** Whether the process has been sent `call`. */
  private isOffered = false;
  private readonly ahead: Parcel = [];
  private killTimer?: NodeJS.Timeout;

  constructor(
    private readonly child: ChildProcess,
    private readonly owner: Owner,
  ) {
    let cause: Error | undefined;
    child.on('message', (report: Report) => this.receive(report));
    child.on('error', (error) => (cause ??= error));
    this.exited = new Promise((resolve) => {
      // Unlike 'exit', this comes after the last report, and after a failure to spawn.
      child.once('close', (code, signal) => {
        this.handleExit(cause?.message ?? signal ?? `exit code ${code}`);
        resolve();
      });
    });
  }

  get available(): boolean {
    return !this.call && !this.busy && this.state !== 'dying';
  }

  get warm(): boolean {
    return this.state === 'idle';
  }

  assign(call: Call): void {
    if (this.state !== 'finishing') clearTimeout(this.killTimer);
    this.keepParentAlive(true);
    this.call = call;
    this.isOffered = false;
    call.runner = this;
    if (this.state === 'idle') this.offer(call);
  }

  stop(): void {
    if (this.busy) this.send('stop');
  }

  release(): void {
    const hadGrace = this.call?.stopping;
    this.call = undefined;
    if (this.available) return this.rest();
    if (!this.busy) return;
    this.stop();
    if (hadGrace) this.kill();
    else this.killAfter(GRACE_MS);
  }

  kill(): void {
    this.state = 'dying';
    this.keepParentAlive(true);
    if (this.child.pid !== undefined) this.child.kill('SIGKILL');
  }

  private get busy(): boolean {
    return this.state === 'offered' || this.state === 'working';
  }

  private offer({ request: { job, threads }, deadline, stopping }: Call): void {
    clearTimeout(this.killTimer);
    this.state = 'offered';
    this.isOffered = true;
    this.send({ job, threads, remainingMs: stopping ? 0 : deadline - now() });
  }

  private receive(report: Report): void {
    if (this.state === 'dying') return;
    if (report.ahead) return void this.ahead.push(...report.ahead);
    report.result &&= this.ahead.splice(0).concat(report.result);
    const { call } = this;
    this.hasWorked ||= this.busy;
    if (report.state === 'spent') this.kill();
    else this.state = report.state ?? (report.outcome === 'solved' ? 'finishing' : 'working');
    if (this.state === 'finishing') this.killAfter(GRACE_MS);

    // A process that fails as it starts fails the call that waits for it.
    if (call && (this.isOffered || (!this.hasWorked && report.outcome))) call.receive(report);
    else if (call && this.state === 'idle') this.offer(call);
    else if (this.available) this.rest();
  }

  private rest(): void {
    this.keepParentAlive(false);
    if (this.state !== 'finishing') this.killAfter(IDLE_LIFE_MS);
    this.owner.onAvailable();
  }

  private handleExit(reason: string): void {
    const { call, state } = this;
    clearTimeout(this.killTimer);
    this.state = 'dying';
    // It died between jobs, or a signal to the group came before it could ignore that: no fault of this call.
    const blameless =
      state === 'starting'
        ? GROUP_SIGNALS.includes(reason)
        : this.hasWorked && (state === 'offered' || !this.isOffered);
    if (!blameless) call?.fail({ code: 'SOLVER_FAILED', message: `the solver process died (${reason})` });
    this.owner.onExit(this, blameless ? call : undefined);
  }

  private send(order: Order): void {
    // A channel that has closed means a death, which 'close' reports.
    this.child.send(order, () => {});
  }

  private killAfter(delayMs: number): void {
    clearTimeout(this.killTimer);
    this.killTimer = setTimeout(() => this.kill(), delayMs).unref();
  }

  private keepParentAlive(keep: boolean): void {
    for (const handle of [this.child, this.child.channel]) handle?.[keep ? 'ref' : 'unref']();
  }
}
