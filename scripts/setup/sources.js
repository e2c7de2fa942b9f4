// Finds a solver's source: a folder that is already filled, else Debian's copy, else the pinned commit.
const { createHash } = require('node:crypto');
const fs = require('node:fs');
const path = require('node:path');
const { root, cacheFolder, say, run, hasCommand } = require('./shell');

const DEBIAN_KEYRING = '/usr/share/keyrings/debian-archive-keyring.gpg';

function folderVariable(solver) {
  return `CIRCLE_COLORING_${solver.name.toUpperCase()}_SOURCE`;
}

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

function fromDebian(solver, scratch, target) {
  if (!fs.existsSync(DEBIAN_KEYRING) || !hasCommand('apt-get')) throw new Error('this is not Debian');
  // A private state leaves the system's apt untouched.
  const state = {
    'Etc::SourceList': 'sources.list',
    'Etc::SourceParts': 'parts',
    'State::Lists': 'lists',
    Cache: 'cache',
  };
  const options = Object.entries(state).flatMap(([key, name]) => [
    '-o',
    `Dir::${key}=${path.join(scratch, name)}`,
  ]);
  for (const name of ['parts', 'lists/partial', 'cache'])
    fs.mkdirSync(path.join(scratch, name), { recursive: true });
  const line = `deb-src [signed-by=${DEBIAN_KEYRING}] ${debianMirror()} trixie main\n`;
  fs.writeFileSync(path.join(scratch, 'sources.list'), line);
  run('apt-get', [...options, 'update'], { cwd: scratch });
  run('apt-get', [...options, 'source', '--download-only', '--tar-only', solver.name], { cwd: scratch });

  const archive = path.join(scratch, solver.debianFile);
  const hash = createHash('sha256').update(fs.readFileSync(archive)).digest('hex');
  if (hash !== solver.sha256)
    throw new Error(`${solver.debianFile} has SHA-256 ${hash}, not ${solver.sha256}`);
  run('tar', ['-xf', archive, '--strip-components=1', '--no-same-owner'], { cwd: target });
}

function fromGit(solver, scratch, target) {
  // The repository stays in the scratch folder, and only the files go to the target.
  const git = (...args) =>
    run('git', ['--git-dir', path.join(scratch, 'git'), '--work-tree', target, ...args], { cwd: target });
  git('init', '--quiet');
  git('fetch', '--quiet', '--depth', '1', solver.url, solver.commit);
  git('checkout', '--quiet', solver.commit);
}

const ORIGINS = { Debian: fromDebian, git: fromGit };

function findSource(solver, { cache = cacheFolder, origins = Object.keys(ORIGINS) } = {}) {
  const isFilled = (folder) => fs.existsSync(path.join(folder, solver.marker));
  const named = process.env[folderVariable(solver)];
  if (named) {
    if (!isFilled(named))
      throw new Error(`${folderVariable(solver)} is ${named}, which has no ${solver.marker}`);
    return path.resolve(named);
  }
  const kept = path.join(cache, 'sources', `${solver.name}-${solver.commit.slice(0, 12)}`);
  const found = [path.join(root, 'native', 'vendor', solver.name), kept].find(isFilled);
  if (found) return found;

  const failures = [];
  fs.mkdirSync(path.dirname(kept), { recursive: true });
  for (const origin of origins) {
    say(`fetching the source of ${solver.title} from ${origin}`);
    const scratch = fs.mkdtempSync(`${kept}-`);
    try {
      const target = path.join(scratch, 'source');
      fs.mkdirSync(target);
      ORIGINS[origin](solver, scratch, target);
      if (!isFilled(kept)) fs.renameSync(target, kept);
      return kept;
    } catch (error) {
      failures.push(`  ${origin}: ${error.message}`);
    } finally {
      fs.rmSync(scratch, { recursive: true, force: true });
    }
  }
  throw new Error(
    `cannot get the source of ${solver.title}.\n${failures.join('\n')}\n` +
      `Put commit ${solver.commit} of ${solver.url} in a folder, and name it in ${folderVariable(solver)}.`,
  );
}

module.exports = { findSource };
