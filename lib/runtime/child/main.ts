// A solver process. Its main thread only supervises, so it can hear the parent, watch memory and end the
// process while the solving threads are deep in native code.
import path from 'node:path';
import { Worker } from 'node:worker_threads';
import { type Assignment, GROUP_SIGNALS, type Order, type Report } from '../protocol';
import { Crew } from './crew';
import type { Note } from './messages';
import { Outbox } from './outbox';

/** Most jobs end sooner than this, and more threads would only slow them down. */
const ALONE_MS = 100;
const MEMORY_POLL_MS = 10;
/** Memory that a job leaves behind would count against the next, so past this for each thread the process is replaced. */
const LEFTOVER_MB = 256;

const memoryLimitMb = Number(process.argv[2]);
const outbox = new Outbox();
const threads: Worker[] = [];
/** The indexes of the threads that are ready for a task. */
const loaded = new Set<number>();
let crew: Crew | undefined;
/** The crew, once it takes more threads. */
let growing: Crew | undefined;
let aloneTimer: NodeJS.Timeout | undefined;
let memoryWatch: NodeJS.Timeout | undefined;
let freshMb = 0;

function residentMb(): number {
  return process.memoryUsage.rss() / 2 ** 20;
}

/** `process.exit` would wait for a thread that is in native code. */
function die(): void {
  process.kill(process.pid, 'SIGKILL');
}

function disband(): void {
  clearInterval(memoryWatch);
  clearTimeout(aloneTimer);
  crew = growing = undefined;
}

function giveUp(message: string): void {
  disband();
  outbox.sendNow({ outcome: { code: 'SOLVER_FAILED', message }, state: 'spent' }, die);
}

function checkMemory(): void {
  if (residentMb() > memoryLimitMb) giveUp(`the solver ran out of memory: memoryLimitMb is ${memoryLimitMb}`);
}

function addThread(): void {
  const index = threads.length;
  const thread = new Worker(path.join(__dirname, 'thread.js'));
  thread.on('message', (note: Note) => hear(note, index));
  thread.on('error', (error) => giveUp(`the solver failed (${error})`));
  threads.push(thread);
}

function callForHelp(threadCount: number): void {
  growing = crew;
  for (const index of loaded) if (index > 0) growing?.join(threads[index], index);
  while (threads.length < threadCount) addThread();
}

function begin(assignment: Assignment): void {
  outbox.sendNow({});
  crew = new Crew(assignment);
  crew.join(threads[0], 0);
  if (assignment.threads > 1) aloneTimer = setTimeout(callForHelp, ALONE_MS, assignment.threads);
  if (memoryLimitMb === Infinity) return;
  memoryWatch = setInterval(checkMemory, MEMORY_POLL_MS);
  checkMemory();
}

function end(report: Report | undefined): void {
  disband();
  const bloated =
    residentMb() - freshMb > Math.min(LEFTOVER_MB * threads.length, (memoryLimitMb - freshMb) / 2);
  outbox.sendNow({ ...report, state: bloated ? 'spent' : 'idle' });
}

function hear(note: Note, index: number): void {
  if (note.type === 'loaded') {
    loaded.add(index);
    if (index > 0) return growing?.join(threads[index], index);
    freshMb = residentMb();
    return outbox.sendNow({ state: 'idle' });
  }
  const report = crew?.hear(note, index);
  if (crew?.finished) end(report);
  else if (report?.outcome) outbox.sendNow(report);
  else if (report) outbox.sendSoon(report);
}

for (const signal of GROUP_SIGNALS) process.on(signal, () => {});
process.on('disconnect', die);
process.on('message', (order: Order) => (order === 'stop' ? crew?.stop() : begin(order)));
if (process.connected) addThread();
else die();
