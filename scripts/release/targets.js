// How each binary of a release is built. Each function returns the files, by their names in the package.
const path = require('node:path');
const { buildAddon } = require('../setup/addon');
const { cacheFolder, run } = require('../setup/shell');
const { checkLicence, checkPortable } = require('./inspect');
const { gnuTool, toolFolder } = require('./tools');

const buildFolder = (name) => path.join(cacheFolder, 'release', name);

function compilerEnvironment(flags, more) {
  return { ...process.env, CFLAGS: flags, CXXFLAGS: flags, LDFLAGS: '', ...more };
}

function linux(cpu) {
  // Fused multiply-adds round differently, so one seed would give another result on Arm.
  const env = compilerEnvironment('-ffp-contract=off', { CC: gnuTool(cpu, 'gcc'), CXX: gnuTool(cpu, 'g++') });
  const definitions = { PORTABLE: 'ON', CMAKE_SYSTEM_NAME: 'Linux', CMAKE_SYSTEM_PROCESSOR: cpu };
  const addon = buildAddon(buildFolder(cpu), definitions, env);
  checkLicence(addon);
  const stripped = `${addon}.stripped`;
  run(gnuTool(cpu, 'strip'), ['--strip-all', '-o', stripped, addon]);
  // These compilers point every binary at their own folder.
  run(path.join(toolFolder('gcc'), 'bin/patchelf'), ['--remove-rpath', stripped]);
  checkPortable(stripped, gnuTool(cpu, 'readelf'));
  return { 'circle-coloring.glibc.node': stripped };
}

function webAssembly() {
  const tools = path.join(toolFolder('emscripten'), 'bin');
  const PATH = `${tools}${path.delimiter}${process.env.PATH}`;
  const env = compilerEnvironment('-fwasm-exceptions', { PATH, CC: '', CXX: '' });
  const emscripten = run('em-config', ['EMSCRIPTEN_ROOT'], { env }).trim();
  const definitions = {
    CMAKE_TOOLCHAIN_FILE: path.join(emscripten, 'cmake/Modules/Platform/Emscripten.cmake'),
    // Linking a trial program would first compile a second set of system libraries.
    CMAKE_TRY_COMPILE_TARGET_TYPE: 'STATIC_LIBRARY',
    EMNAPI: path.dirname(require.resolve('emnapi/package.json')),
  };
  const folder = path.dirname(buildAddon(buildFolder('wasm32'), definitions, env));
  checkLicence(path.join(folder, '..', 'symbols.map'));
  return Object.fromEntries(
    ['circle_coloring.js', 'circle_coloring.wasm'].map((name) => [name, path.join(folder, name)]),
  );
}

/** By their folders in prebuilds/. */
const TARGETS = {
  'linux-x64': () => linux('x86_64'),
  'linux-arm64': () => linux('aarch64'),
  wasm32: webAssembly,
};

module.exports = { TARGETS };
