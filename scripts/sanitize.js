// Builds the binding and both solvers with AddressSanitizer and UndefinedBehaviorSanitizer, and misuses
// them. Needs Linux and GCC.
const fs = require('node:fs');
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
    process.env.CFLAGS = process.env.CXXFLAGS = SANITIZERS;
    const addon = buildAddon(folder, {
      CMAKE_C_FLAGS_RELEASE: UNOPTIMIZED,
      CMAKE_CXX_FLAGS_RELEASE: UNOPTIMIZED,
    });
    if (!fs.readFileSync(addon).includes('__asan_report')) throw new Error('the addon is not instrumented');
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
