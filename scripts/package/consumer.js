// Installs the package in a new project outside the checkout, and runs the main job there in each way.
const assert = require('node:assert/strict');
const fs = require('node:fs');
const path = require('node:path');
const { name, exports: entries } = require('../../package.json');
const { npm, run, say } = require('../setup/shell');

// Five intervals whose crossings form a ring: no three cross each other, yet they need three colors.
const RING = '[[0, 3], [2, 5], [4, 7], [6, 9], [1, 8]]';
const SUBPATHS = Object.keys(entries)
  .filter((entry) => !entry.endsWith('.json'))
  .map((entry) => path.posix.join(name, entry));

const PROGRAMS = {
  'require.cjs': `
    const { color } = require('${name}');
    color(${RING}, { method: 'cg' }).then((result) => console.log(JSON.stringify(result)));`,
  'import.mjs': `
    import assert from 'node:assert/strict';
    import { createRequire } from 'node:module';
    import { colorSync } from '${name}';
    for (const subpath of ${JSON.stringify(SUBPATHS)}) {
      const imported = await import(subpath);
      for (const [key, value] of Object.entries(createRequire(import.meta.url)(subpath))) {
        assert.equal(imported[key], value, subpath + ' imports another ' + key);
      }
    }
    console.log(JSON.stringify(colorSync(${RING}, { method: 'cg' })));`,
};

function expectSolved(way, output) {
  const { colorCount, status } = JSON.parse(output);
  assert.deepEqual({ colorCount, status }, { colorCount: 3, status: 'optimal' });
  say(`the installed package works by ${way}`);
}

/** Returns the folder of the installed package. */
function installAndRun(parent, spec, { flags = [], manifest = {} }) {
  const cwd = path.join(parent, 'consumer');
  const write = (file, text) => fs.writeFileSync(path.join(cwd, file), text);
  fs.mkdirSync(cwd);
  write('package.json', JSON.stringify({ private: true, ...manifest }));
  npm(['install', '--no-audit', '--no-fund', '--prefer-offline', ...flags, spec], { cwd, show: true });

  for (const [file, text] of Object.entries(PROGRAMS)) {
    write(file, text);
    expectSolved(path.parse(file).name, run(process.execPath, [file], { cwd }));
  }
  write('ring.json', RING);
  expectSolved('its command', npm(['exec', '--no', '--', name, 'color', 'ring.json', '--json'], { cwd }));
  return path.join(cwd, 'node_modules', name);
}

module.exports = { installAndRun };
