// Builds the addon from source, unless a binary that loads is already here. With --or-wasm,
// as npm runs it, the WebAssembly build will do, unless CIRCLE_COLORING_BACKEND is native.
const { spawnSync } = require('node:child_process');
const fs = require('node:fs');
const path = require('node:path');
const { buildAddon } = require('./setup/addon');
const { compileCommand } = require('./setup/command');
const { root, main, say } = require('./setup/shell');

/** In a process of its own, because a binary for another system may crash it. */
function loads() {
  const load = "require('node-gyp-build')(process.cwd())";
  return spawnSync(process.execPath, ['-e', load], { cwd: root, stdio: 'ignore' }).status === 0;
}

function wasmWillDo() {
  const isAllowed = process.argv.includes('--or-wasm') && process.env.CIRCLE_COLORING_BACKEND !== 'native';
  return isAllowed && fs.existsSync(path.join(root, 'prebuilds', 'wasm32'));
}

function build() {
  say(`no binary of circle-coloring loads on ${process.platform}-${process.arch}, so one will be built`);
  fs.rmSync(path.join(root, 'build'), { recursive: true, force: true });
  buildAddon();
  if (!loads()) throw new Error('the addon was built, but it does not load');
}

main(() => {
  if (!wasmWillDo() && !loads()) build();
  compileCommand();
});
