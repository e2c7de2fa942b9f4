// Puts this platform's binary in prebuilds/, for `npm pack`, unless a current one is there. prebuildify
// drives node-gyp, whose binding.gyp calls this script again with the path that it wants the addon at.
const fs = require('node:fs');
const prebuilds = require('./package/prebuilds');
const { checkLicence } = require('./release/inspect');
const { buildAddon } = require('./setup/addon');
const { installPackages } = require('./setup/javascript');
const { main, run } = require('./setup/shell');

const [destination] = process.argv.slice(2);

const platform = `${process.platform}-${process.arch}`;

function buildForNodeGyp() {
  const addon = buildAddon('build/cmake');
  // Windows keeps a binary's symbols in another file.
  if (process.platform !== 'win32') checkLicence(addon);
  fs.copyFileSync(addon, destination);
}

main(() => {
  if (destination) return buildForNodeGyp();
  installPackages();
  prebuilds.removeStale();
  if (prebuilds.isCurrent(platform)) return;
  // The tag keeps musl systems from trying a glibc binary.
  const tags = process.platform === 'linux' ? ['--tag-libc'] : [];
  const args = ['--napi', '--strip', '--target', process.versions.node, ...tags];
  run(process.execPath, [require.resolve('prebuildify/bin.js'), ...args], { show: true });
  prebuilds.stamp(platform);
});
