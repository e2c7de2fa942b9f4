import { type ChildProcess, fork } from 'node:child_process';
import path from 'node:path';

/** Yarn's Plug'n'Play loader, without which the child could not find our dependencies. */
const PACKAGE_LOADER = /--require[ =](?:"[^"]*\.pnp\.c?js"|\S*\.pnp\.c?js)/;

/** The parent's own flags stay behind: `-e`, `--inspect` or a preloaded agent would run again in the child. */
export function spawnSolver(memoryLimitMb: number): ChildProcess {
  const NODE_OPTIONS = PACKAGE_LOADER.exec(process.env.NODE_OPTIONS ?? '')?.[0];
  return fork(path.join(__dirname, 'child', 'main.js'), [String(memoryLimitMb)], {
    execArgv: [],
    env: { ...process.env, NODE_OPTIONS, WATCH_REPORT_DEPENDENCIES: undefined },
    serialization: 'advanced',
    stdio: ['ignore', 'ignore', 'ignore', 'ipc'],
  });
}
