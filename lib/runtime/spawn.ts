import { type ChildProcess, fork } from 'node:child_process';
import path from 'node:path';
import { isMainThread } from 'node:worker_threads';
import { solverFailed } from '../core/errors';
import { packageRoot } from '../core/home';
import type { Report } from './protocol';

/** Yarn's Plug'n'Play loader, without which the child could not find our dependencies. */
const PACKAGE_LOADER = /--require[ =](?:"[^"]*\.pnp\.c?js"|\S*\.pnp\.c?js)/;

export const NODE_ADVICE = 'set CIRCLE_COLORING_NODE to the path of a node executable, or use the Sync calls';

/** A solver starts no solver. So this is a host that was taken for Node, and its parent must hear of it. */
function refuseToMultiply(): void {
  if (!process.env.CIRCLE_COLORING_IS_SOLVER) return;
  const message = `${process.execPath} ran its own program in place of the solver: ${NODE_ADVICE}`;
  process.send?.({ outcome: { code: 'SOLVER_FAILED', message }, state: 'spent' } satisfies Report, () => {});
  throw solverFailed(message);
}

function nodeExecutable(): string {
  const chosen = process.env.CIRCLE_COLORING_NODE;
  // A bare name is looked up on the PATH.
  if (chosen) return path.basename(chosen) === chosen ? chosen : path.resolve(chosen);
  if (process.getBuiltinModule('node:sea')?.isSea())
    throw solverFailed(`a single-executable application cannot run the solver process: ${NODE_ADVICE}`);
  return process.execPath;
}

/** Nobody would wait for the child of a worker thread that has ended, and it would stay as a zombie. */
function reapWithThread(child: ChildProcess): void {
  // eslint-disable-next-line @typescript-eslint/no-require-imports
  const { reapAtThreadExit } = require('../solvers/reaper') as typeof import('../solvers/reaper');
  if (child.pid !== undefined) child.once('exit', reapAtThreadExit(child.pid));
}

/** The parent's own flags stay behind: `-e`, `--inspect` or a preloaded agent would run again in the child. */
export function spawnSolver(memoryLimitMb: number): ChildProcess {
  refuseToMultiply();
  const root = packageRoot();
  const child = fork(path.join(root, 'dist/runtime/child/main.js'), [String(memoryLimitMb)], {
    execPath: nodeExecutable(),
    execArgv: [],
    // The parent's own folder may be deleted, and Node cannot start a thread without one.
    cwd: path.parse(root).root,
    env: {
      ...process.env,
      NODE_OPTIONS: PACKAGE_LOADER.exec(process.env.NODE_OPTIONS ?? '')?.[0],
      WATCH_REPORT_DEPENDENCIES: undefined,
      // Reading a bundle of certificates can take longer than the rest of Node's start.
      NODE_EXTRA_CA_CERTS: undefined,
      ELECTRON_RUN_AS_NODE: '1',
      CIRCLE_COLORING_IS_SOLVER: '1',
    },
    serialization: 'advanced',
    stdio: ['ignore', 'ignore', 'ignore', 'ipc'],
  });
  if (!isMainThread) reapWithThread(child);
  return child;
}
