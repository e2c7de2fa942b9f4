// Installs the packages and compiles the TypeScript.
const fs = require('node:fs');
const path = require('node:path');
const { root, say, run, npm, hashFiles, unlessDone } = require('./shell');

function installPackages() {
  unlessDone('node_modules/.installed', hashFiles(root, ['package-lock.json']), () => {
    say('installing packages');
    npm(['ci', '--ignore-scripts', '--include=dev', '--no-audit', '--no-fund'], { show: true });
  });
}

/** Compiles `project`'s folder `source` into `output`. */
function compile(project, source, output) {
  unlessDone(`${output}/.built`, hashFiles(root, [source, 'tsconfig.json', 'package-lock.json']), () => {
    say(`compiling ${source}/`);
    // tsc would leave the output of a deleted file behind.
    fs.rmSync(path.join(root, output), { recursive: true, force: true });
    run(process.execPath, [require.resolve('typescript/bin/tsc'), '-p', project], { show: true });
  });
}

module.exports = { installPackages, compile };
