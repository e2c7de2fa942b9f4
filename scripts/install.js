// Builds the addon from source, unless a binary that loads is already here.
const { spawnSync } = require('node:child_process');
const fs = require('node:fs');
const path = require('node:path');
const { buildAddon } = require('./setup/addon');
const { root, main, say } = require('./setup/shell');

/** In a process of its own, because a binary for another system may crash it. */
function loads() {
  const load = "require('node-gyp-build')(process.cwd())";
  return spawnSync(process.execPath, ['-e', load], { cwd: root, stdio: 'ignore' }).status === 0;
}

main(() => {
  if (loads()) return;
  say(`no binary of circle-coloring loads on ${process.platform}-${process.arch}, so one will be built`);
  fs.rmSync(path.join(root, 'build'), { recursive: true, force: true });
  buildAddon();
  if (!loads()) throw new Error('the addon was built, but it does not load');
});
