import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { startNode } from '../support/processes';

const hasPrlimit = !spawnSync('prlimit', ['--version']).error;

// Unchanged, HiGHS prints and swallows the failure in each of the last three.
test.for([
  ['taking the model', true, null, 5],
  ['presolve', true, null, 45],
  ['interior point', true, 'interior-point', 20],
  ['a MIP', false, null, 45],
])('memory that runs out in %s is a silent SOLVER_FAILED', async ([, ...settings], { skip }) => {
  skip(!hasPrlimit, 'there is no prlimit');
  // V8's own threads would end the process if they asked for memory at the wrong moment.
  const args = ['--single-threaded', 'test/solvers/starved.cjs', JSON.stringify(settings)];
  expect(await startNode(args).ended).toEqual({
    status: 0,
    stdout: 'SOLVER_FAILED: HiGHS ran out of memory true\n',
    stderr: '',
  });
});
