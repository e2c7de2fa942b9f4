// Installs the package in a new project outside the checkout, and runs the main job there.
const assert = require('node:assert/strict');
const fs = require('node:fs');
const path = require('node:path');
const { name } = require('../../package.json');
const { npm, run, say } = require('../setup/shell');

// Five intervals whose crossings form a ring: no three cross each other, yet they need three colors.
const RING = '[[0, 3], [2, 5], [4, 7], [6, 9], [1, 8]]';
const BY_REQUIRE = `require('${name}').color(${RING}, { method: 'cg' }).then((r) => console.log(JSON.stringify(r)));`;
const BY_COMMAND = ['color', 'ring.json', '--json'];

function expectRingSolved(output) {
  const { colorCount, status } = JSON.parse(output);
  assert.deepEqual({ colorCount, status }, { colorCount: 3, status: 'optimal' });
}

/** By import, by require and by the command, whose `--version` must name `backend`. */
function runMainJob(installed, backend, { node = process.execPath, env = {} } = {}) {
  const options = {
    cwd: path.join(installed, '..', '..'),
    env: { ...process.env, ...env },
    timeout: 600_000,
  };
  const command = path.join(installed, 'dist/cli/main.js');
  assert.equal(run(node, [command, '--version'], options).split('\n')[1], `back end: ${backend}`);
  run(node, ['main-job.mjs'], options);
  expectRingSolved(run(node, ['require.cjs'], options));
  expectRingSolved(run(node, [command, ...BY_COMMAND], options));
  say(`the installed package works by import, require and its command: ${backend}`);
}

/** Returns the folder of the installed package. */
function installAndRun(parent, spec, flags = []) {
  const cwd = path.join(parent, 'consumer');
  const write = (file, text) => fs.writeFileSync(path.join(cwd, file), text);
  fs.mkdirSync(cwd);
  write('package.json', JSON.stringify({ private: true }));
  write('main-job.mjs', fs.readFileSync(path.join(__dirname, 'main-job.mjs')));
  write('require.cjs', BY_REQUIRE);
  write('ring.json', RING);
  npm(['install', '--no-audit', '--no-fund', '--prefer-offline', ...flags, spec], { cwd, show: true });

  const installed = path.join(cwd, 'node_modules', name);
  runMainJob(installed, `native, on ${process.platform}-${process.arch}`);
  expectRingSolved(npm(['exec', '--no', '--', name, ...BY_COMMAND], { cwd }));
  return installed;
}

module.exports = { installAndRun, runMainJob };
