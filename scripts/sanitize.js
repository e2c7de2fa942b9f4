// Builds the binding and both solvers with AddressSanitizer and UndefinedBehaviorSanitizer, and misuses
// them. Needs Linux and GCC.
const path = require('node:path');
const { buildAddon } = require('./setup/addon');
const { main, run, say, inScratchFolder } = require('./setup/shell');

const SANITIZERS = '-fsanitize=address,undefined -fno-sanitize-recover=all';
// Optimizing instrumented code takes many times longer than running it here.
const UNOPTIMIZED = '-O0 -DNDEBUG';

function runtimeLibrary(name) {
  return run(process.env.CXX ?? 'g++', [`-print-file-name=${name}`]).trim();
}

main(() =>
  inScratchFolder((folder) => {
    const addon = buildAddon(folder, {
      CMAKE_C_FLAGS: SANITIZERS,
      CMAKE_CXX_FLAGS: SANITIZERS,
      CMAKE_C_FLAGS_RELEASE: UNOPTIMIZED,
      CMAKE_CXX_FLAGS_RELEASE: UNOPTIMIZED,
    });
    // Node is not instrumented, so the runtime must be loaded first. Node leaves memory behind by design.
    const env = {
      ...process.env,
      LD_PRELOAD: ['libasan.so', 'libstdc++.so'].map(runtimeLibrary).join(' '),
      ASAN_OPTIONS: 'detect_leaks=0',
    };
    run(process.execPath, [path.join(__dirname, 'sanitize', 'misuse.js'), addon], { show: true, env });
    say('the sanitizers found nothing');
  }),
);
