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

test('npm builds nothing where the package has WebAssembly, unless a native build is asked for', async () => {
  const cwd = packageWithBrokenBinary();
  mkdirSync(path.join(cwd, 'prebuilds', 'wasm32'));
  const install = (args, env = {}) =>
    startNode(['scripts/install.js', ...args], { cwd, env: { ...withoutTools(), ...env } }).ended;
  expect(await install(['--or-wasm'])).toEqual({ status: 0, stdout: '', stderr: '' });
  expect((await install(['--or-wasm'], { CIRCLE_COLORING_BACKEND: 'native' })).stderr).toMatch(/needs CMake/);
  expect((await install([])).stderr).toMatch(/needs CMake/);
});

test.each([
  ['wasm', /^SOLVER_FAILED .*no WebAssembly build loads/],
  ['WASM', /^INVALID_INPUT .*must be native or wasm, not "WASM"/],
])('the back end %s is refused where it cannot be had', async (backend, message) => {
  const script = `try { require('./dist/solvers/addon').addon() } catch (e) { console.log(e.code, e.message) }`;
  const options = { cwd: packageWithBrokenBinary(), env: { CIRCLE_COLORING_BACKEND: backend } };
  expect((await startNode(['-e', script], options).ended).stdout).toMatch(message);
});
