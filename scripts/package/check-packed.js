// Packs the package, lints the tarball, and installs it with no install scripts, and so with no compiler.
const assert = require('node:assert/strict');
const fs = require('node:fs');
const path = require('node:path');
const { inScratchFolder, main, run } = require('../setup/shell');
const { installAndRun } = require('./consumer');
const { pack } = require('./tarball');

main(() =>
  inScratchFolder((folder) => {
    const installed = installAndRun(folder, pack(folder), ['--ignore-scripts']);
    const worker = [path.join(installed, 'dist/cli/main.js'), 'worker', '--redis', 'redis://127.0.0.1:0'];
    assert.throws(() => run(process.execPath, worker), /npm install bullmq/, 'BullMQ must stay optional');
    run(process.execPath, [path.join(installed, 'scripts', 'install.js')]);
    assert(!fs.existsSync(path.join(installed, 'build')), 'the install script built beside a good binary');
    const { readCache } = require(path.join(installed, 'dist/cli/start/compiled'));
    assert(readCache('color'), "the install script did not write the command's cache");
  }),
);
