import { execFileSync, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import {
  closeSync,
  openSync,
  appendFileSync,
  cpSync,
  readFileSync,
  symlinkSync,
  truncateSync,
} from 'node:fs';
import path from 'node:path';
import { colorSync } from 'circle-coloring';
import { random } from 'circle-coloring/instances';
import { expect, test } from 'vitest';
import { ROOT, scratchFolder } from '../support/processes';
import { MAIN, run } from './support';

const NO_CHILD = `process.env.CIRCLE_COLORING_NODE = 'no-such-node';`;
/** So that the command's moment lasts however busy the machine is. */
const STILL_CLOCK = 'process.uptime = () => 0;';

test.each(['color depot.csv', 'stow depot.csv --height 2', 'fractional depot.csv'])(
  '%s starts no process',
  async (words) => {
    expect((await run(words.split(' '), { preload: NO_CHILD + STILL_CLOCK })).status).toBe(0);
  },
);

test.each([
  ['a large input', random(2001, 1), []],
  ['a model of the paper', random(9, 1), ['--method', 'cl']],
])('%s goes to a process, where it can be stopped', async (_, intervals, flags) => {
  const { stderr } = await run(['color', '-', ...flags], {
    input: JSON.stringify(intervals),
    preload: NO_CHILD,
  });
  expect(stderr).toContain('no-such-node');
});

test('a small job that outlasts its moment gets the same result from a process', async () => {
  const intervals = random(150, 1);
  const preload = 'let now = 0; process.uptime = () => (now += 0.06);';
  const { stdout } = await run(['color', '-', '--json'], { input: JSON.stringify(intervals), preload });
  expect(JSON.parse(stdout)).toEqual(colorSync(intervals));
});

test('the compiled command does the same, and is dropped when it is stale, moved or damaged', () => {
  const [home, elsewhere] = [scratchFolder(), scratchFolder()];
  const copy = (from, to) => {
    for (const name of ['dist', 'package.json']) {
      const filter = (file) => from !== ROOT || !/\.(cache|ts)$/.test(file);
      cpSync(path.join(from, name), path.join(to, name), {
        recursive: true,
        preserveTimestamps: true,
        filter,
      });
    }
    for (const name of ['node_modules', 'build']) symlinkSync(path.join(ROOT, name), path.join(to, name));
  };
  const node = (folder, ...args) =>
    execFileSync(process.execPath, args, { cwd: folder, encoding: 'utf8', stdio: 'pipe' });
  const isCached = (folder) =>
    node(folder, '-p', `!!require('./dist/cli/start/compiled').readCache('color')`) === 'true\n';
  const color = (...flags) =>
    node(home, 'dist/cli/main.js', 'color', path.join(ROOT, 'test/fixtures/depot.xlsx'), ...flags);

  copy(ROOT, home);
  const expected = [color(), color('--method=cl')];
  node(home, 'dist/cli/start/compile.js');
  expect(isCached(home)).toBe(true);
  expect([color(), color('--method=cl')]).toEqual(expected);
  // The reader of sheets is not in the cache, and its errors must still be of the one class.
  expect(() => color('--sheet=absent')).toThrow(expect.objectContaining({ status: 2 }));

  copy(home, elsewhere);
  expect(isCached(elsewhere)).toBe(false);

  const cache = path.join(home, 'dist/cli/start/color.cache');
  for (const length of [readFileSync(cache).length - 1000, 1000]) {
    truncateSync(cache, length);
    expect(color()).toBe(expected[0]);
  }

  node(home, 'dist/cli/start/compile.js');
  appendFileSync(path.join(home, 'dist/cli/terminal.js'), 'console.log("changed")');
  expect(color()).toBe(`changed\n${expected[0]}`);
});

test.each([5, 1000])('the rows of %i intervals stay between the messages, in one file', (size) => {
  const file = path.join(scratchFolder(), 'both.txt');
  const descriptor = openSync(file, 'w');
  const input = ['start,end', ...Array.from({ length: size }, (_, i) => `${i},${i + 1}`)].join('\n');
  spawnSync(process.execPath, [MAIN, 'color', '-'], { input, stdio: ['pipe', descriptor, descriptor] });
  closeSync(descriptor);
  expect(readFileSync(file, 'utf8')).toMatch(
    new RegExp(`^Read .*\\nstart,end,color\\n(\\d+,\\d+,0\\n){${size}}1 color`),
  );
});

test.each([['--help'], ['--version'], ['generate', 'ageev']])(
  '%s to a closed pipe is no failure',
  async (...words) => {
    const child = spawn(process.execPath, [MAIN, ...words]);
    child.stdout.destroy();
    child.stderr.destroy();
    expect((await once(child, 'close'))[0]).toBe(0);
  },
);
