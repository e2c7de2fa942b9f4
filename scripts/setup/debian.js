// Downloads from Debian 13, whichever release this machine runs.
const fs = require('node:fs');
const path = require('node:path');
const { run, hasCommand } = require('./shell');

const KEYRING = '/usr/share/keyrings/debian-archive-keyring.gpg';

function debianMirror() {
  const format = '$(REPO_URI) $(RELEASE) $(COMPONENT)';
  const codename = /^VERSION_CODENAME=(\w+)/m.exec(fs.readFileSync('/etc/os-release', 'utf8'))?.[1];
  const mirrors = run('apt-get', ['indextargets', '--no-release-info', '--format', format])
    .split('\n')
    .map((line) => line.split(' '))
    .filter(([, suite, component]) => [codename, 'stable'].includes(suite) && component === 'main')
    .map(([uri]) => uri);
  if (mirrors.length === 0) throw new Error('apt has no Debian mirror');
  return mirrors.find((uri) => /\/debian\/?$/.test(uri)) ?? mirrors[0];
}

/** An apt-get whose state is in `scratch`, which leaves the system's untouched. `kind` is deb or deb-src. */
function privateApt(scratch, kind, moreOptions = []) {
  if (!fs.existsSync(KEYRING) || !hasCommand('apt-get')) throw new Error('this is not Debian');
  const state = {
    'Etc::SourceList': 'sources.list',
    'Etc::SourceParts': 'parts',
    'State::Lists': 'lists',
    'State::status': 'status',
    Cache: 'cache',
  };
  const options = Object.entries(state)
    .map(([key, name]) => `Dir::${key}=${path.join(scratch, name)}`)
    .concat('Acquire::Retries=3', moreOptions)
    .flatMap((option) => ['-o', option]);
  for (const name of ['parts', 'lists/partial', 'cache/archives/partial'])
    fs.mkdirSync(path.join(scratch, name), { recursive: true });
  fs.writeFileSync(path.join(scratch, 'status'), '');
  const line = `${kind} [signed-by=${KEYRING}] ${debianMirror()} trixie main\n`;
  fs.writeFileSync(path.join(scratch, 'sources.list'), line);
  const apt = (...args) => run('apt-get', [...options, ...args], { cwd: scratch });
  apt('update');
  return apt;
}

module.exports = { privateApt };
