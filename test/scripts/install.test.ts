import { cpSync, mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { ROOT, scratchFolder, startNode } from '../support/processes';

/** The package as a platform without a usable binary gets it. */
function packageWithBrokenBinary(): string {
  const folder = scratchFolder();
  for (const name of ['package.json', 'scripts', 'dist', 'native/solvers.json']) {
    cpSync(path.join(ROOT, name), path.join(folder, name), { recursive: true });
  }
  symlinkSync(path.join(ROOT, 'node_modules'), path.join(folder, 'node_modules'));
  const prebuilds = path.join(folder, 'prebuilds', `${process.platform}-${process.arch}`);
  mkdirSync(prebuilds, { recursive: true });
  writeFileSync(path.join(prebuilds, 'circle-coloring.node'), 'for another system');
  return folder;
}

const withoutTools = () => ({ PATH: scratchFolder() });

test('the install script does nothing when a binary loads', async () => {
  const ended = await startNode(['scripts/install.js'], { env: withoutTools() }).ended;
  expect(ended).toEqual({ status: 0, stdout: '', stderr: '' });
});

test('otherwise it builds, and names the tools that are missing', async () => {
  const options = { cwd: packageWithBrokenBinary(), env: withoutTools() };
  const { status, stderr } = await startNode(['scripts/install.js'], options).ended;
  expect(stderr).toMatch(/needs CMake .* and a C\+\+17 compiler.*install/);
  expect(status).toBe(1);
});

test('a call that needs the addon says what to run', async () => {
  const script = `require('./dist').color([[0, 2], [1, 3]], { method: 'cg' }).catch((e) => console.log(e.message))`;
  const { stdout } = await startNode(['-e', script], { cwd: packageWithBrokenBinary() }).ended;
  expect(stdout).toMatch(/run: node ".*install\.js"/);
});

test('no argument crashes the binding', async () => {
  const addon = path.join(ROOT, 'build/Release/circle_coloring.node');
  expect(await startNode(['scripts/sanitize/misuse.js', addon]).ended).toMatchObject({
    status: 0,
    stderr: '',
  });
});
