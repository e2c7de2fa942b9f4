import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { FIXTURES, ROUTE, run, scratchFolder } from './support';

const TRAMS = readFileSync(join(FIXTURES, 'trams.csv'), 'utf8');
const command = (line, input?) => run(line.split(' '), { input });

describe('fit', () => {
  test('names tracks and positions, and lists who is left out', async () => {
    const { status, stdout, stderr } = await command('fit trams.csv --stacks tracks.csv --number-from 1');
    expect(status).toBe(0);
    expect(stdout).toMatch(/^vehicle,.*,penalty,stack,position,left_out\n(.*\n){12}$/);
    expect(stdout).toMatch(/^Grinder,.*,3,1,$/m);
    expect(stdout).toMatch(/^Tram 301,.*,,,too long: it needs 56/m);
    expect(stderr).toMatch(
      /Placed 10 of 12 units on 4 tracks. 2 left out: optimal[^]*Tram 301 \(line 12\): too long/,
    );
  });

  test.each([
    ['--stacks 1 --capacity 82.2', 0],
    ['--stacks 1 --height 82,1', 1],
    ['--stacks 1', 0],
  ])('three of 27.4 with %s', async (flags, penalty) => {
    const { stdout } = await command(`fit - --json ${flags}`, 'start,end,length,count\n1,2,27.4,3');
    expect(JSON.parse(stdout)).toMatchObject({ penalty, status: 'optimal' });
  });

  test('reads pins by the numbers that it writes', async () => {
    const input = 'start,end,pinned\n1,2,1';
    for (const [from, stacks] of [
      [0, [[], [0]]],
      [1, [[0], []]],
    ]) {
      const line = `fit - --stacks 2 --number-from ${from}`;
      expect((await command(line, input)).stdout).toContain(`1,2,1,1,${from},\n`);
      expect(JSON.parse((await command(`${line} --json`, input)).stdout).stacks).toEqual(stacks);
    }
  });

  test('takes the ship from a voyage file', async () => {
    const { stdout } = await command('fit - --json', 'N: 3\nR: 4\nC: 3\n0 9 6\n0 0 4\n0 0 0');
    expect(JSON.parse(stdout)).toMatchObject({ penalty: 3, status: 'optimal' });
  });
});

const BLOCKED = TRAMS.replace('06:20,27.4,,', '06:20,27.4,,1').replace('06:40,27.4,,', '06:40,27.4,,1');

test.each([
  [
    'fit - --stacks tracks.csv',
    BLOCKED,
    /line 10: "Tram 101" \(line 2\) and "Tram 109" are pinned to stack "1"/,
  ],
  ['fit - --stacks tracks.csv', TRAMS.replace('1;2', '1;9'), /line 9: .*"9"/],
  ['fit - --stacks tracks.csv', TRAMS.replace('14.5', '-1'), /line 11: .*"-1"/],
  [
    'fit - --stacks 1 --capacity 2',
    'start,end,size,pinned\n\n1,2,3,0',
    /line 3: this row is pinned to stack 0/,
  ],
  ['fit - --stacks 2', 'start,end\n', /no rows/],
  ['fit depot.csv', '', /give --stacks/],
  ['fit trams.csv --stacks tracks.csv --capacity 5', '', /leave out --capacity/],
  ['fit trams.csv --stacks 2.5', '', /whole number/],
  ['fit trams.csv --stacks tracks.csv -o tracks.csv', '', /would overwrite the input/],
  [
    'stow trams.csv --capacity 50',
    '',
    /trams.csv, line 12: "Tram 301": its size 56 is more than the capacity 50/,
  ],
  ['stow trams.csv --capacity 50 --height 2', '', /cannot be used with/],
  ['stow trams.csv --capacity 1,250', '', /at most three decimals/],
  ['stow trams.csv --height 2 --stacks tracks.csv', '', /use fit/],
  ['batch trams.csv --fractional --stacks 2', '', /--stacks does not go with --fractional/],
])('%s is refused', async (line, input, message) => {
  expect(await command(line, input)).toEqual({
    status: 2,
    stdout: '',
    stderr: expect.stringMatching(message),
  });
});

