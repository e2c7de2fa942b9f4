// prebuilds/ has a folder for each platform. Each is stamped with its source, so that no stale binary is packed.
const fs = require('node:fs');
const path = require('node:path');
const { recipeHash } = require('../setup/addon');
const { root, say } = require('../setup/shell');

const PREBUILDS = path.join(root, 'prebuilds');
const stampOf = (platform) => path.join(PREBUILDS, platform, 'source.sha256');

function stamp(platform) {
  fs.writeFileSync(stampOf(platform), recipeHash());
}

function isCurrent(platform) {
  return fs.existsSync(stampOf(platform)) && fs.readFileSync(stampOf(platform), 'utf8') === recipeHash();
}

function removeStale() {
  for (const platform of fs.existsSync(PREBUILDS) ? fs.readdirSync(PREBUILDS) : []) {
    if (isCurrent(platform)) continue;
    say(`removing prebuilds/${platform}, which was built from other source`);
    fs.rmSync(path.join(PREBUILDS, platform), { recursive: true });
  }
}

/** `files` maps each name in the platform's folder to the file to copy. */
function replace(platform, files) {
  const folder = path.join(PREBUILDS, platform);
  fs.rmSync(folder, { recursive: true, force: true });
  fs.mkdirSync(folder, { recursive: true });
  for (const [name, file] of Object.entries(files)) fs.copyFileSync(file, path.join(folder, name));
  stamp(platform);
}

module.exports = { isCurrent, removeStale, replace, stamp };
