// Installs a release with no install scripts, and runs the main job on each of its binaries.
const assert = require('node:assert/strict');
const fs = require('node:fs');
const path = require('node:path');
const { installAndRun, runMainJob } = require('../package/consumer');
const { inScratchFolder, run, say } = require('../setup/shell');
const { newNode, nodeOnArm, nodeOnOldGlibc } = require('./runtimes');
const { GLIBC } = require('./tools');

const WASM = 'wasm, on linux-x64';

function runNative(installed, platform, node) {
  // Solver processes must start through the same wrapper.
  runMainJob(installed, `native, on ${platform}`, { node, env: { CIRCLE_COLORING_NODE: node } });
  const binary = path.join(installed, 'prebuilds', platform, 'circle-coloring.glibc.node');
  run(node, ['scripts/sanitize/misuse.js', binary], { timeout: 600_000 });
}

function checkRelease(tarball) {
  inScratchFolder((folder) => {
    const installed = installAndRun(folder, tarball, ['--ignore-scripts']);

    say(`on glibc ${GLIBC}`);
    const oldNode = nodeOnOldGlibc();
    assert.equal(run(oldNode, ['-p', 'process.report.getReport().header.glibcVersionRuntime']).trim(), GLIBC);
    runNative(installed, 'linux-x64', oldNode);

    say('on arm64, under qemu');
    runNative(installed, 'linux-arm64', nodeOnArm());

    say('with WebAssembly forced');
    runMainJob(installed, WASM, { env: { CIRCLE_COLORING_BACKEND: 'wasm' } });

    say('where no native binary loads, on a newer Node');
    fs.writeFileSync(
      path.join(installed, 'prebuilds/linux-x64/circle-coloring.glibc.node'),
      'for another system',
    );
    run('npm', ['run', 'install'], { cwd: installed });
    runMainJob(installed, WASM, { node: newNode() });
  });
}

module.exports = { checkRelease };
