// Hosts that are not plain Node with the package in node_modules.
import { execFileSync, spawnSync } from 'node:child_process';
import { chmodSync, copyFileSync, mkdirSync, rmSync, mkdtempSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { buildSync } from 'esbuild';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { ROOT } from '../support/processes';

const CALLS = `
  const attempt = async (call) => {
    try {
      console.log((await call([[0, 2], [1, 3]], { method: 'cl' })).colorCount);
    } catch (error) {
      console.log(error.code, error.message);
    }
  };
  attempt(colorSync).then(() => attempt(color));`;

const folder = mkdtempSync(path.join(tmpdir(), 'circle-coloring-test-'));
const inFolder = (name) => path.join(folder, name);
mkdirSync(inFolder('node_modules'));
symlinkSync(ROOT, inFolder('node_modules/circle-coloring'));
afterAll(() => rmSync(folder, { recursive: true }));

function run(program, args = [], env = {}) {
  const options = { cwd: folder, encoding: 'utf8', env: { ...process.env, ...env }, timeout: 60_000 };
  const { status, stdout, stderr } = spawnSync(program, args, options);
  expect(status, stderr).toBe(0);
  return stdout.trim().split('\n');
}

describe.each(['cjs', 'esm'])('a bundle in %s', (format) => {
  function bundled(external) {
    const outfile = inFolder(`bundle.${format === 'cjs' ? 'cjs' : 'mjs'}`);
    const stdin = {
      contents: `import { color, colorSync } from 'circle-coloring'; ${CALLS}`,
      resolveDir: folder,
    };
    buildSync({ stdin, outfile, format, external, bundle: true, platform: 'node', logLevel: 'silent' });
    return run(process.execPath, [outfile]);
  }

  test('says what to configure', () => {
    expect(bundled([])).toEqual(Array(2).fill(expect.stringMatching(/^SOLVER_FAILED .*external: \[/)));
  });

  test('works with that line', () => {
    expect(bundled(['circle-coloring'])).toEqual(['2', '2']);
  });
});

// Elsewhere the executable would have to be signed again.
describe.runIf(process.platform === 'linux')('a single-executable application', () => {
  const app = inFolder('app');
  beforeAll(() => {
    const load = `const { color, colorSync } = require('module').createRequire(process.execPath)('circle-coloring');`;
    writeFileSync(inFolder('app.js'), `${load} console.log('host'); ${CALLS}`);
    writeFileSync(inFolder('sea.json'), JSON.stringify({ main: 'app.js', output: 'app.blob' }));
    execFileSync(process.execPath, ['--experimental-sea-config', 'sea.json'], {
      cwd: folder,
      stdio: 'ignore',
    });
    copyFileSync(process.execPath, app);
    chmodSync(app, 0o755);
    const inject = [
      app,
      'NODE_SEA_BLOB',
      'app.blob',
      '--sentinel-fuse',
      'NODE_SEA_FUSE_fce680ab2cc467b6e072b8b5df1996b2',
    ];
    run(process.execPath, [path.join(ROOT, 'node_modules/postject/dist/cli.js'), ...inject]);
  });

  test('solves sync calls, and says what to set for the others', () => {
    expect(run(app)).toEqual([
      'host',
      '2',
      expect.stringMatching(/^SOLVER_FAILED a single.*CIRCLE_COLORING_NODE/),
    ]);
  });

  test('works with that set', () => {
    expect(run(app, [], { CIRCLE_COLORING_NODE: process.execPath })).toEqual(['host', '2', '2']);
  });

  test('does not multiply when it is taken for Node', () => {
    expect(run(app, [], { CIRCLE_COLORING_NODE: './app' }).at(-1)).toMatch(
      /ran its own program.*CIRCLE_COLORING_NODE/,
    );
  });
});

const PLAIN = ['-e', `const { color, colorSync } = require('circle-coloring'); ${CALLS}`];

test.runIf(process.platform !== 'win32')('an executable is asked to be Node, as Electron must be', () => {
  const script = `#!/bin/sh\n[ "$ELECTRON_RUN_AS_NODE" = 1 ] && exec "${process.execPath}" "$@"`;
  writeFileSync(inFolder('electron'), script, { mode: 0o755 });
  expect(run(process.execPath, PLAIN, { CIRCLE_COLORING_NODE: inFolder('electron') })).toEqual(['2', '2']);
});

test('a Node that does not exist is named', () => {
  expect(run(process.execPath, PLAIN, { CIRCLE_COLORING_NODE: inFolder('absent') })[1]).toMatch(
    /absent ENOENT/,
  );
});
