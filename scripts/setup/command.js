// Writes the caches that halve the start of the command. It works without them, so a failure is no matter.
const { spawnSync } = require('node:child_process');
const path = require('node:path');
const { root } = require('./shell');

function compileCommand() {
  const program = path.join(root, 'dist', 'cli', 'start', 'compile.js');
  spawnSync(process.execPath, [program], { stdio: 'ignore', timeout: 60_000 });
}

module.exports = { compileCommand };
