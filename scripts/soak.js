// Sends the example server a long mix of good, bad and abandoned requests while killing its solvers.
// Usage: npm run soak [-- REQUESTS]. Needs ps.
const assert = require('node:assert/strict');
const { spawn } = require('node:child_process');
const { once } = require('node:events');
const { root, run } = require('./setup/shell');
const { exchange } = require('./soak/requests');

const REQUESTS = Number(process.argv[2] ?? 10_000);
const CLIENTS = 8;
const SAMPLE_EVERY = 50;
const KILL_EVERY = 250;
const TIME_LIMIT_MS = 15 * 60_000;
const MOST_GROWTH = 1.25;

function processes() {
  return run('ps', ['-A', '-o', 'pid=,ppid=,rss='])
    .trim()
    .split('\n')
    .map((line) => line.trim().split(/\s+/).map(Number))
    .map(([pid, parent, kb]) => ({ pid, parent, mb: kb / 1024 }));
}

/** The first quarter is warm-up. Medians ignore the moments when a solver holds a large model. */
function checkFlat(name, samples) {
  const quarter = Math.floor(samples.length / 4);
  const median = (part) => part.sort((a, b) => a - b)[part.length >> 1];
  const [early, late] = [median(samples.slice(quarter, 2 * quarter)), median(samples.slice(-quarter))];
  console.log(`${name}: ${early.toFixed(0)} MiB in the second quarter, ${late.toFixed(0)} MiB in the last`);
  assert(late <= early * MOST_GROWTH, `${name} grew`);
}

async function soak(server) {
  const [greeting] = await once(server.stdout, 'data');
  const address = /http\S+/.exec(greeting)[0];
  const tally = {};
  const count = (word) => (tally[word] = (tally[word] ?? 0) + 1);
  const memory = { server: [], 'smallest solver': [] };

  function inspect(kill) {
    const all = processes();
    const solvers = all.filter(({ parent, mb }) => parent === server.pid && mb > 0);
    memory.server.push(all.find(({ pid }) => pid === server.pid).mb);
    if (solvers.length === 0) return;
    memory['smallest solver'].push(Math.min(...solvers.map(({ mb }) => mb)));
    try {
      if (kill && process.kill(solvers[0].pid, 'SIGKILL')) count('solvers killed');
    } catch (error) {
      if (error.code !== 'ESRCH') throw error;
    }
  }

  let next = 0;
  async function client() {
    for (let i; (i = next++) < REQUESTS;) {
      if (i % SAMPLE_EVERY === 0) inspect(i % KILL_EVERY === 0);
      count(await exchange(address, i));
    }
  }
  await Promise.all(Array.from({ length: CLIENTS }, client));

  console.table(tally);
  assert(
    (tally['status 500'] ?? 0) <= (tally['solvers killed'] ?? 0),
    'a kill failed more than its own call',
  );
  for (const [name, samples] of Object.entries(memory)) checkFlat(name, samples);
}

const server = spawn(process.execPath, ['dist-server/main.js'], {
  cwd: root,
  env: { ...process.env, HOST: '127.0.0.1', PORT: '0' },
  stdio: ['ignore', 'pipe', 'inherit'],
  timeout: TIME_LIMIT_MS,
});
soak(server)
  .catch((error) => {
    console.error(error);
    process.exitCode = 1;
  })
  .finally(() => server.kill());
