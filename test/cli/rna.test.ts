import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { readRna } from 'circle-coloring/formats';
import { random } from 'circle-coloring/instances';
import { afterEach, beforeEach, expect, onTestFinished, test, vi } from 'vitest';
import { titleOf } from '../pictures/xml';
import type { Pair } from '../problems/rna/oracle';

const MAIN = resolve('dist/cli/main.js');
const KNOT = '>knot\nGGGAAACCCUUU\n({{.<.)}}..>\n';
const HAS_PGREP = !spawnSync('pgrep', ['-V']).error;

let cwd: string;
beforeEach(() => void (cwd = mkdtempSync(join(tmpdir(), 'rna-'))));
afterEach(() => rmSync(cwd, { recursive: true }));

function rna(input: string, ...args: string[]) {
  return spawnSync(process.execPath, [MAIN, 'rna', ...args], {
    input,
    cwd,
    encoding: 'utf8',
    timeout: 60_000,
  });
}

/** The pairs' ends must be 1 to twice their number. */
function bpseq(pairs: readonly Pair[]): string {
  const rows = pairs
    .flatMap(([a, b]) => [
      [a, b],
      [b, a],
    ])
    .sort((a, b) => a[0] - b[0]);
  return rows.map(([index, partner]) => `${index} G ${partner}\n`).join('');
}

/** Far too tangled to be proved while a test waits. */
const TANGLE = bpseq(random(150, 1));

test('writes the notation to standard output and the summary to standard error', () => {
  expect(rna('>knot\nGGGAACCC\n{<<.}>>.\n>plain\nGG&A\n.-&.\n', '-')).toMatchObject({
    status: 0,
    stdout: '>knot\nGGGAACCC\n[((.])).\n>plain\nGG&A\n.-&.\n',
    stderr:
      'Read standard input: 2 structures in dot-bracket notation.\nknot: 3 pairs on 2 levels (2, 1), optimal\nplain: 0 pairs on 0 levels, optimal\n',
  });
});

test('--json gives one line of brackets for all the strands', () => {
  expect(JSON.parse(rna('GGG&CCC\n{<<&}>>\n', '-', '--json').stdout)).toEqual([
    {
      name: 'standard input',
      pairCount: 3,
      levelCount: 2,
      levelSizes: [2, 1],
      dotBracket: '[((]))',
      status: 'optimal',
      lowerBound: 2,
    },
  ]);
});

test('--svg and --out write files, but never over the input', () => {
  writeFileSync(join(cwd, 'in.dbn'), KNOT);
  expect(rna('', 'in.dbn', '--svg', 'in.dbn').status).toBe(2);
  expect(rna('', 'in.dbn', '--svg', 'out.svg', '--out', 'out.dbn')).toMatchObject({ status: 0, stdout: '' });
  const file = (name: string) => readFileSync(join(cwd, name), 'utf8');
  expect(file('in.dbn')).toBe(KNOT);
  expect(readRna(file('out.dbn'))).toEqual(readRna(KNOT));
  expect(titleOf(file('out.svg'))).toBe('knot: 3 levels, optimal (lower bound 3)');
});

test('bad input exits 2 with its position', () => {
  expect(rna(`${KNOT}>next\n(.))\n`, '-')).toMatchObject({
    status: 2,
    stdout: '',
    stderr: 'error: standard input, line 5: ")" at position 4 has no "(" to close\n',
  });
});

test('too many levels are refused without waiting for the search, and nothing is written', () => {
  const { status, stderr } = rna(bpseq(random(1000, 1)), '-', '--svg', 'out.svg', '--out', 'out.dbn');
  expect(status).toBe(2);
  expect(stderr).toMatch(/needs at least \d+ levels, but dot-bracket notation has only 30 kinds of bracket/);
  expect(readdirSync(cwd)).toEqual([]);
});

test.each(['0', '0.5'])(
  'at a time limit of %s s the answer holds every pair, and is not called optimal',
  (seconds) => {
    const { status, stdout, stderr } = rna(TANGLE, '-', '--json', '--time-limit', seconds);
    const [answer] = JSON.parse(stdout);
    expect([status, answer.status]).toEqual([0, 'feasible']);
    expect(readRna(answer.dotBracket)[0].pairs).toEqual(readRna(TANGLE)[0].pairs);
    expect(stderr).toContain('not proved');
  },
);

test.runIf(HAS_PGREP).each(['the command', 'its process group'])(
  'Ctrl-C sent to %s prints the best answer and exits 130',
  async (target) => {
    const command = spawn(process.execPath, [MAIN, 'rna', '-'], { detached: true });
    const pid = command.pid!;
    onTestFinished(() => void command.kill('SIGKILL'));
    command.stdin.end(TANGLE);
    const output = command.stdout.toArray();
    // The solver process starts once the command is listening for the signal.
    await vi.waitUntil(() => spawnSync('pgrep', ['-P', String(pid)]).status === 0, { timeout: 60_000 });
    process.kill(target === 'the command' ? pid : -pid, 'SIGINT');

    expect(await once(command, 'close')).toEqual([130, null]);
    expect(readRna(Buffer.concat(await output))[0].pairs).toEqual(readRna(TANGLE)[0].pairs);
  },
);
