// Puts this platform's binary in prebuilds/, for `npm pack`. prebuildify drives node-gyp, whose
// binding.gyp calls this script again with the path that it wants the addon at.
const fs = require('node:fs');
const { buildAddon } = require('./setup/addon');
const { installPackages } = require('./setup/javascript');
const { main, run } = require('./setup/shell');

const [destination] = process.argv.slice(2);

main(() => {
  if (destination) return fs.copyFileSync(buildAddon('build/cmake'), destination);
  installPackages();
  // The tag keeps musl systems from trying a glibc binary.
  const tags = process.platform === 'linux' ? ['--tag-libc'] : [];
  const args = ['--napi', '--strip', '--target', process.versions.node, ...tags];
  run(process.execPath, [require.resolve('prebuildify/bin.js'), ...args], { show: true });
});
