// A solver process. Its main thread only supervises, so it can hear the parent, watch memory and end the
// process while the solving threads are deep in native code.
import path from 'node:path';
import { Worker } from 'node:worker_threads';
import type { Assignment, Order, Report } from '../protocol';
import { Crew } from './crew';
import type { Note } from './messages';
import { Outbox } from './outbox';

const MEMORY_POLL_MS = 10;
/** Memory that a job leaves behind would count against the next, so past this the process is replaced. */
const LEFTOVER_MB = 256;

const memoryLimitMb = Number(process.argv[2]);
const outbox = new Outbox();
const threads: Worker[] = [];
let crew: Crew | undefined;
let memoryWatch: NodeJS.Timeout | undefined;
let freshMb = 0;

function residentMb(): number {
  return process.memoryUsage.rss() / 2 ** 20;
}

/** `process.exit` would wait for a thread that is in native code. */
function die(): void {
  process.kill(process.pid, 'SIGKILL');
}

function giveUp(message: string): void {
  clearInterval(memoryWatch);
  crew = undefined;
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

function begin(assignment: Assignment): void {
  outbox.sendNow({});
  while (threads.length < assignment.threads) addThread();
  crew = new Crew(assignment, threads.slice(0, assignment.threads));
  if (memoryLimitMb === Infinity) return;
  memoryWatch = setInterval(checkMemory, MEMORY_POLL_MS);
  checkMemory();
}

function end(report: Report | undefined): void {
  clearInterval(memoryWatch);
  crew = undefined;
  const bloated = residentMb() - freshMb > Math.min(LEFTOVER_MB, (memoryLimitMb - freshMb) / 2);
  outbox.sendNow({ ...report, state: bloated ? 'spent' : 'idle' });
}

function hear(note: Note, index: number): void {
  if (note.type === 'loaded' && index === 0) {
    freshMb = residentMb();
    return outbox.sendNow({ state: 'idle' });
  }
  const report = crew?.hear(note, index);
  if (crew?.finished) end(report);
  else if (report?.outcome) outbox.sendNow(report);
  else if (report) outbox.sendSoon(report);
}

// A terminal sends Ctrl-C to the whole process group. What it means is for the parent to decide.
process.on('SIGINT', () => {});
process.on('disconnect', die);
process.on('message', (order: Order) => (order === 'stop' ? crew?.stop() : begin(order)));
if (process.connected) addThread();
else die();
