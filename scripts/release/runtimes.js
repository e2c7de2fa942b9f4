// Other Nodes, on which this machine runs a release's binaries. Each function returns an executable.
const fs = require('node:fs');
const path = require('node:path');
const { privateApt } = require('../setup/debian');
const {
  cacheFolder,
  hasCommand,
  inScratchFolder,
  retrying,
  run,
  say,
  unlessDone,
} = require('../setup/shell');
const { toolFolder } = require('./tools');

function wrapper(name, words) {
  const file = path.join(cacheFolder, 'tools', name);
  const quoted = words.map((word) => `'${word.replaceAll("'", "'\\''")}'`);
  fs.writeFileSync(file, `#!/bin/sh\nexec ${quoted.join(' ')} "$@"\n`, { mode: 0o755 });
  return file;
}

/** Node for x64, started by the oldest glibc's own loader. */
function nodeOnOldGlibc() {
  const tools = toolFolder('gcc');
  const glibc = path.join(tools, 'x86_64-conda-linux-gnu/sysroot/lib64');
  const loader = [path.join(glibc, 'ld-linux-x86-64.so.2'), '--library-path', glibc];
  return wrapper('node-old-glibc', [...loader, path.join(tools, 'bin/node')]);
}

function unpackArmNode(folder, scratch) {
  const apt = privateApt(scratch, 'deb', ['APT::Architecture=arm64', 'APT::Architectures=arm64']);
  apt('install', '--yes', '--download-only', '--no-install-recommends', 'nodejs');
  fs.rmSync(folder, { recursive: true, force: true });
  fs.mkdirSync(folder, { recursive: true });
  const archives = path.join(scratch, 'cache/archives');
  for (const name of fs.readdirSync(archives).filter((name) => name.endsWith('.deb'))) {
    run('dpkg-deb', ['--extract', path.join(archives, name), folder]);
  }
  fs.symlinkSync('usr/lib', path.join(folder, 'lib'));
}

/** Debian's Node for arm64, under qemu. */
function nodeOnArm() {
  if (!hasCommand('qemu-aarch64'))
    throw new Error('the arm64 binary is run by qemu: apt-get install qemu-user');
  const folder = path.join(cacheFolder, 'tools', 'arm64');
  unlessDone(path.join(folder, '.installed'), 'nodejs', () => {
    say("fetching Debian's Node for arm64");
    retrying(() => inScratchFolder((scratch) => unpackArmNode(folder, scratch)));
  });
  return wrapper('node-arm64', ['qemu-aarch64', '-L', folder, path.join(folder, 'usr/bin/node')]);
}

/** The newest Node among the tools. */
function newNode() {
  return path.join(toolFolder('emscripten'), 'bin/node');
}

module.exports = { newNode, nodeOnArm, nodeOnOldGlibc };
