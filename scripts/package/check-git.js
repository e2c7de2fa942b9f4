// Installs the last commit of this checkout from a git URL, which builds the addon from source.
const assert = require('node:assert/strict');
const fs = require('node:fs');
const path = require('node:path');
const { pathToFileURL } = require('node:url');
const { inScratchFolder, main, root, run } = require('../setup/shell');
const { installAndRun } = require('./consumer');

main(() =>
  inScratchFolder((folder) => {
    const url = `git+${pathToFileURL(root)}#${run('git', ['rev-parse', 'HEAD']).trim()}`;
    const installed = installAndRun(folder, url);
    assert(fs.existsSync(path.join(installed, 'build')), 'the addon was not built from source');
  }),
);
