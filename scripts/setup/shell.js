// What the set-up steps share. They run before any package is installed, so they use Node alone.
const { spawnSync } = require('node:child_process');
const { createHash } = require('node:crypto');
const fs = require('node:fs');
const os = require('node:os');
const path = require('node:path');

const root = path.resolve(__dirname, '..', '..');

const cacheFolder =
  process.env.CIRCLE_COLORING_CACHE ||
  path.join(process.env.XDG_CACHE_HOME || path.join(os.homedir(), '.cache'), 'circle-coloring');

/** Set-up talks on standard error, so that `npm start -- color FILE` can be piped. */
function say(message) {
  process.stderr.write(`setup: ${message}\n`);
}

/** Returns the standard output, or with `show` sends it to standard error. Throws on failure. */
function run(command, args, { show = false, ...options } = {}) {
  const stdio = show ? ['ignore', 2, 2] : ['ignore', 'pipe', 'pipe'];
  const done = spawnSync(command, args, {
    cwd: root,
    encoding: 'utf8',
    stdio,
    maxBuffer: 2 ** 28,
    ...options,
  });
  if (done.status === 0) return done.stdout;
  const reason = done.error?.message ?? `${done.stderr ?? ''}`.trim();
  throw new Error(`${[command, ...args].join(' ')} failed${reason && `: ${reason}`}`);
}

/** On Windows npm is a batch file, which only a shell can start. */
function npm(args, options) {
  if (process.platform !== 'win32') return run('npm', args, options);
  return run(
    'npm',
    args.map((arg) => `"${arg}"`),
    { ...options, shell: true },
  );
}

/** For downloads, which fail now and then. */
function retrying(action, tries = 3) {
  try {
    return action();
  } catch (error) {
    if (tries === 1) throw error;
    say(`trying again, after: ${error.message}`);
    return retrying(action, tries - 1);
  }
}

function hasCommand(command) {
  return !spawnSync(command, ['--version'], { stdio: 'ignore' }).error;
}

/** Hashes the names and contents of files and folders. */
function hashFiles(base, names) {
  const hash = createHash('sha256');
  const visit = (name) => {
    const file = path.join(base, name);
    if (!fs.existsSync(file)) return;
    if (fs.statSync(file).isDirectory()) {
      for (const entry of fs.readdirSync(file).sort()) visit(`${name}/${entry}`);
    } else {
      hash.update(name).update(fs.readFileSync(file));
    }
  };
  names.forEach(visit);
  return hash.digest('hex');
}

/** Runs `action` unless the stamp file shows that it was done for the same key. */
function unlessDone(stamp, key, action) {
  const file = path.resolve(root, stamp);
  if (fs.existsSync(file) && fs.readFileSync(file, 'utf8') === key) return;
  fs.rmSync(file, { force: true });
  action();
  fs.mkdirSync(path.dirname(file), { recursive: true });
  fs.writeFileSync(file, key);
}

function inScratchFolder(work) {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'circle-coloring-'));
  try {
    return work(folder);
  } finally {
    fs.rmSync(folder, { recursive: true, force: true });
  }
}

/** Runs a script's work, and reports a failure without a stack trace. */
function main(work) {
  try {
    work();
  } catch (error) {
    say(error.message);
    process.exitCode = 1;
  }
}

module.exports = {
  root,
  cacheFolder,
  say,
  run,
  npm,
  retrying,
  hasCommand,
  hashFiles,
  unlessDone,
  inScratchFolder,
  main,
};
