// The cross compilers, from conda-forge. Only a release needs them.
const fs = require('node:fs');
const path = require('node:path');
const { cacheFolder, hasCommand, retrying, run, say, unlessDone } = require('../setup/shell');

/** The oldest glibc that Node's own Linux builds run on. */
const GLIBC = '2.28';

const PACKAGES = {
  gcc: [
    ...['64', 'aarch64'].flatMap((cpu) => [`gxx_impl_linux-${cpu}=14.3`, `sysroot_linux-${cpu}=${GLIBC}`]),
    'patchelf',
    // To run the x64 binary on that glibc.
    'nodejs=22',
  ],
  emscripten: ['emscripten=4.0.9', 'nodejs=24'],
};

/** Returns the folder of a set of tools, after installing it if need be. */
function toolFolder(name) {
  const folder = path.join(cacheFolder, 'tools', name);
  unlessDone(path.join(folder, '.installed'), PACKAGES[name].join(' '), () => {
    if (process.platform !== 'linux' || process.arch !== 'x64' || !hasCommand('micromamba')) {
      throw new Error('a release needs Linux x64 and micromamba');
    }
    say(`installing ${PACKAGES[name].join(', ')}`);
    retrying(() => {
      fs.rmSync(folder, { recursive: true, force: true });
      const channel = ['--override-channels', '--channel', 'conda-forge'];
      run('micromamba', ['create', '--yes', '--prefix', folder, ...channel, ...PACKAGES[name]]);
    });
  });
  return folder;
}

/** The path of a GNU tool, such as g++ or strip, for `x86_64` or `aarch64`. */
function gnuTool(cpu, name) {
  return path.join(toolFolder('gcc'), 'bin', `${cpu}-conda-linux-gnu-${name}`);
}

module.exports = { GLIBC, gnuTool, toolFolder };
