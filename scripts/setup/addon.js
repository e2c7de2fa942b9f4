// Builds the native addon with cmake-js.
const fs = require('node:fs');
const os = require('node:os');
const path = require('node:path');
const solvers = require('../../native/solvers.json');
const { root, cacheFolder, say, run, hasCommand, hashFiles, unlessDone } = require('./shell');
const { findSource } = require('./sources');

const HOW_TO_INSTALL = {
  linux: 'On Debian or Ubuntu: sudo apt-get install build-essential cmake',
  darwin: 'Run: xcode-select --install && brew install cmake',
  win32: 'Install CMake, and Visual Studio Build Tools with the C++ workload.',
};

function requireTools(env) {
  const missing = [];
  if (!hasCommand('cmake')) missing.push('CMake 3.18 or later');
  if (process.platform !== 'win32') {
    const compilers = env.CXX ? [env.CXX.split(' ')[0]] : ['c++', 'g++', 'clang++'];
    if (!compilers.some(hasCommand)) missing.push('a C++17 compiler');
    if (!['make', 'ninja'].some(hasCommand)) missing.push('make');
  }
  if (missing.length > 0) {
    throw new Error(
      `the native build needs ${missing.join(' and ')}. ${HOW_TO_INSTALL[process.platform] ?? ''}`,
    );
  }
}

/** Changes whenever the addon would. */
function recipeHash() {
  const ownFiles = fs.readdirSync(path.join(root, 'native')).filter((name) => name !== 'vendor');
  return hashFiles(root, ['CMakeLists.txt', ...ownFiles.sort().map((name) => `native/${name}`)]);
}

/** Builds into `folder`, and returns the addon's path. CC, CXX, CFLAGS and CXXFLAGS in `env` are honored. */
function buildAddon(folder = 'build', extraDefinitions = {}, env = process.env) {
  const settings = Object.entries(env).filter(([name]) =>
    /^(CC|CXX|C(XX)?FLAGS|CIRCLE_COLORING_\w+_SOURCE)$/.test(name),
  );
  const key = JSON.stringify([
    recipeHash(),
    process.platform,
    process.arch,
    settings.sort(),
    extraDefinitions,
  ]);

  unlessDone(path.join(folder, 'Release', '.built'), key, () => {
    requireTools(env);
    const sources = solvers.map((solver) => findSource(solver));
    const definitions = {
      ...Object.fromEntries(solvers.map(({ name }, i) => [`${name.toUpperCase()}_SOURCE`, sources[i]])),
      SOURCE_HASH: sources
        .map((source) => hashFiles(source, ['src', 'extern', 'cmake', 'CMakeLists.txt']))
        .join(''),
      LIBRARY_CACHE: path.join(cacheFolder, 'libraries'),
      ...extraDefinitions,
    };
    say('building the native addon (the first time on a machine, the solvers take a few minutes)');
    const args = [
      ...[require.resolve('cmake-js/bin/cmake-js'), 'rebuild', '--out', path.resolve(root, folder)],
      ...[
        '--log-level',
        'error',
        '--parallel',
        env.CMAKE_BUILD_PARALLEL_LEVEL ?? `${os.availableParallelism()}`,
        '--CDCMAKE_MESSAGE_LOG_LEVEL=WARNING',
      ],
      ...Object.entries(definitions).map(([name, value]) => `--CD${name}=${value.replaceAll('\\', '/')}`),
    ];
    run(process.execPath, args, { show: true, env });
  });
  return path.resolve(root, folder, 'Release', 'circle_coloring.node');
}

module.exports = { buildAddon, recipeHash };
