// Solves one model with little room, and prints how that ended, and whether HiGHS still works.
const { execFileSync } = require('node:child_process');
const { readFileSync } = require('node:fs');
const { random } = require('circle-coloring/instances');
const { buildCG, solveModel } = require('circle-coloring/models');

const [relax, algorithm, roomMb] = JSON.parse(process.argv[2]);
const small = buildCG(random(10, 1));
const large = buildCG(random(700, 1), { relax });
const expected = solveModel(small).objective;

if (roomMb) {
  const usedKb = Number(/VmData:\s*(\d+)/.exec(readFileSync('/proc/self/status', 'utf8'))[1]);
  execFileSync('prlimit', ['--pid', `${process.pid}`, `--data=${(usedKb + roomMb * 1024) * 1024}:`]);
}
let ending;
try {
  ending = solveModel(large, { algorithm: algorithm ?? undefined, timeLimitMs: 60_000 }).status;
} catch ({ code, message }) {
  ending = `${code}: ${message}`;
}
console.log(ending, solveModel(small).objective === expected);
