// Each line of the table of problems, in each way to run it.
import { writeFileSync } from 'node:fs';
import path from 'node:path';
import * as library from 'circle-coloring';
import { ageev, random } from 'circle-coloring/instances';
import { describe, expect, test } from 'vitest';
import { KINDS } from '../../dist/problems/table.js';
import { scratchFolder } from '../support/processes';
import { hasRedis, startRedis } from '../support/redis';
import { command, linesOf } from './batch/support';
import { testPool } from './support';

const PAIRS = random(14, 1);
const TRAMS = [
  { start: 0, end: 5, size: 27.4, penalty: 1, allowed: ['east', 'west'] },
  { start: 1, end: 6, size: 30, penalty: 5, allowed: ['east'] },
  { start: 2, end: 7, size: 27.4, penalty: 2, allowed: ['east', 'west'] },
];
const TRACKS = [
  { name: 'east', capacity: 60 },
  { name: 'west', capacity: 28 },
];
const KNOT = [
  [0, 5],
  [1, 4],
  [2, 7],
  [3, 6],
];

const FILES = {
  'pairs.json': JSON.stringify(PAIRS),
  'knot.json': JSON.stringify(KNOT),
  'trams.csv':
    'start,end,length,penalty,allowed\n0,5,27.4,1,east;west\n1,6,30,5,east\n2,7,27.4,2,east;west\n',
  'sizes.csv': 'start,end,length\n0,5,27.4\n1,6,30\n2,7,27.4\n',
  'tracks.csv': 'name,capacity\neast,60\nwest,28\n',
  'knot.dbn': '>knot\nGGAACCUU\n(([[))]]\n',
};

const CASES = [
  { kind: 'color', input: PAIRS, words: 'pairs.json' },
  { kind: 'fractionalColor', input: PAIRS, words: 'pairs.json --fractional' },
  { kind: 'stow', input: PAIRS, options: { height: 2 }, words: 'pairs.json --height 2' },
  { kind: 'stow', input: TRAMS, options: { capacity: 60 }, words: 'sizes.csv --capacity 60' },
  { kind: 'fit', input: PAIRS, options: { stacks: 2 }, words: 'pairs.json --stacks 2' },
  { kind: 'fit', input: TRAMS, options: { stacks: TRACKS }, words: 'trams.csv --stacks tracks.csv' },
  {
    kind: 'restow',
    input: KNOT,
    options: { stacks: 1, height: 4 },
    words: 'knot.json --restow --stacks 1 --height 4',
  },
  { kind: 'rnaLevels', input: KNOT, words: 'knot.dbn --rna' },
];

const expected = ({ kind, input, options }) => library[`${kind}Sync`](input, options);

async function batch(words, files = FILES) {
  const cwd = scratchFolder();
  for (const [name, text] of Object.entries(files)) writeFileSync(path.join(cwd, name), text);
  const { status, stdout, stderr } = await command(['batch', ...words.split(' ')], { cwd }).ended;
  expect(status, stdout + stderr).toBe(0);
  return linesOf(stdout)[0];
}

async function expectBatchToSolve(each, flags = '') {
  const line = await batch(each.words + flags);
  if (each.kind !== 'rnaLevels') return expect(line).toEqual({ file: line.file, ...expected(each) });
  expect(line.structures).toMatchObject([{ status: 'optimal', levelSizes: expected(each).levelSizes }]);
}

test('no problem is missing here', () => {
  expect(new Set(CASES.map(({ kind }) => kind))).toEqual(new Set(KINDS));
});

test('a pool gives the sync result, and with two threads the same optimum', async () => {
  const pool = testPool();
  for (const each of CASES) {
    const { kind, input, options } = each;
    expect(await pool[kind](input, options)).toEqual(expected(each));
    const { status, lowerBound } = expected(each);
    expect(await pool[kind](input, { ...options, threads: 2 })).toMatchObject({ status, lowerBound });
    await expect(
      pool[kind](
        [
          [0, 1],
          [2, 2],
        ],
        options,
      ),
    ).rejects.toMatchObject({ code: 'INVALID_INPUT', index: 1 });
  }
});

describe('batch gives the sync result', () => {
  test.each(CASES)('for $words', (each) => expectBatchToSolve(each));

  test.runIf(hasRedis || process.env.CI)('through the queue', async () => {
    const { url } = await startRedis();
    command(['worker', '--redis', url, '-j', '1']);
    for (const each of CASES) await expectBatchToSolve(each, ` --redis ${url}`);
  });

  test.each([
    ['--layers', 1],
    ['--no-layers', 2],
  ])('--rna %s reads %i structures', async (flag, count) => {
    const line = await batch(`two.dbn --rna ${flag}`, { 'two.dbn': '>two\nGGAACCUU\n((..))..\n..((..))\n' });
    expect(line.structures).toHaveLength(count);
  });

  test('with a refutation', async () => {
    const line = await batch('ageev.json --refutation', { 'ageev.json': JSON.stringify(ageev()) });
    expect(library.verify(ageev(), line)).toMatchObject({ valid: true, boundChecked: true });
    expect(line.proof).toBe('search');
  });
});
