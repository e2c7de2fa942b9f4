// The library inside other people's programs.
import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { isAlive, scratchFolder, solversOf, startNode, until } from '../support/processes';

const LOAD = `const { color, colorSync } = require('circle-coloring');
  const { random } = require('circle-coloring/instances');`;
const SOLVE = `color([[0, 2], [1, 3]], { method: 'cg' }).then((result) => console.log(result.colorCount));`;
const OCCUPY = `color(random(300, 1), { method: 'cl', onProgress: () => console.log('busy') })`;
const SOLVED = { status: 0, stdout: '2\n', stderr: '' };

test('a script under -e prints nothing of ours, and ends although its pool is open', async () => {
  expect(await startNode(['-e', LOAD + SOLVE]).ended).toEqual(SOLVED);
});

test('under --input-type, on the command line or in NODE_OPTIONS', async () => {
  const script = `import { color } from 'circle-coloring'; ${SOLVE}`;
  expect(await startNode(['--input-type=module', '-e', script]).ended).toEqual(SOLVED);
  const env = { ...process.env, NODE_OPTIONS: '--input-type=module' };
  expect(await startNode(['-e', script], { env }).ended).toEqual(SOLVED);
});

test('under --inspect', async () => {
  const { status, stdout } = await startNode(['--inspect=127.0.0.1:0', '-e', LOAD + SOLVE]).ended;
  expect([status, stdout]).toEqual([0, '2\n']);
});

test("the parent's preloaded modules do not run in the child", async () => {
  const preload = path.join(scratchFolder(), 'preload.cjs');
  writeFileSync(preload, 'if (process.send) process.exit(9);');
  const env = { ...process.env, NODE_OPTIONS: `--require "${preload}"` };
  expect(await startNode(['-e', LOAD + SOLVE], { env }).ended).toEqual(SOLVED);
});

test('in a worker thread', async () => {
  const script = `new (require('worker_threads').Worker)(${JSON.stringify(LOAD + SOLVE)}, { eval: true })`;
  expect(await startNode(['-e', script]).ended).toEqual(SOLVED);
});

test('the parent loads no addon and no dependency, and handles no signal', async () => {
  const script = `${LOAD} color(random(9, 1), { method: 'cg' }).then(() => console.log(JSON.stringify([
    ...Object.keys(require.cache).filter((file) => /node_modules|\\.node$/.test(file)),
    ...process.eventNames().filter((name) => /^SIG/.test(String(name))),
  ])))`;
  expect((await startNode(['-e', script]).ended).stdout).toBe('[]\n');
});

test('a busy child does not outlive a parent that gets SIGKILL', async () => {
  const { child, output } = startNode(['-e', LOAD + OCCUPY]);
  await until(() => output.stdout);
  const [solver] = solversOf(child.pid);
  expect(isAlive(solver)).toBe(true);
  child.kill('SIGKILL');
  await until(() => !isAlive(solver));
});

test('a busy child does not outlive the worker thread that started it', async () => {
  const { child, output } = startNode([
    '-e',
    `const worker = new (require('worker_threads').Worker)(${JSON.stringify(LOAD + OCCUPY)}, { eval: true });
     process.stdin.on('data', () => worker.terminate());`,
  ]);
  await until(() => output.stdout);
  const [solver] = solversOf(child.pid);
  child.stdin!.write('\n');
  await until(() => !isAlive(solver));
  expect(isAlive(child.pid!)).toBe(true);
});

test.runIf(process.platform === 'linux').each([
  ['ends by itself', SOLVE],
  ['is terminated', OCCUPY],
])('a worker thread that %s leaves no zombie', async (how, work) => {
  const script = `const worker = new (require('worker_threads').Worker)(${JSON.stringify(LOAD + work)}, { eval: true });
    process.stdin.on('data', () => worker.terminate());
    worker.on('exit', () => console.error('ended'));`;
  const { child, output } = startNode(['-e', script]);
  await until(() => output.stdout);
  if (how === 'is terminated') child.stdin!.write('\n');
  await until(() => output.stderr);
  expect(spawnSync('ps', ['-o', 'pid=,stat=', '--ppid', `${child.pid}`], { encoding: 'utf8' }).stdout).toBe(
    '',
  );
  expect(isAlive(child.pid!)).toBe(true);
});

test.each(['SIGINT', 'SIGTERM', 'SIGHUP'])(
  'a %s to the group that the parent handles does not disturb the call',
  async (name) => {
    const script = `${LOAD} const stop = new AbortController();
    process.on('${name}', () => setTimeout(() => stop.abort('aborted'), 300));
    color(random(300, 1), { method: 'cl', signal: stop.signal, onProgress: () => console.log('busy') })
      .catch((reason) => console.error(reason));`;
    const { child, output, ended } = startNode(['-e', script], { detached: true });
    await until(() => output.stdout);
    process.kill(-child.pid!, name);
    expect(await ended).toMatchObject({ status: 0, stderr: 'aborted\n' });
  },
);

test('a working directory that is deleted, before the first call or after it, does no harm', async () => {
  const script = `${LOAD} const fs = require('fs');
    const { createPool } = require('circle-coloring');
    process.chdir(process.argv[1]);
    fs.mkdirSync('a'), process.chdir('a');
    color(random(9, 1)).then(async () => {
      fs.rmdirSync('../a');
      const { status } = await color(random(300, 1), { method: 'cl', threads: 2, timeLimitMs: 2000 });
      console.log(status, (await createPool().color([[0, 2], [1, 3]], { method: 'cg' })).colorCount);
    });`;
  expect(await startNode(['-e', script, scratchFolder()]).ended).toEqual({
    ...SOLVED,
    stdout: 'feasible 2\n',
  });
});

test('an async onProgress that rejects is never an unhandled rejection', async () => {
  const script = `${LOAD} const atOnce = async () => { throw 'at once' };
    const late = () => new Promise((_, reject) => setTimeout(reject, 50, 'late'));
    (async () => {
      console.log(await color(random(9, 1), { onProgress: atOnce }).catch(String));
      console.log(await color(random(300, 1), { method: 'cl', onProgress: late }).catch(String));
      await color(random(9, 1), { onProgress: late }).catch(String);
      console.log(colorSync(random(9, 1), { onProgress: atOnce }).status);
    })()`;
  expect(await startNode(['-e', script]).ended).toEqual({ ...SOLVED, stdout: 'at once\nlate\noptimal\n' });
});