describe('stow', () => {
  test('reads lengths only under --capacity', async () => {
    const input = 'start,end,length,count\n1,2,27.4,6';
    expect((await command('stow - --capacity 82.2', input)).stderr).toContain(
      '2 stacks of capacity 82.2 for 6',
    );
    expect((await command('stow - --height 6', input)).stderr).toContain('1 stack of height 6');
  });

  test('points to fit and restow when it does not fit', async () => {
    const { stderr } = await command('stow - --height 2 --stacks 1', '1 3\n2 4');
    expect(stderr).toMatch(/does not fit[^]*fit --stacks 1 --height 2[^]*restow --stacks 1 --height 2/);
    expect((await command(`stow voyage.csv --height 4 --stacks 5 ${ROUTE}`)).stderr).toContain(
      'restow cannot help: 21 are there at once, and there is room for 20',
    );
  });
});

test('batch fits each file, and names the row of one that fails', async () => {
  const blocked = join(scratchFolder(), 'blocked.csv');
  writeFileSync(blocked, BLOCKED);
  const { status, stdout } = await run(['batch', 'trams.csv', blocked, '--stacks=tracks.csv', '-j1']);
  expect(status).toBe(2);
  expect(
    stdout
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line)),
  ).toMatchObject([
    { file: 'trams.csv', penalty: 2 },
    { error: { code: 'INVALID_INPUT', line: 10, message: expect.stringContaining('"Tram 109"') } },
  ]);
});

describe("a file's extension", () => {
  test.each([
    ['plan.XLSX', /^PK/],
    ['plan.tsv', /^vehicle\tarrival/],
    ['plan.json', /"colorCount":3/],
    ['plan.txt', /^vehicle,arrival/],
  ])('chooses the format of %s', async (name, content) => {
    const path = join(scratchFolder(), name);
    await run(['color', 'depot.csv', '-o', path]);
    expect(readFileSync(path, 'latin1')).toMatch(content);
  });

  test.each([
    ['color depot.csv -o', 'plan.ods'],
    ['color depot.csv --json -o', 'plan.xlsx'],
    ['color depot.csv --svg', 'plan.png'],
    ['generate ageev -o', 'plan.xlsx'],
  ])('is refused in %s %s', async (line, name) => {
    const path = join(scratchFolder(), name);
    expect(await run([...line.split(' '), path])).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('cannot write'),
    });
    expect(existsSync(path)).toBe(false);
  });
});

test('a plain run loads neither pictures nor workbooks', async () => {
  // The compiled command keeps its modules to itself, so it is turned off.
  const preload = `require('../../dist/cli/start/compiled').readCache = () => {};
    process.on('exit', () => console.error(Object.keys(require.cache).join()))`;
  const { stderr } = await run(['fit', 'trams.csv', '--stacks=tracks.csv'], { preload });
  expect(stderr).toContain('write-csv');
  expect(stderr).not.toMatch(/dist.pictures|write-xlsx|adm-zip/);
});

test.each([
  ['length (ft)', '40', 2],
  ['length', '40 ft', 2],
  ['length_metres', '12', 0],
  ['length', '12', 0],
])('sizes as %s of %s, against tracks in metres, exit with %i', async (header, size, status) => {
  const tracks = join(scratchFolder(), 'tracks.csv');
  writeFileSync(tracks, 'track,Length (m)\nA,30');
  const ended = await run(['fit', '-', '--stacks', tracks], { input: `start,end,${header}\n1,2,${size}` });
  expect([ended.status, ended.stderr.includes('sizes in ft, but the capacities are in m')]).toEqual([
    status,
    status === 2,
  ]);
});

test('the fit that stow points to counts units, as its height did', async () => {
  const input = 'start,end,length\n1,3,12\n2,4,12';
  const [, advice] = /use (fit .*)\./.exec((await command('stow - --height 2 --stacks 1', input)).stderr);
  expect(JSON.parse((await command(`${advice} - --json`, input)).stdout).penalty).toBe(1);
});
