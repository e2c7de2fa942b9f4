const path = require('node:path');
const { name, version } = require('../../package.json');
const { npm } = require('../setup/shell');

/** Packs into `folder`, lints the tarball, and returns its path. */
function pack(folder) {
  npm(['pack', '--loglevel=warn', '--pack-destination', folder], { show: true });
  const tarball = path.join(folder, `${name}-${version}.tgz`);
  npm(['exec', '--no', '--', 'publint', 'run', '--strict', tarball], { show: true });
  npm(['exec', '--no', '--', 'attw', tarball], { show: true });
  return tarball;
}

module.exports = { pack };
