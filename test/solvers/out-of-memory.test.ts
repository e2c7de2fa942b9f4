import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { startNode } from '../support/processes';

const isWasm = process.env.CIRCLE_COLORING_BACKEND === 'wasm';
const hasPrlimit = !spawnSync('prlimit', ['--version']).error;
const WASM_START_MB = 25;

/** The system limits a native solver. WebAssembly has a memory of its own, which V8 limits in pages of 64 KiB. */
function starved(relax, algorithm, roomMb) {
  // V8's own threads would end the process if they asked for memory at the wrong moment.
  const flag = isWasm ? `--wasm-max-mem-pages=${(WASM_START_MB + roomMb) * 16}` : '--single-threaded';
  return [flag, 'test/solvers/starved.cjs', JSON.stringify([relax, algorithm, isWasm ? null : roomMb])];
}

// Unchanged, HiGHS prints and swallows the failure in each of the last three.
test.for([
  ['taking the model', true, null, 5],
  ['presolve', true, null, 45],
  ['interior point', true, 'interior-point', 20],
  ['a MIP', false, null, 45],
])('memory that runs out in %s is a silent SOLVER_FAILED', async ([, ...settings], { skip }) => {
  skip(!isWasm && !hasPrlimit, 'there is no prlimit');
  expect(await startNode(starved(...settings)).ended).toEqual({
    status: 0,
    stdout: 'SOLVER_FAILED: HiGHS ran out of memory true\n',
    stderr: '',
  });
});
