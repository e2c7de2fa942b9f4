// What a binary must not hold or need.
const assert = require('node:assert/strict');
const fs = require('node:fs');
const { run } = require('../setup/shell');
const { GLIBC } = require('./tools');

/** `file` is a binary that has not been stripped, or a list of its symbols. */
function checkLicence(file) {
  const symbols = fs.readFileSync(file, 'latin1');
  assert(symbols.includes('basiclu_'), `${file} has no symbols to check`);
  const [found] = /\w{0,40}(cupdlp|PDHG_)\w*/i.exec(symbols) ?? [];
  assert(!found, `${file} holds ${found}, from PDLP, part of which derives from an LGPL library`);
}

function checkPortable(file, readelf) {
  const dynamic = run(readelf, ['--wide', '--dynamic', '--version-info', file]);
  for (const [, library] of dynamic.matchAll(/\(NEEDED\).*\[(.*)\]/g)) {
    assert.match(library, /^(lib(c|m|dl|pthread)\.so|ld-linux)/, `${file} needs ${library}`);
  }
  const versions = [...dynamic.matchAll(/Name: ([A-Z]\S+)/g)].map(([, version]) => version);
  assert(versions.length > 0, `readelf shows no versions in ${file}`);
  for (const version of versions) {
    const isOld = version.localeCompare(`GLIBC_${GLIBC}`, 'en', { numeric: true }) <= 0;
    assert(/^GLIBC_\d/.test(version) && isOld, `${file} needs ${version}`);
  }
  assert(!/\(R(UN)?PATH\)/.test(dynamic), `${file} looks for libraries in a folder of this machine`);
}

module.exports = { checkLicence, checkPortable };
