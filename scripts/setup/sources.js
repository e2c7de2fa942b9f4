// Finds a solver's source: a folder that is already filled, else Debian's copy, else the pinned commit.
const { createHash } = require('node:crypto');
const fs = require('node:fs');
const path = require('node:path');
const { privateApt } = require('./debian');
const { root, cacheFolder, say, run } = require('./shell');

function folderVariable(solver) {
  return `CIRCLE_COLORING_${solver.name.toUpperCase()}_SOURCE`;
}

function fromDebian(solver, scratch, target) {
  privateApt(scratch, 'deb-src')('source', '--download-only', '--tar-only', solver.name);

  const archive = path.join(scratch, solver.debianFile);
  const hash = createHash('sha256').update(fs.readFileSync(archive)).digest('hex');
  if (hash !== solver.sha256)
    throw new Error(`${solver.debianFile} has SHA-256 ${hash}, not ${solver.sha256}`);
  run('tar', ['-xf', archive, `--strip-components=${solver.topFolders ?? 1}`, '--no-same-owner'], {
    cwd: target,
  });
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
