// Hands calls to solver processes, first come first served. Processes start when they are first needed.
import { now } from '../core/clock';
import { CircleColoringError, solverFailed } from '../core/errors';
import type { PoolOptions } from '../core/types';
import { readRequest } from '../problems/request';
import type { Kind, ResultOf } from '../problems/table';
import { Call } from './call';
import { type Owner, SolverProcess } from './solver-process';
import { NODE_ADVICE, spawnSolver } from './spawn';

/** After checking an input for this long, the event loop gets a turn before the input is sent. */
const LONG_CHECK_MS = 10;

function whyUnstarted(cause: unknown): string {
  if (cause instanceof CircleColoringError) return cause.message;
  // Electron can be built to refuse to run as Node.
  return `the solver process did not start (${cause})${process.versions.electron ? `: ${NODE_ADVICE}` : ''}`;
}

export class Scheduler implements Owner {
  private readonly solvers = new Set<SolverProcess>();
  private readonly unsettled = new Set<Call>();
  private queue = new Set<Call>();
  private closed = false;

  constructor(private readonly limits: Required<PoolOptions>) {}

  /** When `stop` fires, the call resolves with its best result so far. */
  async solve<K extends Kind>(
    kind: K,
    input: unknown,
    options?: unknown,
    stop?: AbortSignal,
  ): Promise<ResultOf<K>> {
    const began = now();
    const request = readRequest(kind, input, options);
    request.signal?.throwIfAborted();
    if (this.closed) throw solverFailed('the pool is closed');
    const { size, maxQueue } = this.limits;
    if (this.unsettled.size >= size + maxQueue) {
      throw new CircleColoringError(
        'QUEUE_FULL',
        `the pool is busy, and its queue is at maxQueue (${maxQueue})`,
      );
    }

    const call = new Call(request, began, (settled) => {
      this.unsettled.delete(settled);
      this.queue.delete(settled);
    });
    if (stop) call.answerOn(stop);
    this.unsettled.add(call);
    this.queue.add(call);
    if (now() - began > LONG_CHECK_MS) setTimeout(() => this.dispatch());
    else this.dispatch();
    return call.promise as Promise<ResultOf<K>>;
  }

  async close(): Promise<void> {
    this.closed = true;
    this.queue.clear();
    for (const solver of this.solvers) solver.kill();
    for (const call of this.unsettled) call.fail({ code: 'SOLVER_FAILED', message: 'the pool was closed' });
    await Promise.all([...this.solvers].map((solver) => solver.exited));
  }

  onAvailable(): void {
    this.dispatch();
  }

  onExit(solver: SolverProcess, unstarted?: Call): void {
    this.solvers.delete(solver);
    if (unstarted) {
      unstarted.runner = undefined;
      this.queue = new Set([unstarted, ...this.queue]);
    }
    this.dispatch();
  }

  private dispatch(): void {
    for (const call of this.queue) {
      // One signal may be cancelling many calls, and this one's turn is about to come.
      if (call.request.signal?.aborted) continue;
      try {
        const solver = this.findSolver();
        if (!solver) return;
        this.queue.delete(call);
        solver.assign(call);
      } catch (cause) {
        call.fail({ code: 'SOLVER_FAILED', message: whyUnstarted(cause) }, { cause });
      }
    }
  }

  private findSolver(): SolverProcess | undefined {
    const available = [...this.solvers].filter((solver) => solver.available);
    if (available.length > 0) return available.find((solver) => solver.warm) ?? available[0];
    if (this.solvers.size >= this.limits.size) return undefined;
    const solver = new SolverProcess(spawnSolver(this.limits.memoryLimitMb), this);
    this.solvers.add(solver);
    return solver;
  }
}
