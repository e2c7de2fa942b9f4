// npm run release: builds every binary, packs them, and runs the main job from the package on each.
// npm run release -- TARGET...: only puts those binaries in prebuilds/.
const prebuilds = require('./package/prebuilds');
const { pack } = require('./package/tarball');
const { checkRelease } = require('./release/check');
const { TARGETS } = require('./release/targets');
const { installPackages } = require('./setup/javascript');
const { main, root, say } = require('./setup/shell');

const named = process.argv.slice(2);

main(() => {
  const all = Object.keys(TARGETS);
  const unknown = named.find((name) => !all.includes(name));
  if (unknown) throw new Error(`there is no target ${unknown}; the targets are ${all.join(', ')}`);
  installPackages();
  for (const name of named.length > 0 ? named : all) {
    say(`building for ${name}`);
    prebuilds.replace(name, TARGETS[name]());
  }
  if (named.length > 0) return;
  const tarball = pack(root);
  checkRelease(tarball);
  say(`the release is ${tarball}`);
});
